#pragma once

#include <vector>

namespace capdip::gen {

enum class Surface { clean, incompressible };

/// A sphere between two fluids, for any number of viscosity ratios λ at once.
struct CapProblem {
  double angle_deg;
  /// The rings are laid out for a velocity error of about 10^-digits.
  double digits;
  Surface surface = Surface::clean;
  /// The upper fluid's share of the two viscosities, λ / (1 + λ).
  std::vector<double> shares{0};
};

}  // namespace capdip::gen
