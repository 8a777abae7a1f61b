#include "runtime/cli/table_command.hpp"

#include <functional>
#include <stdexcept>

#include "runtime/cli/explain.hpp"
#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"
#include "runtime/results/case_table.hpp"
#include "solver/watch.hpp"
#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/reader/table_reader.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

/// Hands `take` the two sides of each NAME=VALUE.
template <class Take>
void read_pairs(const std::string& flag, const std::vector<std::string>& pairs, const char* form,
                const Take& take) {
  for (const std::string& pair : pairs) {
    const std::size_t equals = pair.find('=');
    try {
      if (equals == std::string::npos)
        throw std::invalid_argument(support::in_quotes(pair) + " is not " + form);
      take(pair.substr(0, equals), std::string{support::trim(pair.substr(equals + 1))});
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(flag + ": " + error.what());
    }
  }
}

template <class Row>
int write_table(const Arguments& arguments, const TableRequest& request,
                support::TableReader& reader) {
  CaseReader cases{reader.head(), request, Names::flags()};
  CaseTable<Row> table{cases, arguments.asked};
  OutputWriter<Row> writer{arguments.format, table.outputs(), table.headings()};
  const solver::Watch watch{[&writer](solver::Step /*any*/) { writer.catch_up(); }};
  const auto evaluate = [&](const support::Row& row) {
    writer.catch_up();
    table.evaluate(row, [&](const Row& found) { writer.write(found, row.cells, cases.passed()); });
  };
  const bool is_whole = read_rows(reader, cases, evaluate);
  writer.finish();
  report(cases.finish());
  return is_whole ? support::exit_done : support::exit_check_failed;
}

}  // namespace

support::Flag add_table_flags(support::Command& command, TableArguments& table,
                              const std::string& purpose) {
  const support::Flag file = command.table_file("--input", table.path, table.read_options, purpose);
  command
      .repeated("--column", "NAME=HEADING",
                "Reads a parameter, or as NAME_error its error, from that column; with no heading, "
                "from none",
                [&table](const std::string& given) { table.columns.push_back(given); })
      .in_group("Table")
      .needs(file);
  command
      .repeated("--unit", "NAME=UNIT", "States the unit of that parameter's column",
                [&table](const std::string& given) { table.units.push_back(given); })
      .in_group("Table")
      .needs(file);
  command.toggle("--explain", table.explains, "Prints how the file is read, and evaluates nothing")
      .in_group("Table")
      .needs(file);
  return file;
}

TableRequest request_of(const Arguments& arguments, const Task& task) {
  TableRequest request{task, arguments.inputs};
  read_pairs("--column", arguments.table.columns, "NAME=HEADING",
             std::bind_front(&TableRequest::choose, &request));
  read_pairs("--unit", arguments.table.units, "NAME=UNIT",
             std::bind_front(&TableRequest::state_unit, &request));
  return request;
}

bool read_rows(support::TableReader& reader, CaseReader& cases,
               const support::TableReader::Handler& handle) {
  try {
    return reader.for_each_row(handle, cases.header_rows(),
                               std::bind_front(&CaseReader::notice, &cases)) == 0;
  } catch (const CaseReader::AnotherTable& error) {
    support::report_error(error.what());
    return false;
  }
}

int with_table(const Arguments& arguments, const TableRequest& request, const TableWork& work) {
  support::InputFile file{arguments.table.path.value()};
  support::TableReader reader{file.stream(), arguments.table.read_options,
                              request.header_rule(Names::flags())};
  if (arguments.table.explains) {
    explain(reader, request, arguments.format);
    return support::exit_done;
  }
  return work(request, reader);
}

int run_table(const Arguments& arguments, const Task& task) {
  const auto write = task.unknown ? write_table<Inference> : write_table<Results>;
  return with_table(arguments, request_of(arguments, task),
                    std::bind_front(write, std::cref(arguments)));
}

}  // namespace capdip::cli
