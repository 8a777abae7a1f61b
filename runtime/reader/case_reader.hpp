// A table of cases, or of measurements, read row by row into checked values.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/evaluate/warnings.hpp"
#include "runtime/reader/assumed_units.hpp"
#include "runtime/reader/columns.hpp"
#include "runtime/reader/summary_rows.hpp"

namespace capdip::cases {

class CaseReader {
 public:
  /// A cell that is needed is empty, or holds a mark such as NA.
  struct MissingValue : support::CellError {
    using CellError::CellError;
  };

  /// A second header differs from the first, so no more rows can be read.
  struct AnotherTable : std::runtime_error {
    using runtime_error::runtime_error;
  };

  /// Throws std::invalid_argument if the header and the flags together make no case.
  CaseReader(const support::TableHead& head, const TableRequest& request, const Names& names);
  CaseReader(const CaseReader&) = delete;
  CaseReader& operator=(const CaseReader&) = delete;
  ~CaseReader() = default;

  /// How many of the first rows belong to the header.
  [[nodiscard]] std::size_t header_rows() const { return header_rows_; }

  /// Of the flags and the columns together. It has an uncertainty if the first rows have error
  /// bars.
  [[nodiscard]] const Form& form() const { return form_; }
  /// They speak of a parameter as the column that holds it.
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] const std::string& heading(std::size_t index) const {
    return head_.headings[index];
  }

  /// Those that are read.
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

  /// Each holds the error of its parameter.
  [[nodiscard]] const std::vector<Column>& errors() const { return errors_; }

  /// The columns that follow the outputs, unchanged.
  [[nodiscard]] const std::vector<std::size_t>& passed() const { return passed_; }

  /// The flags with the row's values; nothing for a repeated header. Throws a std::logic_error for
  /// a bad row, or AnotherTable.
  std::optional<Inputs> read(const support::Row& row);

  /// Each bead has a displacement in m², or NaN. The inputs have the rest of the row.
  struct CurveRow {
    Inputs inputs;
    std::vector<double> displacements;
  };
  /// The same for a table of displacements. It also gives nothing for a row that only says that no
  /// bead moves in no time.
  std::optional<CurveRow> read_curve(const support::Row& row);

  /// For a comment or a faulty row. Throws AnotherTable if a comment is a different header.
  void notice(const support::Row& row);

  [[nodiscard]] Warnings& warnings() { return warnings_; }
  /// Call it once, after the last row: it adds the warnings that take the whole table to settle.
  const Warnings& finish();

 private:
  [[nodiscard]] bool has_values(const support::Row& row) const;
  [[nodiscard]] bool is_header_again(const support::Row& row) const;
  void read_cell(const support::Row& row, const Column& column, Inputs& inputs);
  /// Returns NaN for an empty cell.
  double read_curve_cell(const support::Row& row, const Column& column);
  void read_error_cell(const support::Row& row, const Column& column, Inputs& inputs);
  void note_left_out(const Column& column, const std::string& cell, const std::exception& error,
                     unsigned variant);
  void examine_unread_cells(const support::Row& row);

  const support::TableHead& head_;
  Task task_;
  Inputs flags_;
  Names names_;
  Warnings warnings_{names_};
  std::vector<Column> columns_;
  std::vector<Column> errors_;
  Form form_;
  /// Their cells may be empty.
  ParameterSet optional_;
  ParameterSet auxiliary_;
  std::vector<std::size_t> passed_;
  std::vector<std::size_t> unread_;
  std::size_t header_rows_ = 0;
  bool has_rows_ = false;
  std::optional<AssumedUnits> assumed_;
  SummaryRows summaries_;
};

/// Sets the parameter of one of the `columns` from its cell. Returns the value as the cell has it,
/// before a bare uncertainty takes the unit of the measurement. Throws a std::logic_error.
Value read_value(const support::TableHead& head, const support::Row& row, const Column& column,
                 const std::vector<Column>& columns, Inputs& inputs);

}  // namespace capdip::cases
