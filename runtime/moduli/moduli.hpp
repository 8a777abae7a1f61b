// A film's moduli in shear follow from the mean squared displacement of the beads in it.
#pragma once

#include <span>
#include <vector>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

/// The units are rad/s and N/m. Both moduli are NaN where the film cannot be measured.
struct Moduli {
  double angular_frequency;
  double storage;
  double loss;
};

/// A band holds the middle 68 % of the resampled moduli.
struct ModuliBand {
  Moduli low;
  Moduli high;
};

struct Spectrum {
  /// Each lag gives the moduli at the angular frequency 1/lag.
  std::vector<Moduli> moduli;
  /// A single bead has no bands.
  std::vector<ModuliBand> bands;
};

inline constexpr std::size_t most_lags = 10'000;
inline constexpr const char* too_many_lags =
    "there are more than 10000 lags; keep fewer, spaced evenly in their logarithm";

/// Returns the bead of these settings, in a film that has no viscosity yet.
Case probe_of(Inputs settings, const Names& names);

/// `displacements` has a row for each lag, with a number for each bead, or NaN if its track is too
/// short. Both are in SI units. Throws a std::logic_error for a curve that cannot be used.
Spectrum measure_moduli(const Case& probe, std::span<const double> lags,
                        std::span<const double> displacements, Warnings& warnings);

}  // namespace capdip::cases
