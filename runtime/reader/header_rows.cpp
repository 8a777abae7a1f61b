#include "runtime/reader/header_rows.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/evaluate/inputs.hpp"
#include "runtime/units/unit_grammar.hpp"

namespace capdip::cases {
namespace {

using support::in_quotes;
using support::Row;

/// One short word that stands in no other cell of its row, as "failed" would.
bool could_be_unit(const Row& row, std::size_t index) {
  constexpr std::size_t longest = 16;
  const std::string& cell = row.cells[index];
  return cell.size() <= longest && std::ranges::count(row.cells, cell) == 1 &&
         (cell.find(' ') == std::string::npos || cell.starts_with("10") ||
          !read_unit(plain_spelling(cell)).empty());
}

/// Throws std::invalid_argument.
void give_unit(Column& column, const std::string& text) {
  if (text.empty()) return;
  const Unit unit = parse_unit(text, column.dimension());
  if (column.unit && unit != *column.unit) {
    throw std::invalid_argument(in_quotes(text) + " is not the unit that the column has already");
  }
  column.unit = unit;
}

}  // namespace

std::string list_headings(const support::TableHead& head) {
  return "the header has: " + support::abridged(support::joined(head.headings, " | "), 300);
}

HeaderRows::HeaderRows(const support::TableHead& head, ParameterSet wanted,
                       const ColumnChoices& choices)
    : head_(head), wanted_(wanted) {
  for (const auto& [parameter, heading] : choices) {
    wanted_.remove(parameter);
    if (!heading.empty()) add_choice(parameter, heading);
  }
  for (std::size_t index = 0; index < head.headings.size(); ++index) {
    add_meanings(index, head.headings[index], Rank::original);
  }
  for (const Row& remark : head.remarks) {
    if (agrees_with_header(remark)) stack_.push_back(&remark);
  }
  for (const Row& row : head.first_rows) {
    if (!holds_no_data(row)) break;
    ++leading_;
    if (row.fault.empty()) stack_.push_back(&row);
  }
  for (const Row* const row : stack_) {
    if (is_row_of_units(*row)) continue;
    for (std::size_t index = 0; index < head.headings.size(); ++index) {
      add_meanings(index, row->cells[index], Rank::synonym);
    }
  }
  settle_units();
}

void HeaderRows::add_choice(Parameter parameter, const std::string& heading) {
  const std::vector<std::string>& headings = head_.headings;
  const bool is_there_exactly = std::ranges::count(headings, heading) > 0;
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < headings.size(); ++index) {
    if (is_there_exactly ? headings[index] == heading : is_heading(headings[index], heading))
      found.push_back(index);
  }
  const std::string purpose = " to read " + std::string{about(parameter).name} + " from; ";
  if (found.size() != 1) {
    throw std::invalid_argument(
        std::string{found.empty() ? "there is no" : "there is more than one"} + " column " +
        in_quotes(heading) + purpose + list_headings(head_));
  }
  if (std::ranges::count(candidates_, found[0], &Column::index) > 0) {
    throw std::invalid_argument("column " + in_quotes(heading) + " is chosen for two parameters");
  }
  add(found[0],
      {parameter, Rank::chosen, unit_at_end(headings[found[0]], about(parameter).dimension)});
}

/// Only to a column that has none yet.
void HeaderRows::add_meanings(std::size_t index, const std::string& text, Rank at_best) {
  std::vector<Meaning> meanings = read_heading(text);
  if (meanings.empty() || std::ranges::count(candidates_, index, &Column::index) > 0) return;
  for (Meaning& meaning : meanings) {
    meaning.rank = std::max(meaning.rank, at_best);
    if (wanted_.has(meaning.parameter)) add(index, meaning);
  }
}

void HeaderRows::add(std::size_t index, const Meaning& meaning) {
  constexpr std::size_t most_candidates = 1000;
  if (candidates_.size() == most_candidates) {
    throw std::invalid_argument("the header names parameters past the limit of 1000 times");
  }
  candidates_.push_back({index, meaning.parameter, meaning.rank,
                         support::column_label(index, head_.headings[index])});
  meanings_.push_back(meaning);
}

