// What one cell without a number says about the column that it stands in.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "runtime/reader/headings.hpp"
#include "runtime/units/units.hpp"

namespace capdip::cases {

/// A column that may hold a parameter.
struct Column {
  std::size_t index;
  Parameter parameter;
  Rank rank;
  /// "column 2 (Radius)"
  std::string label;
  std::optional<Unit> unit = {};
  /// Why it cannot be read as that parameter; empty if it can.
  std::string fault = {};

  [[nodiscard]] Dimension dimension() const { return about(parameter).dimension; }
  [[nodiscard]] bool takes_unit() const { return !about(dimension()).examples.empty(); }
};

struct HeaderCell {
  enum Kind { nothing, unit, own_name, other_name, unknown };
  Kind kind;
  /// The unit that it gives, alone or after a name; empty if there is none.
  std::string unit_text = {};
};

HeaderCell read_header_cell(std::string_view cell, const Column& column);

/// Whether the cell gives the column another parameter or another unit than it has.
bool contradicts(const HeaderCell& cell, const Column& column);

/// Empty, or one of the many marks for a missing value.
bool is_missing(std::string_view cell);

/// A number, and not a unit that starts with one, such as 10^-6 m.
bool holds_number(std::string_view cell);

}  // namespace capdip::cases
