#pragma once

#include "generator/verify/expression.hpp"

namespace capdip::gen {

/// Returns the order in ε that a formula claims, which is 1 or 2. That is its highest power as
/// written, or the one below its remainder. Throws UnreadableValue for any higher order.
long order_in_epsilon(const Expression& printed);

}  // namespace capdip::gen
