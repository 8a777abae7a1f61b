// Some tables give their results only once all rows are read: pooled measurements, and
// displacements.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "runtime/reader/case_reader.hpp"

namespace capdip::cases {

struct WholeResults {
  std::vector<std::string> headings;
  /// Each row has a number for each heading.
  std::vector<std::vector<double>> rows;
  /// For displacements, each row of results belongs to one line of the table. Those from
  /// `rows_with_data` on belong to a tail of lines that have no displacement.
  std::vector<long> lines = {};
  std::size_t rows_with_data = rows.size();
};

class WholeTable {
 public:
  /// The reader's task is that of the moduli, or has an unknown. The reader must outlive the table.
  static std::unique_ptr<WholeTable> of(CaseReader& reader, const TableRequest& request);

  virtual ~WholeTable() = default;

  /// Throws what the reader throws, or a std::logic_error for a bad row.
  virtual void add(const support::Row& row) = 0;

  /// Call it once. Its warnings go to the reader. Throws a std::logic_error if there is no result.
  virtual WholeResults finish() = 0;
};

}  // namespace capdip::cases
