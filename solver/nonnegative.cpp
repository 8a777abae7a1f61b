// The method of Lawson and Hanson: take in the column that would help most, and drop any whose
// factor that turns negative.
#include "solver/nonnegative.hpp"

#include <Eigen/Core>
#include <algorithm>

namespace capdip::solver {
namespace {

/// By Gram and Schmidt's method, with the target as one more column, which makes it stable.
Eigen::VectorXd least_squares(const Eigen::MatrixXd& columns, const Eigen::VectorXd& target) {
  const auto count = columns.cols();
  Eigen::MatrixXd rest(columns.rows(), count + 1);
  rest << columns, target;
  Eigen::MatrixXd triangle = Eigen::MatrixXd::Identity(count, count + 1);
  for (Eigen::Index i = 0; i < count; ++i) {
    for (Eigen::Index j = i + 1; j <= count; ++j) {
      triangle(i, j) = rest.col(i).dot(rest.col(j)) / rest.col(i).squaredNorm();
      rest.col(j) -= triangle(i, j) * rest.col(i);
    }
  }
  return triangle.leftCols(count).triangularView<Eigen::UnitUpper>().solve(triangle.col(count));
}

}  // namespace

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
      const Eigen::VectorXd free = least_squares(all(Eigen::indexing::all, taken), wanted);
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
