// A Curve holds the mean squared displacement of each bead at each lag, in SI units.
#pragma once

#include <vector>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

struct Curve {
  std::vector<double> lags;
  /// Each lag has a number for each bead, which is NaN where the bead has none.
  std::vector<double> displacements;

  [[nodiscard]] std::size_t bead_count() const {
    return lags.empty() ? 0 : displacements.size() / lags.size();
  }
  [[nodiscard]] double at(std::size_t row, std::size_t bead) const {
    return displacements[row * bead_count() + bead];
  }

  /// Returns the mean curve, in which bead i counts counts[i] times.
  [[nodiscard]] std::vector<double> mean(const std::vector<int>& counts) const;
  [[nodiscard]] std::vector<double> mean() const { return mean(std::vector(bead_count(), 1)); }

  /// Returns the root mean square of the mean curve's relative standard errors, or 0 for one bead.
  [[nodiscard]] double scatter() const;

  /// A mean curve has a step wherever a track ends. So this keeps the lags that at least half of
  /// the tracks reach, and just those tracks, and says what it leaves out.
  [[nodiscard]] Curve of_long_tracks(Warnings& warnings) const;
};

}  // namespace capdip::cases
