#include "runtime/cli/explain.hpp"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <map>

#include "runtime/reader/case_reader.hpp"
#include "support/table_writer.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

/// What holds for the whole file, by name.
std::vector<std::pair<std::string, std::string>> layout_of(const support::TableReader& reader) {
  const std::map<char, std::string> marks{
      {',', "comma"}, {';', "semicolon"},           {'\t', "tab"},
      {'.', "point"}, {support::any_gap, "spaces"}, {support::wide_gap, "two or more spaces"}};
  const auto name_of = [&](char mark) {
    return marks.contains(mark) ? marks.at(mark) : std::string{mark};
  };
  const char decimal_mark = reader.decimal_mark().prevailing();
  return {{"encoding", reader.encoding()},
          {"separator", name_of(reader.separator())},
          {"decimal_mark", decimal_mark == 0 ? "point or comma" : name_of(decimal_mark)},
          {"header_line", std::to_string(reader.header_line())}};
}

struct Account {
  std::string parameter = "(not read)";
  std::string unit = {};
  std::string source = {};
  double first_value = std::nan("");
  /// Its unit, or the word that it is.
  std::string_view value_unit = {};
};

Account account_of(const Column& column, const std::vector<Column>& columns,
                   const support::TableHead& head, std::size_t header_rows) {
  const ParameterInfo& info = about(column.parameter);
  Account account{std::string{info.name}, column.written.text, column.unit_source};
  if (!column.fault.empty()) return {account.parameter, account.unit, "(refused)"};
  for (std::size_t i = header_rows; i < head.first_rows.size(); ++i) {
    const support::Row& row = head.first_rows[i];
    if (!row.fault.empty()) continue;
    Inputs inputs;
    try {
      const Value written = read_value(head, row, column, columns, inputs);
      const Value& value = inputs[column.parameter];
      if (value.dimension == Dimension::word) {
        account.value_unit = info.words.at(static_cast<std::size_t>(value.number)).name;
        return account;
      }
      account.first_value = value.number;
      account.value_unit =
          value.dimension == Dimension::percent ? "%" : about(value.dimension).unit;
      if (const std::string own = own_unit(row.cells[column.index]); !own.empty()) {
        account.unit = own;
        account.source = "the cell";
      } else if (written.is_bare && column.takes_unit()) {
        account.unit = about(info.dimension).unit;
        account.source = info.dimension == Dimension::spread ? "the measurement" : "assumed";
      }
      break;
    } catch (const std::logic_error&) {
      continue;  // The first value is that of the first cell which has one.
    }
  }
  if (!column.doubt.empty()) account.source += ", though " + column.doubt;
  return account;
}

/// Those that count, and where each comes from.
std::string error_bars_of(const support::TableHead& head, const CaseReader& cases,
                          const TableRequest& request) {
  if (!request.task.unknown) return "";
  std::vector<std::string> bars;
  const auto add = [&bars](Parameter parameter, const std::string& source) {
    bars.push_back(
        std::string{parameter == uncertainty ? "the measurement" : about(parameter).name} +
        " from " + source);
  };
  for (const Parameter parameter : request.flags.given()) {
    if (parameter == uncertainty || request.flags[parameter].error > 0)
      add(parameter, about(parameter).flag());
  }
  for (const Column& column : cases.columns()) {
    const auto has_bar = [&column](const support::Row& row) {
      return row.fault.empty() && has_error_bar(row.cells[column.index]);
    };
    if (column.parameter == uncertainty || std::ranges::any_of(head.first_rows, has_bar))
      add(column.parameter, column.label);
  }
  for (const Column& column : cases.errors()) add(column.parameter, column.label);
  return bars.empty() ? "none" : support::joined(bars, "; ");
}

void write_accounts(const support::TableReader& reader, const std::vector<Column>& columns,
                    const std::vector<Column>& errors, const std::string& bars,
                    std::size_t header_rows, support::Format format) {
  std::vector<std::string> headings{"column",    "heading",     "parameter", "unit",
                                    "unit_from", "first_value", "in"};
  // Text has room for the layout above the table; CSV and JSON repeat it in each row.
  const auto layout = layout_of(reader);
  std::vector<support::Cell> repeated;
  for (const auto& [name, value] : layout) {
    if (format == support::Format::text) {
      std::cout << support::replace_all(name, "_", " ") << ": " << support::printable(value)
                << '\n';
    } else {
      headings.push_back(name);
      repeated.emplace_back(support::Text{value});
    }
  }
  if (format == support::Format::text && !bars.empty())
    std::cout << "error bars: " << support::printable(bars) << '\n';
  support::TableWriter table{std::cout, format, headings};
  for (std::size_t index = 0; index < reader.headings().size(); ++index) {
    Account account;
    for (const Column& column : columns) {
      if (column.unit_column == index) account = {"(unit of " + column.label + ")"};
      if (column.index == index) account = account_of(column, columns, reader.head(), header_rows);
    }
    for (const Column& column : errors) {
      if (column.index != index) continue;
      account = {std::string{about(column.parameter).name} + "_error", column.written.text,
                 column.unit ? column.unit_source : "its value"};
    }
    using support::Text;
    std::vector<support::Cell> cells{static_cast<long>(index + 1), Text{reader.headings()[index]},
                                     Text{account.parameter},      Text{account.unit},
                                     Text{account.source},         account.first_value,
                                     Text{account.value_unit}};
    if (format == support::Format::text && std::isnan(account.first_value)) cells[5] = Text{};
    cells.insert(cells.end(), repeated.begin(), repeated.end());
    table.row(cells);
  }
  table.finish();
}

}  // namespace

void explain(const support::TableReader& reader, const TableRequest& request,
             support::Format format) {
  try {
    const CaseReader cases{reader.head(), request, Names::flags()};
    write_accounts(reader, cases.columns(), cases.errors(),
                   error_bars_of(reader.head(), cases, request), cases.header_rows(), format);
  } catch (const std::invalid_argument&) {
    const HeaderRows rows{reader.head(), request, Names::flags()};
    write_accounts(reader, rows.candidates(), {}, "", rows.leading(), format);
    throw;
  }
}

}  // namespace capdip::cli
