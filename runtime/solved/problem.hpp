#pragma once

#include <algorithm>
#include <capdip/detail/model.hpp>

#include "solver/problem.hpp"

namespace capdip::detail {

/// The contact angles at which the solver takes a particle with these fluids and this wall.
AngleRange solved_angles(const Particle<double>& particle);

/// What of a particle the flow depends on. Rounding may have put its angle just past their ends.
inline solver::Problem problem_of(const Particle<double>& particle) {
  const auto [least_deg, most_deg] = solved_angles(particle);
  // A shorter slip length changes nothing that the mesh resolves, and its friction may overflow.
  constexpr double least_slip = 1e-50;
  return {.angle_deg = std::clamp(particle.contact_angle.degrees(), least_deg, most_deg),
          .viscosity_ratio = particle.viscosity_ratio,
          .is_incompressible = particle.surface == Interface::incompressible,
          .shear = particle.boussinesq,
          .dilatation = particle.dilatational_boussinesq,
          .slip = particle.slip < least_slip ? 0 : particle.slip};
}

}  // namespace capdip::detail
