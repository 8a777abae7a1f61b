#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace capdip::support {

/// The trimmed, unquoted cells of one record, or nothing if a quote is left open. A `strict`
/// reading also rejects quotes that stand inside a cell without being doubled.
std::optional<std::vector<std::string>> split_cells(std::string_view record, char separator,
                                                    bool strict = false);

}  // namespace capdip::support
