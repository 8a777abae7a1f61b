#include "runtime/cli/table_command.hpp"

#include <stdexcept>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"
#include "runtime/evaluate/case_table.hpp"
#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/reader/table_reader.hpp"

namespace capdip::cli {
namespace {

using namespace cases;

TableRequest request_of(const Arguments& arguments, const Task& task) {
  TableRequest request{task, arguments.inputs, {}};
  for (const std::string& choice : arguments.table.columns) {
    const std::size_t equals = choice.find('=');
    if (equals == std::string::npos) {
      throw std::invalid_argument("--column: " + support::in_quotes(choice) +
                                  " is not NAME=HEADING");
    }
    request.choose(choice.substr(0, equals), std::string{support::trim(choice.substr(equals + 1))});
  }
  return request;
}

template <class Row>
int write_table(const Arguments& arguments, const Task& task) {
  const TableRequest request = request_of(arguments, task);
  support::InputFile file{arguments.table.path.value()};
  support::TableReader reader{file.stream(), arguments.table.read_options,
                              request.header_rule(Names::flags())};
  CaseReader cases{reader.head(), request, Names::flags()};
  CaseTable<Row> table{cases, arguments.asked};
  OutputWriter<Row> writer{arguments.format, table.outputs(), table.headings()};
  const auto evaluate = [&](const support::Row& row) {
    table.evaluate(row, [&](const Row& found) { writer.write(found, row.cells, cases.passed()); });
  };
  bool is_whole = false;
  try {
    is_whole = reader.for_each_row(evaluate, cases.header_rows(), [&](const support::Row& remark) {
      cases.examine_remark(remark);
    }) == 0;
  } catch (const CaseReader::AnotherTable& error) {
    support::report_error(error.what());
  }
  writer.finish();
  report(cases.warnings());
  return is_whole ? support::exit_done : support::exit_check_failed;
}

}  // namespace

void add_table_flags(support::Command& command, TableArguments& table, const std::string& purpose) {
  const support::Flag file = command.table_file("--input", table.path, table.read_options, purpose);
  command
      .repeated("--column", "NAME=HEADING",
                "Reads a parameter from that column, or with no heading from none",
                [&table](const std::string& given) { table.columns.push_back(given); })
      .needs(file);
}

int run_table(const Arguments& arguments, const Task& task) {
  return task.unknown ? write_table<Inference>(arguments, task)
                      : write_table<Results>(arguments, task);
}

}  // namespace capdip::cli
