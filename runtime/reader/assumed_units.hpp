// Says which unit was assumed for a column of bare numbers, unless the table is plain: the heading
// is the parameter's own key, and nothing else in the table could be its unit.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "runtime/catalogue/names.hpp"
#include "runtime/reader/header_cells.hpp"
#include "runtime/units/quantity.hpp"
#include "support/reader/row.hpp"

namespace capdip::cases {

class AssumedUnits {
 public:
  /// `columns` are those that are read, and `unread` the places of the others.
  AssumedUnits(const support::TableHead& head, const std::vector<Column>& columns,
               const std::vector<std::size_t>& unread, const Names& names);

  void note(Parameter parameter, const Value& value) {
    if (value.dimension == Dimension::word || value.number == 0) return;
    (value.is_bare ? bare_ : with_unit_).add(parameter);
  }

  /// These look for a unit in a line that is no row of data, and in a cell that is not read.
  void examine_line(const support::Row& row);
  void examine_cell(const support::Row& row, std::size_t index);

  /// One for each such column.
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  void examine(std::string_view text, const std::string& place, bool is_line);
  [[nodiscard]] std::string doubt_about(const Column& column) const;

  const support::TableHead& head_;
  const std::vector<Column>& columns_;
  const Names& names_;
  /// The columns without a unit, for which nothing has been found that could be one.
  std::vector<const Column*> undoubted_;
  std::array<std::string, parameter_count> doubts_;
  ParameterSet bare_;
  ParameterSet with_unit_;
  /// The texts that have been examined, without their digits: those of lines, and of each column.
  std::set<std::string> lines_seen_;
  std::vector<std::set<std::string>> cells_seen_;
};

/// A unit in `text` that the column could have, and that is not the one of its bare numbers.
std::optional<std::string> other_unit_in(std::string_view text, const Column& column);

}  // namespace capdip::cases
