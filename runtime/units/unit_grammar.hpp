// Units as products, quotients and powers of words.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "runtime/units/unit_words.hpp"

namespace capdip::cases {

/// Removes a sign of multiplication from the start of `text`, if there is one.
bool take_times(std::string_view& text);

/// Removes 10^-3, 10⁻³ or 1e-3 from the start of `text`, and returns its exponent.
std::optional<int> take_power_of_ten(std::string_view& text);

/// One ASCII spelling for the many: µ is u, ⁻¹ is ^-1, · is a point.
std::string plain_spelling(std::string_view text);

/// Every reading of a plain spelling, or none if it is no unit. There may be several: an underscore
/// multiplies in Pa_s and divides in mm_s, and kg/m s divides by both. The dimension decides.
Readings read_unit(std::string_view plain);

}  // namespace capdip::cases
