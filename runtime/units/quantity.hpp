// Numbers with units, as people type them.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/units/units.hpp"

namespace capdip::cases {

struct Value {
  /// In SI units or degrees; for a word, its place in the list of choices.
  double number = 0;
  Dimension dimension = Dimension::none;
  /// No unit was named for it.
  bool is_bare = true;
  /// Its error bar, in the unit of `number`; zero if it has none.
  double error = 0;
};

/// A finite number and then its unit, in whose absence that of its `column` applies, if there is
/// one. Throws std::invalid_argument.
Value parse_quantity(std::string_view text, Dimension wanted,
                     const std::optional<Unit>& column = std::nullopt);

/// That of the unit after the number in `text`, if it has one that can serve as `wanted`.
std::optional<Dimension> own_dimension(std::string_view text, Dimension wanted);

}  // namespace capdip::cases
