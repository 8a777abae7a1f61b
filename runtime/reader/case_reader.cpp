#include "runtime/reader/case_reader.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/reader/loose_lines.hpp"
#include "runtime/reader/unread_columns.hpp"

namespace capdip::cases {
namespace {

/// These are read in place of what an output repeats. Every other column is passed on as well.
constexpr ParameterSet consumed{contact_angle, ca,    radius, diameter,        viscosity,
                                tension,       speed, force,  drag_coefficient};

}  // namespace

Value read_value(const support::TableHead& head, const support::Row& row, const Column& column,
                 const std::vector<Column>& columns, Inputs& inputs) {
  const std::string text = head.decimal_mark.with_points(row.cells[column.index]);
  inputs.read(column.parameter, text, column.unit_in(row));
  const Value value = inputs[column.parameter];
  if (value.dimension == Dimension::spread) {
    const auto measurement = std::ranges::find_if(columns, [](const Column& other) {
      return about(other.parameter).topics == of_observation && other.takes_unit();
    });
    if (measurement != columns.end())
      inputs.read(uncertainty, text, measurement->unit_of_cell(row));
  }
  return value;
}

CaseReader::CaseReader(const support::TableHead& head, const TableRequest& request,
                       const Names& names)
    : head_(head), task_(request.task), flags_(request.flags), names_(names) {
  // A fault of the flags alone is not blamed on the rows.
  Case::require_possible(flags_, names, request.has_gravity());
  const HeaderRows rows{head, request, names};
  ChosenColumns chosen = choose_columns(head, rows, request, names_);
  columns_ = std::move(chosen.columns);
  std::ranges::sort(columns_, {}, &Column::index);
  errors_ = std::move(chosen.errors);
  auxiliary_ = chosen.auxiliary;
  optional_ = auxiliary_ | ParameterSet{uncertainty};
  for (const Column& column : columns_) {
    if (is_optional(column.parameter)) optional_.add(column.parameter);
  }
  form_ = chosen.form;
  // A disk has none.
  if (form_.given().has(particle_shape)) optional_.add(contact_angle);
  for (std::size_t index = 0; index < head.headings.size(); ++index) {
    const auto column = std::ranges::find(columns_, index, &Column::index);
    const bool is_consumed =
        column != columns_.end() && consumed.has(column->parameter) && !request.task.unknown;
    if (!head.headings[index].empty() && !is_consumed) passed_.push_back(index);
    if (std::ranges::none_of(columns_, [index](const Column& read) { return read.uses(index); }))
      unread_.push_back(index);
  }
  const LooseLines loose = examine_loose_lines(head, rows, columns_, optional_, names_);
  header_rows_ = loose.header_rows;
  assumed_.emplace(head, columns_, unread_, names_);
  for (std::size_t i = 0; i < header_rows_; ++i) {
    if (!head.first_rows[i].fault.empty()) continue;
    for (const std::size_t index : unread_) assumed_->examine_cell(head.first_rows[i], index);
  }
  for (const std::string& warning : chosen.warnings) warnings_.note_about_table(warning);
  for (const std::string& warning : loose.warnings) warnings_.note_about_table(warning);
}

/// In a row of units, 1 is the unit of a pure number.
bool CaseReader::has_values(const support::Row& row) const {
  return std::ranges::any_of(columns_, [&row](const Column& column) {
    return holds_number(row.cells[column.index]) && row.cells[column.index] != "1";
  });
}

bool CaseReader::is_header_again(const support::Row& row) const {
  if (row.cells.size() != head_.headings.size() || has_values(row)) return false;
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

void CaseReader::notice(const support::Row& row) {
  assumed_->examine_line(row);
  if (row.is_remark) static_cast<void>(is_header_again(row));
}

void CaseReader::read_cell(const support::Row& row, const Column& column, Inputs& inputs) {
  const Parameter parameter = column.parameter;
  try {
    const Value value = read_value(head_, row, column, columns_, inputs);
    assumed_->note(parameter, value);
    if (value.error > 0 && task_.unknown && !form_.known().has(uncertainty)) {
      warnings_.note(Concern::error_bar_left_out, [&] {
        return column.label +
               " has an error bar, but the first rows have none, so the table has no columns for "
               "an interval; move such a row to the top";
      });
    }
  } catch (const std::logic_error& error) {
    const bool is_blank = is_missing(row.cells[column.index]);
    if (!auxiliary_.has(parameter) && !(is_blank && optional_.has(parameter))) {
      if (!has_values(row)) assumed_->examine_line(row);  // It may be a footnote.
      if (is_blank) throw MissingValue{column.index, error.what()};
      throw support::CellError{column.index, error.what()};
    }
    if (parameter != contact_angle)
      note_left_out(column, row.cells[column.index], error, parameter);
  }
}

void CaseReader::read_error_cell(const support::Row& row, const Column& column, Inputs& inputs) {
  if (!inputs.has(column.parameter)) return;
  const std::string& cell = row.cells[column.index];
  if (inputs[column.parameter].error > 0 && is_missing(cell)) return;
  try {
    if (inputs[column.parameter].error > 0)
      throw std::invalid_argument("the value has an error bar of its own");
    inputs.set_error(column.parameter, read_error(head_.decimal_mark.with_points(cell), column,
                                                  inputs[column.parameter]));
  } catch (const std::invalid_argument& error) {
    note_left_out(column, cell, error, parameter_count + column.parameter);
  }
}

void CaseReader::note_left_out(const Column& column, const std::string& cell,
                               const std::exception& error, unsigned variant) {
  const auto describe = [&] {
    return column.label + (is_missing(cell) ? " has no value" : std::string{": "} + error.what()) +
           ", so the row is evaluated without it";
  };
  warnings_.note(Concern::cell_left_out, describe, variant);
}

void CaseReader::examine_unread_cells(const support::Row& row) {
  const auto is_of_number = [](char c) {
    return support::is_digit(c) || c == '.' || c == ',' || c == '-' || c == '+' || c == 'e';
  };
  bool is_summary = false;
  for (const std::size_t index : unread_) {
    const std::string& cell = row.cells[index];
    if (std::ranges::all_of(cell, is_of_number)) continue;
    assumed_->examine_cell(row, index);
    // In a column of units, min is a minute.
    if (is_summary || !summaries_.is_label(cell) || owner_of_unit_column(heading(index))) continue;
    is_summary = true;
    summaries_.add(names_.place(row.line), cell);
  }
}

std::optional<Inputs> CaseReader::read(const support::Row& row) {
  if (is_header_again(row)) return std::nullopt;
  has_rows_ = true;
  warnings_.at_line(row.line);
  examine_unread_cells(row);
  Inputs inputs = flags_;
  for (const Column& column : columns_) {
    if (column.parameter != msd) read_cell(row, column, inputs);
  }
  for (const Column& column : errors_) read_error_cell(row, column, inputs);
  warnings_.examine(inputs);
  if (task_.unknown && inputs[uncertainty].dimension == inputs[diffusion].dimension &&
      is_vanishing(inputs[uncertainty].number, inputs[diffusion].number)) {
    const auto describe = [this] {
      return names_[uncertainty] +
             " is implausibly small; a bare one has the measurement's unit, unless " +
             names_.how_to_state(uncertainty) + " states another";
    };
    warnings_.note(Concern::implausible, describe, uncertainty);
  }
  return inputs;
}

double CaseReader::read_curve_cell(const support::Row& row, const Column& column) {
  const std::string& cell = row.cells[column.index];
  if (is_missing(cell)) return std::nan("");
  try {
    const Value value = parse_quantity(head_.decimal_mark.with_points(cell), column.dimension(),
                                       column.unit_in(row));
    assumed_->note(column.parameter, value);
    if (value.error > 0) {
      warnings_.note(Concern::error_bar_left_out, [] {
        return "error bars are not used; the bands of the moduli need a column for each bead";
      });
    }
    return value.number;
  } catch (const std::logic_error& error) {
    throw support::CellError{column.index, error.what()};
  }
}

std::optional<CaseReader::CurveRow> CaseReader::read_curve(const support::Row& row) {
  if (is_header_again(row)) return std::nullopt;
  warnings_.at_line(row.line);
  std::vector<double> numbers;
  for (const Column& column : columns_) {
    if (column.parameter == lag || column.parameter == msd)
      numbers.push_back(read_curve_cell(row, column));
  }
  if (std::ranges::all_of(numbers, [](double number) { return number == 0 || std::isnan(number); }))
    return std::nullopt;
  CurveRow found{read(row).value(), {}};
  for (std::size_t i = 0; const Column& column : columns_) {
    if (column.parameter == lag) ++i;
    if (column.parameter != msd) continue;
    const double number = found.displacements.emplace_back(numbers[i++]);
    if (number <= 0) {
      throw support::CellError{
          column.index,
          "a mean squared displacement must be positive, and this is " + detail::show(number) +
              (number == 0
                   ? "; a tracker writes 0 for a lag with no data, so leave such a cell empty"
                   : "")};
    }
    if (number > found.inputs[msd].number)
      found.inputs.set(msd, Value{number, Dimension::area, !column.unit});
  }
  warnings_.examine(found.inputs, {msd});
  return found;
}

const Warnings& CaseReader::finish() {
  if (!has_rows_) warnings_.note_about_table("no row of data was found; " + list_headings(head_));
  for (const std::string& warning : assumed_->warnings()) warnings_.note_about_table(warning);
  if (const auto warning = summaries_.warning()) warnings_.note_about_table(*warning);
  return warnings_;
}

}  // namespace capdip::cases
