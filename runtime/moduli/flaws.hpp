// A measured curve may have flaws that would make its moduli wrong. These warnings name them.
#pragma once

#include "runtime/moduli/creep.hpp"
#include "runtime/moduli/curve.hpp"

namespace capdip::cases {

/// `misfit` is that of the creep model to the mean curve.
void examine_curve(const Case& probe, const Curve& curve, double misfit, Warnings& warnings);

}  // namespace capdip::cases
