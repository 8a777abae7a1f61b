#pragma once

#include "runtime/evaluate/drag_curve.hpp"
#include "runtime/evaluate/names.hpp"

namespace capdip::cases {

/// For a drag that is not on the curve. It gives the nearest that is, and the likely cause.
[[noreturn]] void refuse_drag(double drag, Parameter unknown, const Particle<double>& particle,
                              const DragCurve& curve, const Names& names);

}  // namespace capdip::cases
