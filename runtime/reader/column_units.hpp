// Gathers all that a table and its user state about the unit of a column.
#pragma once

#include <vector>

#include "runtime/reader/header_cells.hpp"
#include "runtime/reader/request.hpp"
#include "support/reader/row.hpp"

namespace capdip::cases {

struct UnitSources {
  const support::TableHead& head;
  /// The rows of names and units around the header, and the first row of data, if there is one.
  const std::vector<const support::Row*>& stack;
  const support::Row* first_data;
  /// The columns that may hold a parameter.
  const std::vector<Column>& candidates;
  const TableRequest& request;
  const Names& names;
};

/// Gives the column the unit that the table states, or else a fault.
void take_unit_from_table(Column& column, const UnitSources& sources);

/// What the user states replaces both.
void take_unit_from_user(Column& column, const UnitSources& sources);

}  // namespace capdip::cases