bool HeaderRows::holds_no_data(const Row& row) const {
  if (!row.fault.empty())
    return !row.cells.empty() && std::ranges::none_of(row.cells, [](const std::string& cell) {
      return cell != "1" && holds_number(cell);
    });
  int values = 0;
  int units = 0;
  int marks_for_missing = 0;
  int texts = 0;
  for (const Column& column : candidates_) {
    const std::string& cell = row.cells[column.index];
    if (cell.empty()) continue;
    if (holds_number(cell) || find_word(column.parameter, cell)) {
      ++values;
    } else if (is_missing(cell)) {
      ++marks_for_missing;
    } else {
      ++texts;
      // Under a mere symbol, F may be false and not Fahrenheit.
      if (column.rank < Rank::symbol && read_header_cell(cell, column).kind == HeaderCell::unit)
        ++units;
    }
  }
  return values == 0 ? texts > 0 || marks_for_missing == 0 : units >= values;
}

bool HeaderRows::agrees_with_header(const Row& remark) const {
  if (remark.cells.size() != head_.headings.size() || !holds_no_data(remark)) return false;
  if (is_row_of_units(remark)) return true;
  bool agrees = false;
  for (const Column& column : candidates_) {
    const HeaderCell::Kind kind = read_header_cell(remark.cells[column.index], column).kind;
    if (kind == HeaderCell::other_name && column.rank <= Rank::name) return false;
    // A title stands in the first column, and may be anything.
    agrees |= column.index > 0 && column.rank < Rank::symbol &&
              (kind == HeaderCell::unit || kind == HeaderCell::own_name);
  }
  return agrees;
}

bool HeaderRows::is_row_of_units(const Row& row) const {
  return std::ranges::any_of(candidates_, [&row](const Column& column) {
    const HeaderCell cell = read_header_cell(row.cells[column.index], column);
    return cell.kind == HeaderCell::unit && find_unit(cell.unit_text, column.dimension());
  });
}

void HeaderRows::settle_unit(Column& column, const std::string& in_heading) const {
  std::string place = column.label;
  const auto at = [&](const Row& row) {
    place = "line " + std::to_string(row.line) + ", " + column.label;
  };
  try {
    give_unit(column, in_heading);
    std::vector<const Row*> unclear;
    for (const Row* const row : stack_) {
      at(*row);
      const std::string& text = row->cells[column.index];
      const HeaderCell cell = read_header_cell(text, column);
      if (cell.kind == HeaderCell::other_name && column.rank != Rank::chosen) {
        throw std::invalid_argument(in_quotes(text) +
                                    " names another parameter than the heading does");
      }
      if (cell.kind == HeaderCell::unknown && is_row_of_units(*row)) {
        give_unit(column, text);
      } else if (cell.kind == HeaderCell::unknown &&
                 !find_unit(cell.unit_text, column.dimension())) {
        unclear.push_back(row);
      } else {
        give_unit(column, cell.unit_text);
      }
    }
    // What is not understood may be the unit, so the column must not fall back to SI.
    for (const Row* const row : unclear) {
      if (column.unit || !column.takes_unit()) break;
      at(*row);
      const std::string& text = row->cells[column.index];
      const std::string at_end = read_header_cell(text, column).unit_text;
      give_unit(column, at_end.empty() && could_be_unit(*row, column.index) ? text : at_end);
    }
  } catch (const std::invalid_argument& error) {
    column.fault = place + ": " + error.what();
  }
}

void HeaderRows::settle_units() {
  std::vector<Column> settled;
  for (std::size_t i = 0; i < candidates_.size(); ++i) {
    Column column = candidates_[i];
    const Meaning& meaning = meanings_[i];
    settle_unit(column, meaning.unit);
    const bool has_needed_unit = column.unit && column.unit->dimension == meaning.only_with;
    if (meaning.only_with != Dimension::none && !has_needed_unit) continue;
    // t (s) is a time, and no temperature with a bad unit.
    const bool is_another_quantity =
        !column.fault.empty() && !read_unit(plain_spelling(meaning.unit)).empty();
    if (column.rank == Rank::symbol && is_another_quantity) continue;
    // The unit has shown which meaning holds.
    if (meaning.only_with != Dimension::none) {
      std::erase_if(settled, [&](const Column& other) { return other.index == column.index; });
    }
    settled.push_back(column);
  }
  candidates_ = std::move(settled);
}

}  // namespace capdip::cases
