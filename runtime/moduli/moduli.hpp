// A film's moduli in shear follow from the mean squared displacement of the beads in it.
#pragma once

#include <vector>

#include "runtime/moduli/curve.hpp"

namespace capdip::cases {

/// The units are rad/s and N/m. Both moduli are NaN where the film cannot be measured.
struct Moduli {
  double angular_frequency;
  double storage;
  double loss;
};

/// The band holds the middle 68 % of the resampled moduli. For a single bead its ends are NaN.
struct ModuliWithBand {
  Moduli best;
  Moduli low;
  Moduli high;
};

struct Spectrum {
  /// Each lag gives the moduli at the angular frequency 1/lag.
  std::vector<ModuliWithBand> found;
  /// No bead has a displacement at the lags from this one on.
  std::size_t rows_with_data;
};

inline constexpr std::size_t most_lags = 10'000;
inline constexpr const char* too_many_lags =
    "there are more than 10000 lags; keep fewer, spaced evenly in their logarithm";

/// Returns the bead of these settings, in a film that has no viscosity yet.
Case probe_of(Inputs settings, const Names& names);

/// Throws a std::logic_error for a curve that cannot be used.
Spectrum measure_moduli(const Case& probe, const Curve& whole, Warnings& warnings);

}  // namespace capdip::cases
