#include "support/reader/row_names.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace capdip::support {
namespace {

/// R quotes a name such as "1", and no number.
bool has_quoted_name(const RawRow& row) {
  const auto is_bare_number = [&row](const std::string& cell) {
    return starts_with_number(cell) && row.text.find('"' + cell + '"') == std::string::npos;
  };
  const std::string& first = row.cells.front();
  return trim(row.text).starts_with('"') && !first.empty() &&
         std::ranges::all_of(first, is_digit) && std::ranges::any_of(row.cells, is_bare_number);
}

long numbers_read(const RawRow& row, const std::vector<bool>& is_known, std::size_t shift) {
  long count = 0;
  for (std::size_t column = 0; column < is_known.size(); ++column) {
    if (is_known[column] && starts_with_number(row.cells[column + shift])) ++count;
  }
  return count;
}

bool is_numbered(const std::vector<RawRow>& rows) {
  long expected = rows.front().cells.front() == "0" ? 0 : 1;
  return std::ranges::all_of(rows, [&expected](const RawRow& row) {
    return row.cells.front() == std::to_string(expected++);
  });
}

}  // namespace

RowNames find_row_names(const std::vector<RawRow>& rows, const std::vector<bool>& is_known) {
  std::vector<RawRow> longer;
  long gain = 0;
  for (const RawRow& row : rows) {
    if (row.cells.size() != is_known.size() + 1) continue;
    longer.push_back(row);
    gain += numbers_read(row, is_known, 1) - numbers_read(row, is_known, 0);
  }
  if (longer.empty() || 2 * longer.size() < rows.size()) return RowNames::absent;
  const bool fills_last =
      std::ranges::any_of(longer, [](const RawRow& row) { return !row.cells.back().empty(); });
  const bool has_quoted_names =
      2 * std::ranges::count_if(longer, has_quoted_name) >= std::ssize(longer);
  if (has_quoted_names && (is_known.front() || gain >= 0)) return RowNames::certain;
  if (longer.size() == rows.size() && 2 * gain > std::ssize(longer)) return RowNames::certain;
  // Under an unknown first heading, the numbers may well be that column's own.
  if (!is_known.front() || !is_numbered(rows)) return RowNames::absent;
  if (fills_last) return RowNames::likely;
  return gain < 0 ? RowNames::absent : RowNames::possible;
}

}  // namespace capdip::support
