// The velocity and the pressure anywhere in one fluid.
#pragma once

#include <vector>

#include "solver/far_stress.hpp"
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

  /// Only u, v and s, and at rest with the liquid far away.
  [[nodiscard]] Fields velocity(const Meridian& point) const;

  /// What the wall exerts on the fluid, over its viscosity: the work is the sum of these times the
  /// fields of any smooth flow at their points.
  struct Load {
    Meridian at;
    Fields force;
  };
  [[nodiscard]] const std::vector<Load>& loads() const { return loads_; }

 private:
  [[nodiscard]] const std::vector<double>& values_in(const Element& element) const;

  Mesh mesh_;
  /// For each element, in the rows of stokes_matrix(), and at rest with the liquid far away.
  std::vector<std::vector<double>> values_;
  std::vector<Load> loads_;
};

}  // namespace capdip::solver
