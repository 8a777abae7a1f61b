// The viscous torques about the y axis, whose signs the paper misprints in (3.24) and (4.16).
#pragma once

#include "generator/symbolic/algebra.hpp"

namespace capdip::gen {

/// The integral (3.23) over the interface, for the one term cos θ / r^(2ν+2) of the stress.
ex interface_torque(const ex& nu);

/// The torque on the wetted surface over that integral. Stokes' flow, for which both can be
/// integrated directly, settles it.
ex particle_per_interface_torque();

}  // namespace capdip::gen
