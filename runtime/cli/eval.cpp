// eval and infer, for one case or for a table of them.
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
  TableRequest request{task, arguments.inputs, {}, arguments.asked};
  for (const std::string& choice : arguments.columns) {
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
int run_table(const Arguments& arguments, const Task& task) {
  const TableRequest request = request_of(arguments, task);
  support::InputFile file{arguments.table.value()};
  support::TableReader reader{file.stream(), arguments.read_options,
                              request.header_rule(Names::flags())};
  CaseTable table{reader.head(), request, Names::flags()};
  OutputWriter<Row> writer{arguments.format, table.outputs<Row>(), table.headings<Row>()};
  const auto evaluate = [&](const support::Row& row) {
    table.evaluate<Row>(row,
                        [&](const Row& found) { writer.write(found, row.cells, table.passed()); });
  };
  bool is_whole = false;
  try {
    is_whole = reader.for_each_row(evaluate, table.header_rows(), [&](const support::Row& remark) {
      table.examine_remark(remark);
    }) == 0;
  } catch (const CaseTable::AnotherTable& error) {
    support::report_error(error.what());
  }
  writer.finish();
  report(table.warnings());
  return is_whole ? support::exit_done : support::exit_check_failed;
}

}  // namespace

int run_eval(const Arguments& arguments) {
  if (arguments.table) return run_table<Results>(arguments, Task::results());
  return run_case(arguments, Task::results(), [&](const Case& given, Warnings& warnings) {
    warnings.examine_results(given);
    OutputWriter<Results> writer{arguments, given};
    writer.write({given});
    writer.finish();
  });
}

int run_infer(const Arguments& arguments) {
  if (arguments.table) return run_table<Inference>(arguments, Task::inference(contact_angle));
  return run_case(
      arguments, Task::inference(contact_angle), [&](const Case& given, Warnings& warnings) {
        const std::vector<InferredAngle> angles = infer_angles(arguments.inputs, given, warnings);
        OutputWriter<Inference> writer{arguments, given};
        for (const InferredAngle& found : angles) writer.write({given, found});
        writer.finish();
      });
}

}  // namespace capdip::cli
