#include "runtime/reader/loose_lines.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/units/unit_grammar.hpp"

namespace capdip::cases {
namespace {

using support::in_quotes;
using support::Row;

std::string line_of(const Row& row) { return "line " + std::to_string(row.line); }

std::vector<std::string> tokens_of(const Row& row) {
  std::string text = support::joined(row.cells, " ");
  std::ranges::replace_if(
      text,
      [](char c) { return std::string_view{"\t,;:=()[]|\""}.find(c) != std::string_view::npos; },
      ' ');
  std::vector<std::string> tokens;
  constexpr std::size_t most = 200;
  for (const std::string_view token : support::split(text, ' ')) {
    if (!token.empty() && tokens.size() < most) tokens.emplace_back(token);
  }
  return tokens;
}

/// A line that stands under no heading may still name the unit of a column that has none.
void examine_mentions(const Row& row, const std::vector<Column>& columns,
                      std::vector<std::string>& warnings) {
  const std::vector<std::string> tokens = tokens_of(row);
  const bool has_units_only = std::ranges::all_of(tokens, [](const std::string& token) {
    return !read_unit(plain_spelling(token)).empty() || needs_calibration(token) ||
           token.size() == 1 ||
           support::is_one_of(support::lower_case(token), {"unit", "units", "in", "m-1", "s-1"});
  });
  for (const Column& column : columns) {
    if (column.unit || !column.takes_unit()) continue;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const std::optional<Unit> unit = find_unit(tokens[i], column.dimension());
      const bool is_other_unit =
          unit ? *unit != Unit{column.dimension()}
               : needs_calibration(tokens[i]) && column.dimension() == Dimension::length;
      if (!is_other_unit || tokens[i].size() == 1) continue;
      const std::string doubt = line_of(row) + " has the unit " + in_quotes(tokens[i]) + ", and " +
                                column.label + " has none";
      if (has_units_only || !row.is_remark) {
        throw std::invalid_argument(doubt + "; a row of units needs one cell for each column");
      }
      if (i > 0 && holds_number(tokens[i - 1])) continue;
      warnings.push_back(doubt + ", so it is read in " +
                         std::string{about(column.dimension()).unit});
      break;
    }
  }
}

bool is_understood(const Row& row, const std::vector<Column>& columns) {
  if (!row.fault.empty()) return false;
  return std::ranges::any_of(columns, [&row](const Column& column) {
    const HeaderCell cell = read_header_cell(row.cells[column.index], column);
    return cell.kind == HeaderCell::own_name || cell.kind == HeaderCell::unit ||
           (!cell.unit_text.empty() && find_unit(cell.unit_text, column.dimension()));
  });
}

bool looks_like_data(const Row& remark, const support::TableHead& head,
                     const std::vector<Column>& columns) {
  return remark.cells.size() == head.headings.size() && head.headings.size() > 1 &&
         std::ranges::all_of(columns, [&](const Column& column) {
           return holds_number(remark.cells[column.index]);
         });
}

}  // namespace

LooseLines examine_loose_lines(const support::TableHead& head, const HeaderRows& rows,
                               const std::vector<Column>& columns) {
  LooseLines found;
  bool has_data_above = false;
  for (const Row& remark : head.remarks) {
    if (std::ranges::count(rows.stack(), &remark) == 0)
      examine_mentions(remark, columns, found.warnings);
    if (!has_data_above && !remark.is_comment && looks_like_data(remark, head, columns)) {
      has_data_above = true;
      found.warnings.push_back(line_of(remark) +
                               " looks like data, but stands above the header and is left out");
    }
  }
  for (std::size_t i = 0; i < rows.leading(); ++i) {
    const Row& row = head.first_rows[i];
    if (!row.fault.empty() || !is_understood(row, columns))
      examine_mentions(row, columns, found.warnings);
    if (is_understood(row, columns)) found.header_rows = i + 1;
  }
  // After a row of units, one of comments is usual. Without one it is likelier to be a failed case.
  if (found.header_rows > 0) found.header_rows = rows.leading();
  for (std::size_t i = 0; i < found.header_rows; ++i) {
    if (is_understood(head.first_rows[i], columns)) continue;
    found.warnings.push_back(line_of(head.first_rows[i]) +
                             " holds neither names, units nor data, and is left out");
  }
  return found;
}

}  // namespace capdip::cases
