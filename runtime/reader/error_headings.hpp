// What a heading such as "D_err (µm²/s)", "SEM" or "95% CI" says about an error.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace capdip::cases {

struct ErrorHeading {
  /// The heading without its words for an error: perhaps the name of a value, and perhaps a unit.
  std::string rest;
  /// Its words may as well mean something else, as "delta" and "max" do.
  bool is_vague = true;
  bool is_one_sided = false;
  /// It is no standard deviation, but a variance, or an interval of another confidence.
  bool has_other_level = false;
  bool is_relative = false;
};

/// Nothing for a heading without such a word.
std::optional<ErrorHeading> read_error_heading(std::string_view heading);

/// "D ± SD (µm²/s)" heads values with their error bars, and becomes "D (µm²/s)".
std::string without_error_bar(const std::string& heading);

}  // namespace capdip::cases
