#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace capdip::support {

using Cells = std::vector<std::string>;

// Two separators that stand for a run of spaces or tabs. Quotes and brackets protect a run.
inline constexpr char any_gap = ' ';
/// One space alone does not separate.
inline constexpr char wide_gap = '\0';

constexpr bool is_gap(char separator) { return separator == any_gap || separator == wide_gap; }

/// The trimmed, unquoted cells of one record, or nothing if a quote is left open. A `strict`
/// reading also rejects quotes that stand inside a cell without being doubled.
std::optional<Cells> split_cells(std::string_view record, char separator, bool strict = false);

/// The length of the comment mark (#, % or //) with which a line starts, or zero.
std::size_t comment_mark_length(std::string_view line);

}  // namespace capdip::support
