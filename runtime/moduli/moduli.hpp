// A film's moduli in shear, from the mean squared displacement of the beads in it.
#pragma once

#include <span>
#include <vector>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

/// In rad/s and N/m. They are NaN where the film cannot be measured.
struct Moduli {
  double angular_frequency;
  double storage;
  double loss;
};

/// The 68 % of the resampled moduli that lie in the middle.
struct ModuliBand {
  Moduli low;
  Moduli high;
};

struct Spectrum {
  /// At 1/lag for each lag.
  std::vector<Moduli> moduli;
  /// Empty for one bead.
  std::vector<ModuliBand> bands;
};

inline constexpr std::size_t most_lags = 10'000;
inline constexpr const char* too_many_lags =
    "there are more than 10000 lags; keep fewer, spaced evenly in their logarithm";

/// The bead of these settings, in a film that has no viscosity yet.
Case probe_of(Inputs settings, const Names& names);

/// `displacements` has a row for each lag, with a number for each bead, or NaN if its track is too
/// short. Both are in SI units. Throws a std::logic_error for a curve that cannot be used.
Spectrum measure_moduli(const Case& probe, std::span<const double> lags,
                        std::span<const double> displacements, Warnings& warnings);

}  // namespace capdip::cases
