#pragma once

#include "runtime/results/outputs.hpp"

namespace capdip::cases {

/// Returns the largest error that docs/accuracy.md allows this output of a case, in its own unit.
double stated_error(const Output<Results>& output, const Case& given);

}  // namespace capdip::cases
