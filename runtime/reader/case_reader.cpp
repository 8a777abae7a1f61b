#include "runtime/reader/case_reader.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/reader/loose_lines.hpp"

namespace capdip::cases {
namespace {

/// These are read in place of what an output repeats. Every other column is passed on as well.
constexpr ParameterSet consumed{contact_angle, ca,    radius, diameter,        viscosity,
                                tension,       speed, force,  drag_coefficient};

int weight_of(Rank rank) {
  constexpr std::array weights{40, 40, 40, 30, 2, 1};
  return weights.at(static_cast<std::size_t>(rank));
}

}  // namespace

ParameterSet TableRequest::wanted() const {
  if (!task.unknown) return parameters_of(of_particle | of_diffusion);
  return parameters_of(of_measurement) - with_alternative(*task.unknown);
}

void TableRequest::choose(const std::string& name, const std::string& heading) {
  choices[parameter_named(support::canonical_name(name), wanted())] = heading;
}

support::HeaderRule TableRequest::header_rule(const Names& names) const {
  const auto meanings = [this](std::string_view heading) {
    std::vector<Meaning> found = read_heading(heading);
    std::erase_if(found,
                  [this](const Meaning& meaning) { return !wanted().has(meaning.parameter); });
    for (const auto& [parameter, chosen] : choices) {
      if (!chosen.empty() && is_heading(heading, chosen)) found = {{parameter, Rank::chosen}};
    }
    return found;
  };
  const auto weight = [meanings](std::string_view heading) {
    int most = 0;
    for (const Meaning& meaning : meanings(heading)) most = std::max(most, weight_of(meaning.rank));
    return most;
  };
  const auto suffices = [this, meanings](const std::vector<std::string>& headings) {
    ParameterSet given = flags.given();
    for (const std::string& heading : headings) {
      for (const Meaning& meaning : meanings(heading)) given.add(meaning.parameter);
    }
    return task.is_met_by(given);
  };
  const std::string expectation =
      task.unknown
          ? "'drag_coefficient' or 'diffusion'"
          : "'contact_angle' and either 'ca' or 'radius', 'viscosity', 'tension' and 'speed'";
  return {weight, expectation + "; or " + names.how_to_choose(), suffices};
}

CaseReader::CaseReader(const support::TableHead& head, const TableRequest& request,
                       const Names& names)
    : head_(head), task_(request.task), flags_(request.flags), names_(names) {
  // A fault of the flags alone is not blamed on the rows.
  Case::require_possible(flags_, names);
  const HeaderRows rows{head, request.wanted(), request.choices};
  ChosenColumns chosen = choose_columns(head, rows, flags_, request.task, names_);
  columns_ = std::move(chosen.columns);
  std::ranges::sort(columns_, {}, &Column::index);
  auxiliary_ = chosen.auxiliary;
  optional_ = auxiliary_ | defaulted_parameters() | ParameterSet{upper_viscosity, uncertainty};
  form_ = chosen.form;
  for (std::size_t index = 0; index < head.headings.size(); ++index) {
    const auto column = std::ranges::find(columns_, index, &Column::index);
    const bool is_consumed =
        column != columns_.end() && consumed.has(column->parameter) && !request.task.unknown;
    if (!head.headings[index].empty() && !is_consumed) passed_.push_back(index);
  }
  const LooseLines loose = examine_loose_lines(head, rows, columns_);
  header_rows_ = loose.header_rows;
  for (const std::string& warning : chosen.warnings) warnings_.note_about_table(warning);
  for (const std::string& warning : loose.warnings) warnings_.note_about_table(warning);
}

bool CaseReader::is_header_again(const support::Row& row) const {
  if (row.cells.size() != head_.headings.size()) return false;
  for (const Column& column : columns_) {
    if (holds_number(row.cells[column.index]) && row.cells[column.index] != "1") return false;
  }
  std::vector<HeaderCell> cells;
  bool repeats = false;
  for (const Column& column : columns_) {
    const std::string& text = row.cells[column.index];
    const bool is_same = text == head_.headings[column.index];
    cells.push_back(is_same ? HeaderCell{HeaderCell::own_name} : read_header_cell(text, column));
    const HeaderCell::Kind kind = cells.back().kind;
    // A comment is a header only if all of it is.
    if (row.is_remark && kind == HeaderCell::unknown) return false;
    repeats = repeats || kind == HeaderCell::own_name || kind == HeaderCell::unit;
  }
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Column& column = columns_[i];
    const bool is_unknown_unit =
        repeats && cells[i].kind == HeaderCell::unknown && !column.unit && column.takes_unit();
    if (!contradicts(cells[i], column) && !is_unknown_unit) continue;
    throw AnotherTable(names_.place(row.line) + " is a header that gives " + column.label +
                       " another meaning, " + support::in_quotes(row.cells[column.index]) +
                       ", so the rows below it are not read; save them as a table of their own");
  }
  return repeats;
}

void CaseReader::read_cell(const std::string& cell, const Column& column, Inputs& inputs) {
  const Parameter parameter = column.parameter;
  try {
    inputs.read(parameter, head_.decimal_mark.with_point(cell), column.unit);
  } catch (const std::logic_error& error) {
    const bool is_blank = is_missing(cell);
    if (!auxiliary_.has(parameter) && !(is_blank && optional_.has(parameter))) {
      if (is_blank) throw MissingValue{column.index, error.what()};
      throw support::CellError{column.index, error.what()};
    }
    const auto describe = [&] {
      return column.label + (is_blank ? " has no value" : std::string{": "} + error.what()) +
             ", so the row is evaluated without it";
    };
    warnings_.note(Concern::cell_left_out, describe, parameter);
  }
}

std::optional<Inputs> CaseReader::read(const support::Row& row) {
  if (is_header_again(row)) return std::nullopt;
  warnings_.at_line(row.line);
  Inputs inputs = flags_;
  for (const Column& column : columns_) read_cell(row.cells[column.index], column, inputs);
  warnings_.examine(inputs);
  return inputs;
}

}  // namespace capdip::cases
