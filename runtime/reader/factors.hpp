// A factor beside a name, as in η × 10³. Some authors multiply the quantity by it, and others the
// numbers in the column, so it is found only to be refused.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace capdip::cases {

/// Removes 10³, 1e3, E-3, ×1000, /1000 or a leading 1000× from `text`, and returns the exponent.
std::optional<int> take_out_factor(std::string& text);

/// Whether `text` has a word such as "milli", "log" or "1000", which is no sure factor.
bool hints_at_scaling(std::string_view text);

}  // namespace capdip::cases
