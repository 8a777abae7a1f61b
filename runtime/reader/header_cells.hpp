// What one cell without a number says about the column that it stands in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/reader/headings.hpp"
#include "runtime/units/units.hpp"
#include "support/reader/row.hpp"

namespace capdip::cases {

/// A column that may hold a parameter.
struct Column {
  std::size_t index;
  Parameter parameter;
  Rank rank;
  /// "column 2 (Radius)"
  std::string label;
  /// What its heading says; in the end, the text is that of the unit which holds.
  WrittenUnit written = {};
  std::optional<Unit> unit = {};
  /// Where the unit was found.
  std::string unit_source = {};
  /// The column that gives the unit row by row.
  std::optional<std::size_t> unit_column = {};
  /// Why the unit may be another, in words that follow "though".
  std::string doubt = {};
  /// What to say if it is read.
  std::string warning = {};
  /// Why it cannot be read as that parameter; empty if it can.
  std::string fault = {};

  [[nodiscard]] Dimension dimension() const { return about(parameter).dimension; }
  [[nodiscard]] bool takes_unit() const { return !about(dimension()).examples.empty(); }
  [[nodiscard]] bool uses(std::size_t other) const {
    return index == other || unit_column == other;
  }
  /// That of a bare number in this row. Throws std::invalid_argument if the row names a bad one.
  [[nodiscard]] std::optional<Unit> unit_in(const support::Row& row) const;
  /// The same, unless the cell has its own.
  [[nodiscard]] std::optional<Unit> unit_of_cell(const support::Row& row) const;
};

struct HeaderCell {
  enum Kind { nothing, unit, own_name, other_name, unknown };
  Kind kind;
  /// The unit that it gives, alone or beside a name.
  WrittenUnit written = {};
};

HeaderCell read_header_cell(std::string_view cell, const Column& column);

/// Whether it gives any of the columns a known unit, and no name.
bool is_row_of_units(const support::Row& row, const std::vector<Column>& columns);

/// A row of units for pure numbers: some cells are dashes, and the others are units or empty.
bool is_row_of_dashes(const support::Row& row);

/// Whether the cell gives the column another parameter or another unit than it has.
bool contradicts(const HeaderCell& cell, const Column& column);

/// Empty, or one of the many marks for a missing value.
bool is_missing(std::string_view cell);

/// A number, and not a unit that starts with one, such as 10^-6 m.
bool holds_number(std::string_view cell);

}  // namespace capdip::cases
