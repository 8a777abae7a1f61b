// The lines near a header that are left out: titles, comments, and rows that hold no data.
#pragma once

#include <string>
#include <vector>

#include "runtime/reader/header_rows.hpp"

namespace capdip::cases {

struct LooseLines {
  /// How many of the table's first rows belong to its header. The rest are read, or fail, as data.
  std::size_t header_rows = 0;
  std::vector<std::string> warnings;
};

/// `columns` are those that will be read, and the `optional` ones may have empty cells. Throws
/// std::invalid_argument if a line gives units or factors that cannot be matched with them.
LooseLines examine_loose_lines(const support::TableHead& head, const HeaderRows& rows,
                               const std::vector<Column>& columns, ParameterSet optional,
                               const Names& names);

}  // namespace capdip::cases
