// The velocity and the pressure anywhere in one fluid.
#pragma once

#include <vector>

#include "solver/solution.hpp"

namespace capdip::solver {

/// The amplitudes of motion.hpp, in the particle's frame.
struct PointFlow {
  double u;
  double v;
  double s;
  /// Times cos ϑ, and over the fluid's own viscosity.
  double pressure;
  /// The size of the highest polynomials, which estimates what those after them would add.
  double velocity_error;
  double pressure_error;
};

class FluidFlow {
 public:
  FluidFlow(const Solution& solution, Side side);

  /// For the upper fluid, x and u are mirrored.
  [[nodiscard]] PointFlow at(const Meridian& point) const;

 private:
  Mesh mesh_;
  /// For each element, in the rows of stokes_matrix().
  std::vector<std::vector<double>> values_;
};

}  // namespace capdip::solver
