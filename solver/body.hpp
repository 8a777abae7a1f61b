// The particle as one fluid sees it.
#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include "solver/problem.hpp"

namespace capdip::solver {

/// ρ + ix, for a point or a direction of the meridian plane.
using Meridian = std::complex<double>;

struct Body {
  Body(const Problem& problem, Side side)
      : wedge(problem.wedge_deg(side) * std::numbers::pi / 180), contact_radius(std::sin(wedge)) {}

  /// The angle that the fluid fills at the contact line, in radians.
  double wedge;
  double contact_radius;

  /// The unit normal at a point of the wall, into the particle.
  [[nodiscard]] Meridian normal(const Meridian& at) const {
    return Meridian{0, std::cos(wedge)} - at;
  }
};

}  // namespace capdip::solver
