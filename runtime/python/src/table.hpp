// capdip.evaluate: a table in memory, read as `eval --input` reads a file.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "runtime/evaluate/case_table.hpp"
#include "runtime/python/src/call.hpp"

namespace capdip::python {

class Table {
 public:
  using Texts = std::vector<std::string>;

  /// `first_rows` start with `added` ones, of names and units, that are no rows of the table.
  Table(Texts headings, const std::vector<Texts>& first_rows, long added, const nb::dict& settings,
        const std::map<std::string, std::string>& choices, const Asked& asked);

  [[nodiscard]] const CaseReader& cases() const { return cases_; }
  [[nodiscard]] Texts headings() const { return table_.headings(); }

  /// For each output, its words; empty for a number.
  [[nodiscard]] std::vector<Texts> words() const;

  /// `columns` are those that the table reads, without the `skipped` rows of its header. A row with
  /// a missing value gives NaN. Returns the warnings.
  Texts evaluate(const std::map<std::size_t, std::variant<Numbers, Texts>>& columns, long skipped,
                 const ResultLines& results);

 private:
  support::TableHead head_;
  CaseReader cases_;
  CaseTable<Results> table_;
};

void define_table(nb::module_& module);

}  // namespace capdip::python
