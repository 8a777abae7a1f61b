// The method of Lawson and Hanson takes in the column that would help most, and drops any column
// whose factor then turns negative.
#include "solver/nonnegative.hpp"

#include <Eigen/QR>
#include <algorithm>

namespace capdip::solver {

std::vector<double> fit_nonnegative(const std::vector<double>& columns,
                                    const std::vector<double>& target) {
  const Eigen::VectorXd wanted = Eigen::VectorXd::Map(target.data(), std::ssize(target));
  Eigen::MatrixXd all =
      Eigen::MatrixXd::Map(columns.data(), wanted.size(), std::ssize(columns) / wanted.size());
  const Eigen::VectorXd sizes = all.colwise().norm();
  all.colwise().normalize();
  Eigen::VectorXd factors = Eigen::VectorXd::Zero(all.cols());
  std::vector<int> taken;
  for (Eigen::Index round = 0; round < 5 * all.cols() && std::ssize(taken) < wanted.size();
       ++round) {
    Eigen::VectorXd gains = all.transpose() * (wanted - all * factors);
    gains(taken).setZero();
    int best = 0;
    if (!(gains.maxCoeff(&best) > 1e-13 * wanted.norm())) break;
    taken.push_back(best);
    while (!taken.empty()) {
      const Eigen::VectorXd now = factors(taken);
      const Eigen::MatrixXd active = all(Eigen::indexing::all, taken);
      const Eigen::VectorXd free = active.householderQr().solve(wanted);
      // Go towards that solution until the first factor reaches zero.
      std::pair<double, int> stop{1, -1};
      for (int i = 0; i < free.size(); ++i) {
        if (free(i) < 0) stop = std::min(stop, {now(i) / (now(i) - free(i)), i});
      }
      factors(taken) = (now + stop.first * (free - now)).cwiseMax(0);
      if (stop.second < 0) break;
      factors(taken[static_cast<std::size_t>(stop.second)]) = 0;
      taken.erase(taken.begin() + stop.second);
    }
  }
  factors.array() /= sizes.array();
  return {factors.begin(), factors.end()};
}

}  // namespace capdip::solver
