// A FluidFlow gives the velocity and the pressure anywhere in one fluid.
#pragma once

#include <vector>

#include "solver/far_stress.hpp"
#include "solver/solution.hpp"

namespace capdip::solver {

/// The amplitudes u, v and s are those of motion.hpp, in the particle's frame.
struct PointFlow {
  double u;
  double v;
  double s;
  /// The pressure is this amplitude times cos ϑ and the fluid's own viscosity.
  double pressure;
  /// The errors are estimated by the size of the highest polynomials.
  double velocity_error;
  double pressure_error;
};

class FluidFlow {
 public:
  FluidFlow(const Solution& solution, Side side);

  /// For the upper fluid, x and u are mirrored.
  [[nodiscard]] PointFlow at(const Meridian& point) const;

  /// Returns only u, v and s, in the frame of the liquid far away.
  [[nodiscard]] Fields velocity(const Meridian& point) const;

  /// A load is a nodal force of the wall on the fluid, over the fluid's viscosity. The work on any
  /// smooth flow is the sum of the loads times the flow's fields at their points.
  struct Load {
    Meridian at;
    Fields force;
  };
  [[nodiscard]] const std::vector<Load>& loads() const { return loads_; }

  [[nodiscard]] std::size_t bytes() const {
    return sizeof(double) * values_.size() * values_.front().size();
  }

 private:
  [[nodiscard]] const std::vector<double>& values_in(const Element& element) const;

  Mesh mesh_;
  /// Each element's values are in the order of stokes_matrix(), in the frame of the liquid far
  /// away.
  std::vector<std::vector<double>> values_;
  std::vector<Load> loads_;
};

}  // namespace capdip::solver
