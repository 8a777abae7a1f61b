// The results of a table of cases, or of measurements, row by row.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "runtime/reader/case_reader.hpp"
#include "runtime/results/selection.hpp"

namespace capdip::cases {

/// Appends the headings of the `passed` columns, changed only where two would be the same.
inline std::vector<std::string> with_passed(std::vector<std::string> headings,
                                            const std::vector<std::size_t>& passed,
                                            const CaseReader& reader) {
  std::set<std::string> taken{headings.begin(), headings.end()};
  for (const std::size_t index : passed) {
    std::string heading = reader.heading(index);
    while (!taken.insert(heading).second) heading += "_" + std::to_string(index + 1);
    headings.push_back(heading);
  }
  return headings;
}

/// Makes the inputs of each row into a case. The cases of one table share their solves.
class RowCases {
 public:
  explicit RowCases(const CaseReader& reader) : reader_(reader) {}

  /// Throws a std::logic_error for a bad case.
  Case case_of(const Inputs& inputs) {
    if (!last_form_.is_of(inputs)) last_form_ = Form{inputs, reader_.form().unknown()};
    last_form_.require_convertible(reader_.names());
    if (last_form_.given().has(particle_shape) || !last_form_.known().has(contact_angle)) {
      last_form_.require_no_conflict(reader_.names(),
                                     last_form_.given() - ParameterSet{contact_angle});
      last_form_.require_known({contact_angle}, reader_.names());
    }
    return {last_form_, inputs, reader_.names(), evaluator_};
  }

 private:
  const CaseReader& reader_;
  Form last_form_;
  SharedEvaluator evaluator_ = std::make_shared<detail::Evaluator>();
};

/// Row is Results or Inference.
template <class Row>
class CaseTable {
 public:
  /// Throws std::invalid_argument if the columns do not allow an output that is asked for.
  CaseTable(CaseReader& reader, const Asked& asked)
      : reader_(reader), outputs_(select_outputs<Row>(reader.form(), asked, reader.names())) {
    // A setting that is passed through needs no echo, unless that is asked for.
    std::erase_if(outputs_, [&](const Output<Row>& output) {
      return std::ranges::count(asked, output.name) == 0 &&
             std::ranges::any_of(reader.columns(), [&](const Column& column) {
               return (is_optional(column.parameter) || column.parameter == relative_density) &&
                      about(column.parameter).name == output.name &&
                      reader.heading(column.index) == output.name;
             });
    });
  }

  [[nodiscard]] const Outputs<Row>& outputs() const { return outputs_; }

  [[nodiscard]] std::vector<std::string> headings() const {
    return with_passed(names_of(outputs_), reader_.passed(), reader_);
  }

  /// Calls `write` with each result of the row: none for a repeated header, and perhaps several
  /// for a measurement. Throws what the reader throws, or a std::logic_error for a bad case.
  template <class Write>
  void evaluate(const support::Row& row, const Write& write) {
    const std::optional<Inputs> inputs = reader_.read(row);
    if (!inputs) return;
    Warnings& warnings = reader_.warnings();
    const Case given = cases_.case_of(*inputs);
    if constexpr (std::is_same_v<Row, Inference>) {
      for (const Estimate& found : infer(*inputs, given, warnings))
        write(Inference{found.completed, found});
    } else {
      write(Results{given});
      warnings.examine_results(given);
    }
    warnings.examine(given);
  }

 private:
  CaseReader& reader_;
  Outputs<Row> outputs_;
  RowCases cases_{reader_};
};

}  // namespace capdip::cases
