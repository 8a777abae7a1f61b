// A table of displacements has one column of lags, and either one curve or a column for each bead.
#pragma once

#include <string>
#include <vector>

#include "runtime/reader/header_rows.hpp"

namespace capdip::cases {

/// Returns whether the heading is one of lags, or of times that may be lags.
bool names_lag(std::string_view heading);

struct CurveColumns {
  /// There is no lag if no column holds one.
  std::optional<Column> lag;
  std::vector<Column> beads;
  std::vector<std::string> warnings;
};

/// No bead stands in a column that is `taken`. Throws std::invalid_argument if the lags may count
/// frames and nothing says so.
CurveColumns choose_curve(const UnitSources& sources, std::size_t first_data_row,
                          const std::vector<Column>& taken);

}  // namespace capdip::cases
