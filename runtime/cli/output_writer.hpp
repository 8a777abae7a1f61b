#pragma once

#include <iostream>
#include <string>
#include <vector>

#include "runtime/cli/commands.hpp"
#include "runtime/results/selection.hpp"
#include "support/table_writer.hpp"

namespace capdip::cli {

/// The columns of a command about one case.
template <class Row>
cases::Outputs<Row> outputs_of(const Arguments& arguments, const cases::Case& given) {
  return cases::select_outputs<Row>(given.form(), arguments.asked, cases::Names::flags(),
                                    given.has_model() ? given.model_word() : cases::all_angles);
}

/// Writes outputs of the catalogue to stdout.
template <class Row>
class OutputWriter {
 public:
  /// `headings` are those of the outputs, and of any text that follows them.
  OutputWriter(support::Format format, cases::Outputs<Row> outputs,
               std::vector<std::string> headings)
      : outputs_(std::move(outputs)), table_(std::cout, format, std::move(headings)) {}

  OutputWriter(support::Format format, const cases::Outputs<Row>& outputs)
      : OutputWriter(format, outputs, names_of(outputs)) {}

  OutputWriter(const Arguments& arguments, const cases::Case& given)
      : OutputWriter(arguments.format, outputs_of<Row>(arguments, given)) {}

  /// The `passed` ones of `texts` follow the outputs.
  void write(const Row& row, const std::vector<std::string>& texts = {},
             const std::vector<std::size_t>& passed = {}) {
    cells_.clear();
    for (const cases::Output<Row>& output : outputs_) {
      if (output.words_of) {
        cells_.emplace_back(support::Verbatim{output.word(row)});
      } else {
        cells_.emplace_back(output.value(row));
      }
    }
    for (const std::size_t index : passed) cells_.emplace_back(support::Text{texts[index]});
    table_.row(cells_);
  }

  void catch_up() { table_.catch_up(); }
  void finish() { table_.finish(); }

 private:
  cases::Outputs<Row> outputs_;
  support::TableWriter table_;
  std::vector<support::Cell> cells_;
};

}  // namespace capdip::cli
