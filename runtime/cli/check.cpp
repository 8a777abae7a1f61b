// check sets the numbers of a published table beside the solver's.
#include <functional>
#include <iostream>

#include "runtime/cli/single_case.hpp"
#include "runtime/results/accuracy.hpp"
#include "runtime/results/case_table.hpp"
#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/table_writer.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

/// A claim is OUTPUT or OUTPUT=HEADING.
std::string output_of(const std::string& claim) { return claim.substr(0, claim.find('=')); }
std::string heading_of(const std::string& claim) { return claim.substr(claim.find('=') + 1); }

struct Printed {
  double value;
  /// The value may be off by half of its last digit, or by its error bar.
  double rounding;
};

Printed read_printed(const std::string& text) {
  const Value value = parse_quantity(text, Dimension::none);
  // The same number with the digits 0.0…01 is one unit of its last place.
  std::string unit = text;
  const std::size_t start = unit.find_first_of("0123456789");
  const std::size_t end = std::min(unit.find_first_not_of("0123456789.", start), unit.size());
  for (std::size_t i = start; i < end; ++i) unit[i] = unit[i] == '.' ? '.' : '0';
  unit[unit.rfind('0', end - 1)] = '1';
  return {value.number,
          std::max(std::abs(parse_quantity(unit, Dimension::none).number) / 2, value.error)};
}

struct Comparison {
  /// The value is in the table's own normalisation.
  double computed;
  bool matches;
  /// The table has more digits than the model is good for.
  bool has_unchecked_digits;
};

class Checker {
 public:
  Checker(const CheckArguments& arguments, CaseReader& reader, const support::TableHead& head)
      : arguments_(arguments), reader_(reader), head_(head), cases_(reader) {
    Form with_ca = reader.form();
    with_ca.add(ca, Dimension::none);
    for (const std::string& claim : arguments.claims) {
      const std::string name = output_of(claim);
      const Outputs<Results> allowed = select_outputs<Results>(with_ca, {name}, reader.names());
      outputs_.push_back(*std::ranges::find(allowed, name, &Output<Results>::name));
      if (outputs_.back().words_of)
        throw std::invalid_argument("--claim: " + name + " is no number");
      columns_.push_back(find_heading(head, heading_of(claim), name));
    }
    alternatives_ = alternatives_to(
        arguments.convention, std::ranges::count(outputs_, "drag_coefficient",
                                                 &Output<Results>::name) == std::ssize(outputs_));
    for (std::size_t index = 0; index < head.headings.size(); ++index) {
      if (!head.headings[index].empty() && std::ranges::count(columns_, index) == 0)
        others_.push_back(index);
    }
  }

  [[nodiscard]] std::vector<std::string> headings() const {
    return with_passed({"quantity", "printed", "computed", "relative_difference", "status"},
                       others_, reader_);
  }

  void check(const support::Row& row, support::TableWriter& table) {
    const std::optional<Inputs> read = reader_.read(row);
    if (!read) return;
    const Inputs inputs = preferring_all_angles(*read);
    for (std::size_t claim = 0; claim < outputs_.size(); ++claim) {
      if (!is_missing(row.cells[columns_[claim]])) check_claim(inputs, claim, row, table);
    }
    reader_.warnings().examine(case_of(inputs, arguments_.convention, false));
  }

  [[nodiscard]] bool has_checked() const { return largest_.has_value(); }

  /// Returns whether every claim matched.
  [[nodiscard]] bool conclude() const {
    if (!largest_) throw std::invalid_argument("the table has no value to check");
    if (has_mismatch_ && !alternatives_.empty())
      support::report_note("every row would match if " + alternatives_.front().advice);
    support::report_note("the largest relative difference is " + detail::show(largest_->first, 3) +
                         ", for " + largest_->second);
    return !has_mismatch_;
  }

 private:
  /// A tilt or a height with no Ca is taken per unit of Ca.
  Case case_of(Inputs inputs, const Convention& convention, bool needs_ca) {
    if (convention.is_angle_through_upper && inputs.has(contact_angle))
      inputs.set(contact_angle, 180 - inputs[contact_angle].number);
    if (needs_ca && !Form{inputs}.known().has(ca)) inputs.set(ca, 1);
    return cases_.case_of(inputs);
  }

