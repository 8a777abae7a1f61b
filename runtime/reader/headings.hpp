// The parameter that a heading names, and the unit that it gives.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/catalogue/parameters.hpp"

namespace capdip::cases {

/// How sure it is that a column holds a parameter, from the surest down.
enum class Rank {
  chosen,    ///< the user said so
  original,  ///< a heading of table format 1, which is always read
  name,
  synonym,
  symbol,
  doubtful,  ///< a known name with an ending that is no unit, as in radius_error
};

struct Meaning {
  Parameter parameter;
  Rank rank;
  /// As written; empty if there is none.
  std::string unit = {};
  /// Unless this is none, the meaning holds only with such a unit: CA in degrees is an angle.
  Dimension only_with = Dimension::none;
};

/// Reads "Radius", "Radius (µm)", "mean R / um", "radius in um" and "radius_um". Brackets always
/// hold a unit. A heading such as D has several meanings, and most have none.
std::vector<Meaning> read_heading(std::string_view text);

/// The unit at the end of any heading, for a column that is known to measure `dimension`.
std::string unit_at_end(std::string_view heading, Dimension dimension);

/// Whether `heading` is `wanted`, but for letter case, gaps and a unit in brackets.
bool is_heading(std::string_view heading, std::string_view wanted);

std::string_view unbracketed(std::string_view text);

}  // namespace capdip::cases
