// A table of cases, or of measurements, read row by row.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/catalogue/selection.hpp"
#include "runtime/reader/columns.hpp"
#include "support/reader/header_rule.hpp"

namespace capdip::cases {

/// What a table is read for.
struct TableRequest {
  Task task;
  /// They hold for every row.
  Inputs flags;
  ColumnChoices choices;
  Asked asked = {};

  /// The parameters that a column may hold.
  [[nodiscard]] ParameterSet wanted() const;
  /// Throws std::invalid_argument unless `name` is one of them.
  void choose(const std::string& name, const std::string& heading);
  /// It refers to this request.
  [[nodiscard]] support::HeaderRule header_rule(const Names& names) const;
};

class CaseTable {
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
  CaseTable(const support::TableHead& head, const TableRequest& request, const Names& names);
  CaseTable(const CaseTable&) = delete;
  CaseTable& operator=(const CaseTable&) = delete;
  ~CaseTable() = default;

  /// How many of the first rows belong to the header.
  [[nodiscard]] std::size_t header_rows() const { return header_rows_; }

  /// The outputs that the columns allow, but for those that a passed column repeats.
  template <class Row>
  [[nodiscard]] Outputs<Row> outputs() const {
    Outputs<Row> shown = select_outputs<Row>(form_, asked_, names_);
    std::erase_if(shown, [this](const Output<Row>& output) { return is_passed_on(output.name); });
    return shown;
  }

  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

  /// The columns that follow the outputs, unchanged.
  [[nodiscard]] const std::vector<std::size_t>& passed() const { return passed_; }

  /// Those of the outputs, and then of the passed columns, changed only where two would be the
  /// same.
  template <class Row>
  [[nodiscard]] std::vector<std::string> headings() const {
    return with_passed_headings(names_of(outputs<Row>()));
  }

  /// Calls `write` with each Results or Inference of the row, of which a repeated header has none.
  /// Throws a std::logic_error for a bad row, or AnotherTable.
  template <class Row, class Write>
  void evaluate(const support::Row& row, const Write& write) {
    if (is_header_again(row)) return;
    const Inputs inputs = read(row);
    const Form form{inputs};
    form.require_convertible(names_);
    const Case given{form, inputs, names_};
    if constexpr (std::is_same_v<Row, Inference>) {
      for (const InferredAngle& found : infer_angles(inputs, given, warnings_))
        write(Inference{given, found});
    } else {
      write(Results{given});
      warnings_.examine(given);
      warnings_.examine_results(given);
    }
  }

  /// Throws AnotherTable if the comment is a different header.
  void examine_remark(const support::Row& remark) const {
    static_cast<void>(is_header_again(remark));
  }

  [[nodiscard]] Warnings& warnings() { return warnings_; }

 private:
  [[nodiscard]] bool is_header_again(const support::Row& row) const;
  Inputs read(const support::Row& row);
  void read_cell(const std::string& cell, const Column& column, Inputs& inputs);
  [[nodiscard]] bool is_passed_on(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> with_passed_headings(std::vector<std::string> all) const;

  const support::TableHead& head_;
  Inputs flags_;
  Names names_;
  Warnings warnings_{names_};
  std::vector<Column> columns_;
  Form form_;
  Asked asked_;
  /// Their cells may be empty.
  ParameterSet optional_;
  ParameterSet auxiliary_;
  std::vector<std::size_t> passed_;
  std::size_t header_rows_ = 0;
};

}  // namespace capdip::cases
