#include "runtime/reader/loose_lines.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/reader/assumed_units.hpp"
#include "runtime/units/unit_grammar.hpp"

namespace capdip::cases {
namespace {

using support::in_quotes;
using support::Row;

/// A line of nothing but units or a factor states them, even if it does not line up with the
/// header.
void refuse_stray_units(const Row& row, const std::vector<Column>& columns, const Names& names) {
  const std::string text = support::abridged(support::joined(row.cells, " "), 500);
  const WrittenUnit written = read_written_unit(text, Dimension::word);
  const bool has_units_only =
      std::ranges::all_of(support::words_in(written.factor ? written.rest : text), [](auto& word) {
        return !read_unit(plain_spelling(word)).empty() || needs_calibration(word) ||
               word.size() == 1 || support::is_one_of(word, {"unit", "units", "in"});
      });
  for (const Column& column : columns) {
    if (!has_units_only || column.unit) continue;
    const bool may_be_scaled = written.factor && column.dimension() != Dimension::angle &&
                               column.dimension() != Dimension::word;
    if (!may_be_scaled && !(column.takes_unit() && other_unit_in(text, column))) continue;
    throw std::invalid_argument(names.place(row.line) + " has " + in_quotes(support::trim(text)) +
                                ", and " + column.label +
                                " has no unit; a row of units needs one cell for each column, or " +
                                names.how_to_state(column.parameter) + " states the unit");
  }
}

/// ",1e-3" above "60,0.02" is no case with a value missing, since its number is unlike the next.
bool has_factors_only(const Row& row, const Row& next, const std::vector<Column>& columns,
                      ParameterSet optional) {
  bool has_factor = false;
  bool lacks_value = false;
  for (const Column& column : columns) {
    std::string_view cell = row.cells[column.index];
    if (is_missing(cell)) {
      lacks_value |= !optional.has(column.parameter);
    } else if (cell != "1") {
      const bool next_has_power = next.cells[column.index].find_first_of("eE") != std::string::npos;
      if (!take_power_of_ten(cell) || !cell.empty() || next_has_power) return false;
      has_factor = true;
    }
  }
  return has_factor && lacks_value;
}

bool is_labelled_as_factors(const Row& row) {
  return std::ranges::any_of(row.cells, [](const std::string& cell) {
    return support::is_one_of(support::canonical_name(cell),
                              {"factor", "factors", "scale", "scale_factor", "multiplier"});
  });
}

/// Factors that are written as numbers pass for the first case.
void refuse_row_of_factors(const support::TableHead& head, std::size_t first,
                           const std::vector<Column>& columns, ParameterSet optional,
                           const Names& names) {
  if (first + 1 >= head.first_rows.size()) return;
  const Row& row = head.first_rows[first];
  const Row& next = head.first_rows[first + 1];
  if (!row.fault.empty() || !next.fault.empty()) return;
  if (!is_labelled_as_factors(row) && !has_factors_only(row, next, columns, optional)) return;
  throw std::invalid_argument(names.place(row.line) +
                              " seems to be a row of factors; remove it, and put each factor into "
                              "its column's unit");
}

bool is_understood(const Row& row, const std::vector<Column>& columns) {
  if (!row.fault.empty()) return false;
  return is_row_of_dashes(row) || std::ranges::any_of(columns, [&row](const Column& column) {
           const HeaderCell cell = read_header_cell(row.cells[column.index], column);
           return cell.kind == HeaderCell::own_name || cell.kind == HeaderCell::unit ||
                  find_unit(cell.written.text, column.dimension());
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
                               const std::vector<Column>& columns, ParameterSet optional,
                               const Names& names) {
  LooseLines found;
  bool has_data_above = false;
  for (const Row& remark : head.remarks) {
    if (std::ranges::count(rows.stack(), &remark) == 0) refuse_stray_units(remark, columns, names);
    if (!has_data_above && !remark.is_comment && looks_like_data(remark, head, columns)) {
      has_data_above = true;
      found.warnings.push_back(names.place(remark.line) +
                               " looks like data, but stands above the header and is left out");
    }
  }
  for (std::size_t i = 0; i < rows.leading(); ++i) {
    const Row& row = head.first_rows[i];
    if (is_understood(row, columns)) {
      found.header_rows = i + 1;
    } else {
      refuse_stray_units(row, columns, names);
    }
  }
  refuse_row_of_factors(head, rows.leading(), columns, optional, names);
  // After a row of units, one of comments is usual. Without one it is likelier to be a failed case.
  if (found.header_rows > 0) found.header_rows = rows.leading();
  for (std::size_t i = 0; i < found.header_rows; ++i) {
    if (is_understood(head.first_rows[i], columns)) continue;
    found.warnings.push_back(names.place(head.first_rows[i].line) +
                             " holds neither names, units nor data, and is left out");
  }
  return found;
}

}  // namespace capdip::cases
