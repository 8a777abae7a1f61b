// The unit that a text names, given what it must measure.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/units/dimension.hpp"

namespace capdip::cases {

struct Unit {
  Dimension dimension;
  /// value = number · 10^decade · factor + offset.
  int decade = 0;
  double factor = 1;
  double offset = 0;

  bool operator==(const Unit&) const = default;
  /// In SI units or degrees.
  [[nodiscard]] double size() const;
  /// Whether it is the same but for rounding.
  [[nodiscard]] bool agrees_with(const Unit& other) const;
};

/// The unit found may be of a kindred dimension: a length for radii, a kinematic viscosity.
std::optional<Unit> find_unit(std::string_view text, Dimension wanted);

/// The same, but throws std::invalid_argument with the reason.
Unit parse_unit(std::string_view text, Dimension wanted);

/// Whether `text` counts pixels or frames.
bool needs_calibration(std::string_view text);

}  // namespace capdip::cases
