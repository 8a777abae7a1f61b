#include "generator/verify/verifier.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "generator/verify/claim.hpp"
#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/reader/parameter_headings.hpp"
#include "support/table_writer.hpp"
#include "support/text.hpp"

namespace capdip::gen {
namespace {

using support::CellError;

constexpr std::array<std::string_view, 5> index_columns{"nu", "k", "n", "m", "terms"};
constexpr std::array<std::string_view, 6> other_columns{"where", "quantity",   "printed",
                                                        "slip",  "correction", "note"};

bool is_claims_heading(std::string_view heading) {
  const std::string name = support::canonical_name(heading);
  return std::ranges::count(index_columns, name) + std::ranges::count(other_columns, name) > 0;
}

/// Returns whether the heading names a parameter of the models, which could change what is claimed.
/// A lone Latin letter may be anything, and does not count.
bool names_a_parameter(std::string_view heading) {
  const auto key_of = [](std::string_view text) {
    return support::joined(support::words_in(text), "_") + "_";
  };
  const std::string key = key_of(heading);
  const auto starts_heading = [&](std::string_view name) {
    return key_of(name).size() > 2 && key.starts_with(key_of(name));
  };
  const auto is_named = [&](const support::ParameterHeadings& known) {
    return known.is_of_case &&
           (starts_heading(known.name) || std::ranges::any_of(known.synonyms, starts_heading) ||
            std::ranges::any_of(known.symbols, starts_heading));
  };
  // The first two are the verifier's own variable, and the others start several names.
  constexpr std::array others{"epsilon", "ε", "capillary", "dilatational", "upper"};
  return std::ranges::any_of(support::parameter_headings(), is_named) ||
         std::ranges::any_of(others, starts_heading);
}

void pass_over(std::size_t column, const std::string& heading) {
  const std::string label = support::column_label(column, heading);
  if (names_a_parameter(heading)) {
    throw std::invalid_argument(
        label +
        " names a parameter, and verify cannot apply it: it checks the "
        "series in epsilon for one clean fluid, and takes only the column slip; capdip check "
        "compares a table of numbers for any parameters");
  }
  if (!heading.empty()) support::report_warning(label + " is not applied to the claims");
}

/// Spreadsheets may save 2 as 2.0, 2,00 or 2E+00.
long read_index(std::string_view cell, std::size_t column) {
  const std::string text = support::replace_all(std::string{cell}, ",", ".");
  const char* const last = text.data() + text.size();
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), last, value);
  const bool may_group_thousands = text.ends_with(".000");
  if (error != std::errc{} || end != last || may_group_thousands ||
      !(value >= 0 && value <= 1e15) || value != std::floor(value)) {
    throw CellError{column, fmt::format("'{}' is not a plain whole number from 0 to 1e15",
                                        support::abridged(cell))};
  }
  return static_cast<long>(value);
}

std::string label_of(std::string name, const ClaimedCase& at) {
  for (const std::string_view index : index_columns) {
    if (const auto found = at.indices.find(index); found != at.indices.end()) {
      name += fmt::format(" {}={}", index, found->second);
    }
  }
  return cln::zerop(at.slip) ? name : name + " slip=" + to_string(at.slip);
}

class Verifier {
 public:
  Verifier(const support::TableReader& reader, Source source, const Budget& budget)
      : reader_(reader), source_(source), quantities_(all_quantities(budget)) {
    for (std::size_t column = 0; column < reader.headings().size(); ++column) {
      const std::string name = support::canonical_name(reader.headings()[column]);
      if (!is_claims_heading(name)) {
        pass_over(column, reader.headings()[column]);
      } else if (!columns_.emplace(name, column).second) {
        throw std::invalid_argument(fmt::format("the header has two columns '{}'", name));
      }
    }
    for (const char* name : {"quantity", "printed"}) {
      if (!columns_.contains(name)) {
        throw std::invalid_argument(fmt::format("the header has no column '{}'", name));
      }
    }
  }

