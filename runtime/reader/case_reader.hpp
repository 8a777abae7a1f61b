// A table of cases, or of measurements, read row by row into checked values.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/evaluate/warnings.hpp"
#include "runtime/reader/columns.hpp"
#include "support/reader/header_rule.hpp"

namespace capdip::cases {

/// What a table is read for.
struct TableRequest {
  Task task;
  /// They hold for every row.
  Inputs flags;
  ColumnChoices choices;

  /// The parameters that a column may hold.
  [[nodiscard]] ParameterSet wanted() const;
  /// Throws std::invalid_argument unless `name` is one of them.
  void choose(const std::string& name, const std::string& heading);
  /// It refers to this request.
  [[nodiscard]] support::HeaderRule header_rule(const Names& names) const;
};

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

  [[nodiscard]] const Task& task() const { return task_; }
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

  /// The columns that follow the outputs, unchanged.
  [[nodiscard]] const std::vector<std::size_t>& passed() const { return passed_; }

  /// The flags with the row's values; nothing for a repeated header. Throws a std::logic_error for
  /// a bad row, or AnotherTable.
  std::optional<Inputs> read(const support::Row& row);

  /// Throws AnotherTable if the comment is a different header.
  void examine_remark(const support::Row& remark) const {
    static_cast<void>(is_header_again(remark));
  }

  [[nodiscard]] Warnings& warnings() { return warnings_; }

 private:
  [[nodiscard]] bool is_header_again(const support::Row& row) const;
  void read_cell(const std::string& cell, const Column& column, Inputs& inputs);

  const support::TableHead& head_;
  Task task_;
  Inputs flags_;
  Names names_;
  Warnings warnings_{names_};
  std::vector<Column> columns_;
  Form form_;
  /// Their cells may be empty.
  ParameterSet optional_;
  ParameterSet auxiliary_;
  std::vector<std::size_t> passed_;
  std::size_t header_rows_ = 0;
};

}  // namespace capdip::cases
