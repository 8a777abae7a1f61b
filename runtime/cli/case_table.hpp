// Reads cases from the rows of a spreadsheet.
#pragma once

#include <string>
#include <vector>

#include "runtime/cli/case.hpp"
#include "support/table_reader.hpp"

namespace capdip::cli {

support::HeaderRule case_header_rule();

class CaseTable {
 public:
  /// Flags supply what the table has no column for. Consumes a row of units below the header.
  CaseTable(support::TableReader& reader, const Parameters& flags, const Settings& settings);

  /// Throws a support::CellError for a bad cell.
  [[nodiscard]] Parameters parameters(const support::Row& row) const;

  /// Harmless parameters of the kind that every row has.
  [[nodiscard]] Parameters specimen() const;

  /// The columns that hold no parameter.
  [[nodiscard]] const std::vector<std::size_t>& other_columns() const { return other_columns_; }

 private:
  struct Column {
    std::size_t index;
    Parameter parameter;
    Unit unit;
    bool has_unit;
  };

  void read_unit_row(support::TableReader& reader);

  const support::DecimalMark& decimal_mark_;
  const Parameters& flags_;
  const Settings& settings_;
  std::vector<Column> columns_;
  std::vector<std::size_t> other_columns_;
};

}  // namespace capdip::cli
