// R writes a name before each row, and no heading for it. Reading such a table as any other puts
// every value under the wrong heading, and so does assuming names where there are none.
#pragma once

#include <string>
#include <vector>

#include "support/reader/cell_splitter.hpp"

namespace capdip::support {

enum class RowNames {
  absent,
  possible,  ///< the rows are numbered, but each may as well end in a spare separator
  likely,    ///< the rows are numbered, and are too long without names
  certain,
};

struct RawRow {
  std::string text;
  Cells cells;
};

/// `is_known` says of each heading whether its column is one that the caller reads.
RowNames find_row_names(const std::vector<RawRow>& rows, const std::vector<bool>& is_known);

}  // namespace capdip::support