  /// Returns whether the claim is a match or a known misprint.
  bool judge(const support::Row& row, support::TableWriter& table) const {
    const std::string name = support::canonical_name(cell(row, "quantity"));
    const Quantity& quantity = find_quantity(name);
    const std::string_view given = cell(row, "printed");
    const std::string text = blaming("printed", [&] { return with_point()(given); });
    const Expression printed =
        blaming("printed", [&] { return parse_expression(given, with_point()); });
    const ClaimedCase at = read_case(row, name, quantity, printed);
    const Verdict verdict =
        blaming<UnreadableValue>("printed", [&] { return judge_claim(printed, quantity, at); });

    std::string_view status = "match";
    if (!verdict.agrees) {
      const bool is_known = source_ == Source::paper && !cell(row, "correction").empty() &&
                            holds(parse_expression(cell(row, "correction")), quantity, at);
      status = is_known ? "misprint" : "mismatch";
    }
    std::string note{cell(row, "note")};
    if (status != "misprint" && !verdict.remark.empty()) {
      note += (note.empty() ? "" : "; ") + verdict.remark;
    }
    const std::string label = label_of(name, at);
    table.row(
        {support::Text{cell(row, "where")}, support::Verbatim{label},
         source_ == Source::paper ? support::Cell{support::Verbatim{text}} : support::Text{text},
         support::Verbatim{verdict.derived}, support::Verbatim{status}, support::Text{note}});
    return status != "mismatch";
  }

 private:
  [[nodiscard]] std::string_view cell(const support::Row& row, std::string_view name) const {
    const auto column = columns_.find(name);
    return column == columns_.end() ? std::string_view{} : row.cells[column->second];
  }

  /// Names `column` as the place of an `Error` in `action`.
  template <class Error = std::invalid_argument, class Action>
  std::invoke_result_t<Action> blaming(const char* column, const Action& action) const {
    try {
      return action();
    } catch (const Error& error) {
      throw CellError{columns_.at(column), error.what()};
    }
  }

  [[nodiscard]] const Quantity& find_quantity(const std::string& name) const {
    const auto found = quantities_.find(name);
    if (found != quantities_.end()) return found->second;
    std::vector<std::string_view> names;
    for (const auto& entry : quantities_) names.push_back(entry.first);
    throw CellError{
        columns_.at("quantity"),
        fmt::format("'{}' is not one of {}", support::abridged(name), fmt::join(names, ", "))};
  }

  [[nodiscard]] Indices read_indices(const support::Row& row, const std::string& name,
                                     const Quantity& quantity, const Expression& printed) const {
    Indices indices;
    for (const std::string_view index : index_columns) {
      const std::string_view text = cell(row, index);
      const bool is_needed = std::ranges::count(quantity.indices, index) > 0;
      if (text.empty()) {
        if (is_needed && !(index == "nu" && printed.uses(index))) {
          throw std::invalid_argument(fmt::format("{} needs the column {}{}", name, index,
                                                  index == "nu" ? ", or a formula in nu" : ""));
        }
        continue;
      }
      const std::size_t column = columns_.find(index)->second;
      if (!is_needed && index != quantity.optional_index) {
        throw CellError{column, fmt::format("{} takes no {}", name, index)};
      }
      indices.emplace(index, read_index(text, column));
    }
    return indices;
  }

  [[nodiscard]] ClaimedCase read_case(const support::Row& row, const std::string& name,
                                      const Quantity& quantity, const Expression& printed) const {
    ClaimedCase at{read_indices(row, name, quantity, printed)};
    if (cell(row, "slip").empty()) {
      at.is_slip_open = printed.uses("slip");
    } else {
      at.slip = blaming("slip", [&] { return read_slip(cell(row, "slip"), with_point()); });
    }
    if ((at.is_slip_open || at.slip > 0) && !quantity.formula) {
      throw CellError{columns_.at(at.is_slip_open ? "printed" : "slip"), name + " takes no slip"};
    }
    return at;
  }

  /// The dots of a truncated decimal are no thousands separator.
  [[nodiscard]] WithPoint with_point() const {
    return [this](std::string_view text) {
      const std::size_t end = std::min(text.find("..."), text.size());
      return reader_.decimal_mark().with_point(text.substr(0, end)).append(text.substr(end));
    };
  }

  const support::TableReader& reader_;
  Source source_;
  QuantitiesByName quantities_;
  std::map<std::string, std::size_t, std::less<>> columns_;
};

}  // namespace

int verify(std::istream& claims, Source source, const support::ReadOptions& options,
           const Budget& budget, support::Format format, std::ostream& out) {
  support::TableReader reader{claims, options, {is_claims_heading, "'quantity' and 'printed'"}};
  const Verifier verifier{reader, source, budget};
  if (reader.head().first_rows.empty())
    throw std::invalid_argument("there is no claim below the header");
  support::TableWriter table{
      out, format, {"where", "quantity", "printed", "derived", "status", "note"}};
  long mismatches = 0;
  const long unreadable = reader.for_each_row([&](const support::Row& row) {
    table.catch_up();
    mismatches += verifier.judge(row, table) ? 0 : 1;
  });
  table.finish();
  return mismatches + unreadable == 0 ? support::exit_done : support::exit_check_failed;
}

}  // namespace capdip::gen
