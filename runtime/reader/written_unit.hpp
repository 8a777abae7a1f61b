// Finds a unit among other words, wherever it stands.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/units/dimension.hpp"

namespace capdip::cases {

/// What a heading says about its unit.
struct WrittenUnit {
  /// Empty if there is none. It may be unknown, if a bracket or a slash marks it as the unit.
  std::string text = {};
  bool is_bracketed = false;
  /// The exponent of a power of ten beside the name, as in η × 10³.
  std::optional<int> factor = {};
  /// Why the unit may be another, in words that follow "though"; empty if it is sure.
  std::string doubt = {};
  /// The heading without the unit and the factor.
  std::string rest = {};
};

WrittenUnit read_written_unit(std::string_view heading, Dimension dimension);

/// The parts of any text that are units of this dimension.
std::vector<std::string_view> units_in(std::string_view text, Dimension dimension);

/// With the spaces and brackets of ASCII in place of their look-alikes.
std::string with_plain_gaps(std::string_view text);

/// Without a pair of brackets around the whole.
std::string_view unbracketed(std::string_view text);

}  // namespace capdip::cases
