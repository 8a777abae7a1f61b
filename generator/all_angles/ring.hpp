// A ring of Stokeslets about the x axis, in the one azimuthal mode that motion along z excites.
// Forces and velocities are amplitudes (x, ρ, ϑ) of (cos ϑ, cos ϑ, sin ϑ).
#pragma once

#include <Eigen/Core>
#include <array>

#include "generator/all_angles/cap_problem.hpp"
#include "generator/all_angles/circle.hpp"

namespace capdip::gen {

/// Velocity on `target` per unit force on `source` and on its mirror image in x = 0. This is the
/// flow under a clean surface.
Eigen::Matrix3d mirrored_ring_velocity(const Circle& source, const Circle& target);

/// The part of the flow that is due to the motion of the surface: what it adds to the flow beside
/// a no-slip plane.
Eigen::Matrix3d surface_ring_velocity(const Circle& source, const Circle& target, Surface surface);

/// T_xx on a `target` in the interface. The motion of the surface adds nothing to it.
std::array<double, 3> mirrored_ring_stress(const Circle& source, const Circle& target);

}  // namespace capdip::gen
