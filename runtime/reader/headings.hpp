// The parameter that a heading names, and the unit that it gives.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/catalogue/parameters.hpp"
#include "runtime/reader/written_unit.hpp"

namespace capdip::cases {

/// How sure it is that a column holds a parameter, from the surest down.
enum class Rank {
  chosen,    ///< the user said so
  original,  ///< a heading of table format 1, which is always read
  name,
  synonym,
  symbol,
  doubtful,  ///< a known name and unknown words, as in "radius of gyration"
};

struct Meaning {
  Parameter parameter;
  Rank rank;
  WrittenUnit unit = {};
  /// Unless this is none, the meaning holds only with such a unit: CA in degrees is an angle.
  Dimension only_with = Dimension::none;
  /// It has more than a name and a unit, as "mean radius" has.
  bool has_extra_words = false;
};

/// A word such as "mean" or "bead", which leaves a name its meaning.
bool is_qualifier(std::string_view word);

/// Reads "Radius", "Radius (µm) at 25 °C", "mean R / um", "[um] radius" and "radius_um". A heading
/// such as D has several meanings, and most have none.
std::vector<Meaning> read_heading(std::string_view text);

/// For any heading of a column that is known to measure `dimension`.
WrittenUnit unit_of_heading(std::string_view heading, Dimension dimension);

/// Returns whether a heading that names no parameter still hints at this one. Most units tell by
/// themselves, but a length, a time or a tension could be anything, and needs one of the cues.
bool hints_at(std::string_view heading, Parameter parameter, bool has_fitting_unit);

/// Whether `heading` is `wanted`, but for letter case, gaps and a unit in brackets.
bool is_heading(std::string_view heading, std::string_view wanted);

/// Whether `heading` is the parameter's name, but for letter case and gaps.
bool is_own_key(std::string_view heading, Parameter parameter);

/// For "Unit of speed", "speed_units" or "SpeedUnit" that is "speed", and for "Unit" it is empty.
std::optional<std::string> owner_of_unit_column(std::string_view heading);

}  // namespace capdip::cases