  Comparison compare(const Inputs& inputs, const Output<Results>& output, const Printed& printed,
                     const Convention& convention) {
    const Case given = case_of(inputs, convention, output.needs.has(ca));
    given.form().require_known(output.needs, reader_.names());
    const double unit =
        convention.factor * (convention.is_per_total_viscosity ? 1 + given[viscosity_ratio] : 1);
    const double computed = output.compute({given}) / unit;
    const double allowed = std::max(printed.rounding, arguments_.tolerance * std::abs(computed));
    const double error = stated_error(output, given) / std::abs(unit);
    return {computed, std::abs(printed.value - computed) <= allowed + error, allowed < error};
  }

  void check_claim(const Inputs& inputs, std::size_t claim, const support::Row& row,
                   support::TableWriter& table) {
    const Output<Results>& output = outputs_[claim];
    const std::string& cell = row.cells[columns_[claim]];
    const Printed printed = read_cell(cell, columns_[claim]);
    std::erase_if(alternatives_, [&](const Alternative& other) {
      try {
        return !compare(inputs, output, printed, other.convention).matches;
      } catch (const std::logic_error&) {
        return true;  // The other angle may lie beyond the model's range.
      }
    });
    const auto [computed, matches, has_unchecked_digits] =
        compare(inputs, output, printed, arguments_.convention);
    has_mismatch_ |= !matches;
    if (matches && has_unchecked_digits) {
      const auto describe = [&] {
        return "the last digits of " + std::string{output.name} +
               " lie beyond the accuracy of the model, and were not checked";
      };
      reader_.warnings().note(Concern::unchecked_digits, describe, static_cast<unsigned>(claim));
    }
    const double difference =
        printed.value == computed ? 0 : (printed.value - computed) / std::abs(computed);
    if (!largest_ || std::abs(difference) > std::abs(largest_->first))
      largest_ = {difference, std::string{output.name} + " on " + reader_.names().place(row.line)};
    std::vector<support::Cell> cells{support::Verbatim{output.name}, support::Text{cell}, computed,
                                     difference, support::Verbatim{matches ? "match" : "mismatch"}};
    for (const std::size_t index : others_) cells.emplace_back(support::Text{row.cells[index]});
    table.row(cells);
  }

  [[nodiscard]] Printed read_cell(const std::string& cell, std::size_t column) const {
    try {
      return read_printed(head_.decimal_mark.with_points(cell));
    } catch (const std::logic_error& error) {
      throw support::CellError{column, error.what()};
    }
  }

  const CheckArguments& arguments_;
  CaseReader& reader_;
  const support::TableHead& head_;
  RowCases cases_;
  Outputs<Results> outputs_;
  std::vector<std::size_t> columns_;
  std::vector<std::size_t> others_;
  /// Under each of these, every claim so far matches.
  std::vector<Alternative> alternatives_;
  bool has_mismatch_ = false;
  std::optional<std::pair<double, std::string>> largest_;
};

}  // namespace

int run_check(const Arguments& arguments) {
  TableRequest request = request_of(arguments, Task::results());
  for (const std::string& claim : arguments.check.claims)
    request.reserved.push_back(heading_of(claim));
  return with_table(
      arguments, request, [&](const TableRequest& /*same*/, support::TableReader& reader) {
        CaseReader cases{reader.head(), request, Names::flags()};
        Checker checker{arguments.check, cases, reader.head()};
        support::TableWriter table{std::cout, arguments.format, checker.headings()};
        const bool is_whole = read_rows(reader, cases, [&](const support::Row& row) {
          table.catch_up();
          checker.check(row, table);
        });
        table.finish();
        support::require_written(std::cout.flush());
        report(cases.finish());
        if (!is_whole && !checker.has_checked()) return support::exit_check_failed;
        return checker.conclude() && is_whole ? support::exit_done : support::exit_check_failed;
      });
}

}  // namespace capdip::cli
