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

/// Those that are known let a refusal name its limit in SI units too. The others are zero.
struct KnownScales {
  double radius = 0;
  double density = 0;
  double upper_density = 0;
};

/// Throws, with the reason, if the solver takes no such particle at this angle or this depth, or if
/// it does not float.
void require_in_range(const Particle<double>& particle, const KnownScales& scales = {});

}  // namespace capdip::detail
