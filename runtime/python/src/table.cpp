#include "runtime/python/src/table.hpp"

#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <charconv>
#include <cmath>
#include <cstdint>
#include <functional>
#include <stdexcept>

#include "runtime/python/src/unlocked.hpp"
#include "runtime/reader/curve_columns.hpp"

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

/// Asks Python for the factor, the offset and the dimension of a column's unit.
std::optional<Unit> ask_for_unit(const nb::callable& ask, std::size_t index, Parameter parameter) {
  try {
    const nb::object scale = ask(index, about(parameter).name);
    if (scale.is_none()) return std::nullopt;
    const auto [factor, offset, dimension] = nb::cast<std::tuple<double, double, int>>(scale);
    return Unit{static_cast<Dimension>(dimension), 0, factor, offset};
  } catch (const nb::python_error& error) {
    if (!error.matches(PyExc_ValueError)) throw;
    throw std::invalid_argument(nb::str(error.value()).c_str());
  }
}

using ByName = std::map<std::string, std::string>;

/// The command is that of the command line.
TableRequest request_of(std::string_view command, const nb::dict& settings, const ByName& choices,
                        const ByName& units, const nb::callable& carried_unit) {
  const bool infers = command == "infer";
  const Task plain = command == "moduli" ? Task::moduli() : Task::results();
  const unsigned topics =
      infers ? of_measurement | of_observation | of_question : plain.topics & ~of_displacement;
  const Inputs flags = read_settings(settings, parameters_of(topics));
  TableRequest request{infers ? inference_task(flags) : plain, flags};
  for (const auto& [name, heading] : choices) request.choose(name, heading);
  for (const auto& [name, unit] : units) request.state_unit(name, unit);
  request.carried_unit = std::bind_front(ask_for_unit, carried_unit);
  return request;
}

template <class Number>
nb::object copy_to_numpy(std::vector<Number> numbers) {
  return nb::ndarray<nb::numpy, Number>(numbers.data(), {numbers.size()}).cast(nb::rv_policy::copy);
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
             const TableRequest& request, const Asked& asked)
    : head_(head_of(std::move(headings), first_rows, added)),
      cases_(head_, request, Names::keywords()),
      table_(request.task.unknown ? AnyTable{CaseTable<Inference>{cases_, asked}}
                                  : AnyTable{CaseTable<Results>{cases_, asked}}),
      whole_(request.task.is_open ? nullptr : WholeTable::of(cases_, request)) {}

Table::Texts Table::headings() const {
  return std::visit([](const auto& table) { return table.headings(); }, table_);
}

std::vector<Table::Texts> Table::words() const {
  std::vector<Texts> all;
  const auto add_words = [&all](const auto& table) {
    for (const auto& output : table.outputs()) {
      all.emplace_back();
      if (!output.words_of) continue;
      for (const Word& word : about(*output.words_of).words) all.back().emplace_back(word.name);
    }
  };
  std::visit(add_words, table_);
  return all;
}

void Table::for_each_row(const Columns& columns, long first, long end, bool skips_bad_rows,
                         const std::function<void(const support::Row&)>& handle,
                         const std::function<void(long line)>& done) {
  const auto count = static_cast<std::size_t>(end - first);
  for (const auto& [index, column] : columns) {
    if (std::visit([](const auto& cells) { return cells.size(); }, column) != count)
      throw std::invalid_argument("a column does not fit its table");
  }
  support::Row row{first, Texts(head_.headings.size())};
  const auto fail = [&](const std::string& cause) {
    const std::string place = Names::keywords().place(row.line);
    if (!skips_bad_rows) throw std::invalid_argument(place + cause);
    cases_.warnings().at_line(row.line);
    cases_.warnings().note(Concern::bad_row,
                           [&] { return "the results are NaN, because of " + place + cause; });
  };
  const auto fail_at = [&](const support::CellError& error) {
    fail(", " + support::column_label(error.column, head_.headings[error.column]) + ": " +
         error.what());
  };
  Unlocked unlocked;
  for (std::size_t i = 0; i < count; ++i, ++row.line) {
    unlocked.check_signals();
    for (const auto& [index, column] : columns) {
      if (const auto* const texts = std::get_if<Texts>(&column)) {
        row.cells.at(index) = support::trim((*texts)[i]);
      } else {
        show_exactly(std::get<Floats>(column)(i), row.cells.at(index));
      }
    }
    try {
      handle(row);
    } catch (const CaseReader::MissingValue& error) {
      // A case with a missing value has no result, but a curve needs all of its lags.
      if (cases_.form().given().has(lag)) fail_at(error);
    } catch (const support::CellError& error) {
      fail_at(error);
    } catch (const std::logic_error& error) {
      fail(std::string{": "} + error.what());
    } catch (const std::runtime_error& error) {
      throw std::invalid_argument(error.what());
    }
    done(row.line);
  }
}

nb::tuple Table::evaluate_whole(const Columns& columns, long first, long end, bool skips_bad_rows) {
  for_each_row(columns, first, end, skips_bad_rows, std::bind_front(&WholeTable::add, whole_.get()),
               [](long /*line*/) {});
  const WholeResults results = [this] {
    const Unlocked unlocked;
    return whole_->finish();
  }();
  return nb::make_tuple(results.headings, results.rows, results.lines, cases_.finish().messages());
}

nb::tuple Table::evaluate(const Columns& columns, long first, long end, bool skips_bad_rows) {
  std::vector<std::int64_t> origins;
  std::vector<std::vector<double>> lines(words().size());
  const auto add_results = [&](const support::Row& row) {
    const auto with_table = [&](auto& table) {
      table.evaluate(row, [&](const auto& found) {
        for (std::size_t j = 0; j < lines.size(); ++j)
          lines[j].push_back(table.outputs()[j].value(found));
      });
    };
    std::visit(with_table, table_);
  };
  const auto complete_row = [&](long origin) {
    if (lines.at(0).size() == origins.size()) {
      for (std::vector<double>& line : lines) line.push_back(missing);
    }
    origins.resize(lines[0].size(), origin);
  };
  for_each_row(columns, first, end, skips_bad_rows, add_results, complete_row);
  nb::list results;
  for (std::vector<double>& line : lines) results.append(copy_to_numpy(std::move(line)));
  return nb::make_tuple(copy_to_numpy(std::move(origins)), results, cases_.finish().messages());
}

void define_table(nb::module_& module) {
  nb::class_<TableRequest>(module, "Request").def(nb::new_(&request_of));
  nb::class_<Table>(module, "Table")
      .def(nb::init<Table::Texts, const std::vector<Table::Texts>&, long, const TableRequest&,
                    const Asked&>())
      .def_prop_ro("header_rows", [](const Table& table) { return table.cases().header_rows(); })
      .def_prop_ro("headings", &Table::headings)
      .def_prop_ro("passed", [](const Table& table) { return table.cases().passed(); })
      .def_prop_ro(
          "read",
          [](const Table& table) {
            // For each column, its parameter and whether it has a unit.
            std::map<std::size_t, std::tuple<std::string_view, bool>> uses;
            for (const auto* read : {&table.cases().columns(), &table.cases().errors()}) {
              for (const Column& column : *read)
                uses[column.index] = {about(column.parameter).name, column.unit.has_value()};
            }
            return uses;
          })
      .def_prop_ro("words", &Table::words)
      .def("evaluate", &Table::evaluate)
      .def("evaluate_whole", &Table::evaluate_whole);
  module.def("names_lag", names_lag);
}

}  // namespace capdip::python
