#include "runtime/moduli/curve.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace capdip::cases {

std::vector<double> Curve::mean(const std::vector<int>& counts) const {
  std::vector<double> means;
  for (std::size_t start = 0; start < displacements.size(); start += counts.size()) {
    double sum = 0;
    int total = 0;
    for (std::size_t bead = 0; bead < counts.size(); ++bead) {
      if (std::isnan(displacements[start + bead])) continue;
      sum += counts[bead] * displacements[start + bead];
      total += counts[bead];
    }
    means.push_back(total > 0 ? sum / total : std::nan(""));
  }
  return means;
}

double Curve::scatter() const {
  const std::size_t beads = bead_count();
  if (beads < 2) return 0;
  double squares = 0;
  double count = 0;
  for (std::size_t row = 0; const double own_mean : mean()) {
    for (std::size_t bead = 0; bead < beads; ++bead) {
      if (std::isnan(at(row, bead))) continue;
      squares += std::pow(at(row, bead) / own_mean - 1, 2);
      ++count;
    }
    ++row;
  }
  return std::sqrt(squares / count / static_cast<double>(beads - 1));
}

Curve Curve::of_long_tracks(Warnings& warnings) const {
  std::vector<std::size_t> lengths(bead_count(), lags.size());
  for (std::size_t bead = 0; std::size_t & length : lengths) {
    while (length > 0 && std::isnan(at(length - 1, bead))) --length;
    ++bead;
  }
  std::vector<std::size_t> sorted = lengths;
  std::erase(sorted, 0);
  if (sorted.empty()) return {};
  std::ranges::sort(sorted);
  const std::size_t kept = sorted[sorted.size() / 2];

  Curve curve{{lags.begin(), lags.begin() + static_cast<std::ptrdiff_t>(kept)}, {}};
  for (std::size_t row = 0; row < kept; ++row) {
    for (std::size_t bead = 0; bead < lengths.size(); ++bead) {
      if (lengths[bead] >= kept) curve.displacements.push_back(at(row, bead));
    }
  }
  if (sorted.front() == sorted.back()) return curve;
  warnings.note(Concern::short_tracks, [&] {
    const std::string last = detail::show(lags[kept - 1], 6) + " s";
    std::vector<std::string> losses;
    if (sorted.front() < kept) {
      losses.push_back(std::to_string(sorted.size() - curve.bead_count()) + " of the " +
                       std::to_string(sorted.size()) + " tracks end before " + last +
                       " and are left out");
    }
    if (sorted.back() > kept)
      losses.push_back("the lags beyond " + last +
                       " have no moduli, since most tracks are too short for them");
    return support::joined(losses, ", and ") +
           "; the mean curve would otherwise have a step wherever a track ends";
  });
  return curve;
}

}  // namespace capdip::cases
