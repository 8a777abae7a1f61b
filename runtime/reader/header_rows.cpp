#include "runtime/reader/header_rows.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/catalogue/inputs.hpp"
#include "runtime/reader/column_units.hpp"
#include "runtime/reader/error_headings.hpp"
#include "runtime/units/unit_grammar.hpp"

namespace capdip::cases {

using support::in_quotes;
using support::Row;

std::string list_headings(const support::TableHead& head) {
  return "the header has: " + support::abridged(support::joined(head.headings, " | "), 300);
}

std::size_t find_heading(const support::TableHead& head, const std::string& heading,
                         std::string_view purpose) {
  const std::vector<std::string>& headings = head.headings;
  const bool is_there_exactly = std::ranges::count(headings, heading) > 0;
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < headings.size(); ++index) {
    if (is_there_exactly ? headings[index] == heading : is_heading(headings[index], heading))
      found.push_back(index);
  }
  if (found.size() == 1) return found[0];
  throw std::invalid_argument(
      std::string{found.empty() ? "there is no" : "there is more than one"} + " column " +
      in_quotes(heading) + " to read " + std::string{purpose} + " from; " + list_headings(head));
}

HeaderRows::HeaderRows(const support::TableHead& head, const TableRequest& request,
                       const Names& names)
    : head_(head), wanted_(request.wanted()) {
  for (const auto& [parameter, heading] : request.choices) {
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
    if (is_row_of_units(*row, candidates_)) continue;
    for (std::size_t index = 0; index < head.headings.size(); ++index) {
      add_meanings(index, row->cells[index], Rank::synonym);
    }
  }
  for (const auto& [owner, heading] : request.error_choices) {
    if (!heading.empty()) reserved_.push_back(find_heading(head, heading, "an error"));
  }
  for (const std::string& heading : request.reserved)
    reserved_.push_back(find_heading(head, heading, "a claim"));
  settle_units(request, names);
}

void HeaderRows::add_choice(Parameter parameter, const std::string& heading) {
  const std::size_t index = find_heading(head_, heading, about(parameter).name);
  if (std::ranges::count(candidates_, index, &Column::index) > 0) {
    throw std::invalid_argument("column " + in_quotes(heading) + " is chosen for two parameters");
  }
  // The % of "95% CI" is no unit.
  const auto error = read_error_heading(head_.headings[index]);
  const std::string text =
      error && error->has_other_level ? " " + error->rest : head_.headings[index];
  add(index, {parameter, Rank::chosen, unit_of_heading(text, about(parameter).dimension)});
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
                         support::column_label(index, head_.headings[index]), meaning.unit});
  meanings_.push_back(meaning);
}

bool HeaderRows::holds_no_data(const Row& row) const {
  if (row.fault.empty() && is_row_of_dashes(row)) return true;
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
  if (is_row_of_units(remark, candidates_)) return true;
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

UnitSources HeaderRows::sources(const TableRequest& request, const Names& names) const {
  const auto& rows = head_.first_rows;
  const auto sound = std::ranges::find(rows.begin() + static_cast<std::ptrdiff_t>(leading_),
                                       rows.end(), "", &Row::fault);
  return {head_, stack_, sound == rows.end() ? nullptr : &*sound, candidates_, request, names};
}

void HeaderRows::settle_units(const TableRequest& request, const Names& names) {
  const UnitSources sources = this->sources(request, names);
  std::vector<Column> settled;
  for (std::size_t i = 0; i < candidates_.size(); ++i) {
    Column column = candidates_[i];
    const Meaning& meaning = meanings_[i];
    if (std::ranges::count(reserved_, column.index) > 0) continue;
    take_unit_from_table(column, sources);
    // t (s) is a time, and no temperature with a bad unit.
    const bool is_another_quantity = !find_unit(meaning.unit.text, column.dimension()) &&
                                     !read_unit(plain_spelling(meaning.unit.text)).empty();
    if (column.rank == Rank::symbol && is_another_quantity) continue;
    // A unit for the angle's column must not turn the capillary number into that column.
    if (meaning.only_with != Dimension::angle || column.unit) take_unit_from_user(column, sources);
    if (meaning.only_with != Dimension::none) {
      if (!column.unit || column.unit->dimension != meaning.only_with) continue;
      // The unit has shown which meaning holds.
      std::erase_if(settled, [&](const Column& other) { return other.index == column.index; });
    }
    for (const Row* const row : stack_) {
      const std::string& text = row->cells[column.index];
      if (column.rank == Rank::chosen ||
          read_header_cell(text, column).kind != HeaderCell::other_name)
        continue;
      column.fault = names.place(row->line) + ", " + column.label + ": " + in_quotes(text) +
                     " names another parameter than the heading does";
    }
    settled.push_back(column);
  }
  candidates_ = std::move(settled);
}

}  // namespace capdip::cases
