// moduli and infer --pool read all of a table before they write.
#include "runtime/results/whole_table.hpp"

#include <functional>
#include <iostream>

#include "runtime/cli/single_case.hpp"
#include "support/exit_status.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

int write_whole_table(const Arguments& arguments, const TableRequest& request,
                      support::TableReader& reader) {
  CaseReader cases{reader.head(), request, Names::flags()};
  const std::unique_ptr<WholeTable> table = WholeTable::of(cases, request);
  const bool is_whole = read_rows(reader, cases, std::bind_front(&WholeTable::add, table.get()));
  try {
    if (!is_whole && !request.task.unknown)
      throw std::invalid_argument("every row bears on every modulus, so none may be bad");
    const WholeResults results = table->finish();
    support::TableWriter writer{std::cout, arguments.format, results.headings};
    for (std::size_t row = 0; row < results.rows_with_data; ++row) {
      std::vector<support::Cell> cells;
      for (std::size_t column = 0; const double number : results.rows[row]) {
        const bool is_count = results.headings[column++] == "rows";
        cells.push_back(is_count ? support::Cell{static_cast<long>(number)}
                                 : support::Cell{number});
      }
      writer.row(cells);
    }
    writer.finish();
  } catch (const std::logic_error&) {
    report(cases.finish());
    throw;
  }
  report(cases.finish());
  return is_whole ? support::exit_done : support::exit_check_failed;
}

}  // namespace

int run_whole_table(const Arguments& arguments, const Task& task) {
  return with_table(arguments, request_of(arguments, task),
                    std::bind_front(write_whole_table, std::cref(arguments)));
}

int run_moduli(const Arguments& arguments) { return run_whole_table(arguments, Task::moduli()); }

}  // namespace capdip::cli
