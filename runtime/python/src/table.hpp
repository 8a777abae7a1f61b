// capdip.evaluate, capdip.infer and capdip.moduli read a table in memory as --input reads a file.
#pragma once

#include <map>
#include <string>
#include <variant>
#include <vector>

#include "runtime/python/src/call.hpp"
#include "runtime/results/case_table.hpp"
#include "runtime/results/whole_table.hpp"

namespace capdip::python {

class Table {
 public:
  using Texts = std::vector<std::string>;
  using Columns = std::map<std::size_t, std::variant<Floats, Texts>>;

  /// `first_rows` start with `added` ones, of names, that are no rows of the table.
  Table(Texts headings, const std::vector<Texts>& first_rows, long added,
        const TableRequest& request, const Asked& asked);

  [[nodiscard]] const CaseReader& cases() const { return cases_; }
  [[nodiscard]] Texts headings() const;

  /// For each output, its words; empty for a number.
  [[nodiscard]] std::vector<Texts> words() const;

  /// `columns` are those that the table reads and those of text, from row `first` up to `end`.
  /// Returns the row of each result, an array for each output, and the warnings. A row with a
  /// missing value gives NaN, and so does a bad one that is skipped.
  nb::tuple evaluate(const Columns& columns, long first, long end, bool skips_bad_rows);

  /// Takes the same, for displacements or for rows that are pooled. Returns the headings, the rows
  /// of results, the table's row for each if they have one, and the warnings.
  nb::tuple evaluate_whole(const Columns& columns, long first, long end, bool skips_bad_rows);

 private:
  using AnyTable = std::variant<CaseTable<Results>, CaseTable<Inference>>;

  /// Calls `handle` with each row, and then `done` unless a bad row has ended the call.
  void for_each_row(const Columns& columns, long first, long end, bool skips_bad_rows,
                    const std::function<void(const support::Row&)>& handle,
                    const std::function<void(long line)>& done);

  support::TableHead head_;
  CaseReader cases_;
  AnyTable table_;
  std::unique_ptr<WholeTable> whole_;
};

void define_table(nb::module_& module);

}  // namespace capdip::python
