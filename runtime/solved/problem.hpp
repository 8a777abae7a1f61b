#pragma once

#include <capdip/detail/model.hpp>

#include "solver/problem.hpp"

namespace capdip::detail {

/// What of a particle the flow depends on.
inline solver::Problem problem_of(const Particle<double>& particle) {
  return {.angle_deg = particle.contact_angle.degrees(),
          .viscosity_ratio = particle.viscosity_ratio,
          .is_incompressible = particle.surface == Interface::incompressible,
          .shear = particle.boussinesq,
          .dilatation = particle.dilatational_boussinesq,
          .slip = particle.slip};
}

/// The contact angles at which the solver takes a particle with these fluids and this wall.
AngleRange solved_angles(const Particle<double>& particle);

}  // namespace capdip::detail
