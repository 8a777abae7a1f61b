#pragma once

#include <capdip/detail/model.hpp>

#include "solver/problem.hpp"

namespace capdip::detail {

inline constexpr const char* wedge_limit =
    "with slip, a viscous fluid may fill a wedge of at most 150 degrees, since the torque in a "
    "wider one cannot be resolved";

/// Returns the contact angles at which the solver takes a sphere with these fluids and this wall.
AngleRange solved_angles(const Particle<double>& particle);

/// Returns those properties of a particle on which the flow depends.
solver::Problem problem_of(const Particle<double>& particle);

/// Returns whether Solved takes the particle.
bool is_solvable(const Particle<double>& particle);

/// Throws, with the reason, if the solver takes no such particle at this angle or this depth. The
/// depth is named in metres too, if the `radius` is known.
void require_in_range(const Particle<double>& particle, double radius = 0);

}  // namespace capdip::detail
