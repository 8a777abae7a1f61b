#include "runtime/python/src/table.hpp"

#include <nanobind/stl/map.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <charconv>
#include <cmath>
#include <stdexcept>

#include "runtime/python/src/unlocked.hpp"

namespace capdip::python {
namespace {

support::TableHead head_of(Table::Texts headings, const std::vector<Table::Texts>& first_rows,
                           long added) {
  support::TableHead head{.headings = std::move(headings), .remarks = {}, .first_rows = {}};
  for (const Table::Texts& cells : first_rows) {
    if (cells.size() != head.headings.size())
      throw std::invalid_argument("a row does not fit its table");
    head.first_rows.push_back({std::ssize(head.first_rows) - added, cells});
  }
  for (std::size_t column = 0; column < head.headings.size(); ++column) {
    if (read_heading(head.headings[column]).empty()) continue;
    for (const Table::Texts& cells : first_rows) head.decimal_mark.observe(cells[column]);
  }
  return head;
}

TableRequest request_of(const nb::dict& settings,
                        const std::map<std::string, std::string>& choices) {
  TableRequest request{Task::results(), {}, {}};
  const std::optional<Arguments> arguments = read_arguments(settings, request.wanted(), true);
  if (!arguments || !arguments->varying.empty() || arguments->is_void) {
    throw std::invalid_argument("a setting must be one value, and not a missing one");
  }
  request.flags = arguments->inputs;
  for (const auto& [name, heading] : choices) request.choose(name, heading);
  return request;
}

/// With an exponent, after which no mark can be taken for one of thousands.
void show_exactly(double number, std::string& cell) {
  std::array<char, 32> text{};
  cell.assign(text.data(), std::to_chars(text.data(), text.data() + text.size(), number,
                                         std::chars_format::scientific)
                               .ptr);
  if (std::isnan(number)) cell.clear();
}

}  // namespace

Table::Table(Texts headings, const std::vector<Texts>& first_rows, long added,
             const nb::dict& settings, const std::map<std::string, std::string>& choices,
             const Asked& asked)
    : head_(head_of(std::move(headings), first_rows, added)),
      cases_(head_, request_of(settings, choices), Names::keywords()),
      table_(cases_, asked) {}

std::vector<Table::Texts> Table::words() const {
  std::vector<Texts> all;
  for (const Output<Results>& output : table_.outputs()) {
    all.emplace_back();
    if (!output.words_of) continue;
    for (const Word& word : about(*output.words_of).words) all.back().emplace_back(word.name);
  }
  return all;
}

Table::Texts Table::evaluate(const std::map<std::size_t, std::variant<Numbers, Texts>>& columns,
                             long skipped, const ResultLines& results) {
  const Outputs<Results>& shown = table_.outputs();
  const auto fits = [&](const auto& column) { return column.size() == results.shape(1); };
  for (const auto& [index, column] : columns) {
    if (!std::visit(fits, column) || results.shape(0) != shown.size())
      throw std::invalid_argument("a column does not fit the results");
  }
  Unlocked unlocked;
  std::fill_n(results.data(), results.size(), missing);
  support::Row row{skipped, Texts(head_.headings.size())};
  for (std::size_t i = 0; i < results.shape(1); ++i, ++row.line) {
    unlocked.check_signals();
    for (const auto& [index, column] : columns) {
      if (const auto* const texts = std::get_if<Texts>(&column)) {
        row.cells.at(index) = support::trim((*texts)[i]);
      } else {
        show_exactly(std::get<Numbers>(column)(i), row.cells.at(index));
      }
    }
    const auto place = [&row] { return Names::keywords().place(row.line); };
    try {
      table_.evaluate(row, [&](const Results& found) {
        for (std::size_t j = 0; j < shown.size(); ++j) results(j, i) = shown[j].value(found);
      });
    } catch (const CaseReader::MissingValue&) {
      continue;
    } catch (const support::CellError& error) {
      throw std::invalid_argument(
          place() + ", " + support::column_label(error.column, head_.headings[error.column]) +
          ": " + error.what());
    } catch (const std::logic_error& error) {
      throw std::invalid_argument(place() + ": " + error.what());
    } catch (const CaseReader::AnotherTable& error) {
      throw std::invalid_argument(error.what());
    }
  }
  return cases_.warnings().messages();
}

void define_table(nb::module_& module) {
  nb::class_<Table>(module, "Table")
      .def(nb::init<Table::Texts, const std::vector<Table::Texts>&, long, const nb::dict&,
                    const std::map<std::string, std::string>&, const Asked&>())
      .def_prop_ro("header_rows", [](const Table& table) { return table.cases().header_rows(); })
      .def_prop_ro("headings", &Table::headings)
      .def_prop_ro("passed", [](const Table& table) { return table.cases().passed(); })
      .def_prop_ro("read",
                   [](const Table& table) {
                     std::vector<std::size_t> indices;
                     for (const Column& column : table.cases().columns())
                       indices.push_back(column.index);
                     return indices;
                   })
      .def_prop_ro("words", &Table::words)
      .def("evaluate", &Table::evaluate);
}

}  // namespace capdip::python
