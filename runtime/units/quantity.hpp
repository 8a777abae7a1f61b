// Numbers with units, as people type them.
#pragma once

#include <optional>
#include <string>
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
  /// The size of the unit in which it was written.
  double unit_size = 1;
};

/// An error so small beside its value that it was surely meant in a larger unit.
inline bool is_vanishing(double error, double value) { return 0 < error && error < 1e-7 * value; }

/// A finite number, perhaps an error bar, and a unit, in whose absence that of its `column`
/// applies, if there is one. Throws std::invalid_argument.
Value parse_quantity(std::string_view text, Dimension wanted,
                     const std::optional<Unit>& column = std::nullopt);

/// The unit after the number in `text`, as it is written; empty if there is none.
std::string own_unit(std::string_view text);

/// Whether `text` is written like 0.785 ± 0.02, 0.785+/-0.02 or 0.785(20).
bool has_error_bar(std::string_view text);

}  // namespace capdip::cases
