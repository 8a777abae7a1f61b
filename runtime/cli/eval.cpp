// eval and infer, for one case or for a table of them.
#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {

using namespace cases;

int run_eval(const Arguments& arguments) {
  if (arguments.table.path) return run_table(arguments, Task::results());
  return run_case(arguments, Task::results(), [&](const Case& given, Warnings& warnings) {
    warnings.examine_results(given);
    OutputWriter<Results> writer{arguments, given};
    writer.write({given});
    writer.finish();
  });
}

int run_infer(const Arguments& arguments) {
  const Task task = inference_task(arguments.inputs);
  if (arguments.pools && !arguments.asked.empty())
    throw std::invalid_argument("--show conflicts with --pool: the rows have no one case to show");
  if (arguments.pools) return run_whole_table(arguments, task);
  if (arguments.table.path) return run_table(arguments, task);
  return run_case(arguments, task, [&](const Case& given, Warnings& warnings) {
    const std::vector<Estimate> estimates = infer(arguments.inputs, given, warnings);
    OutputWriter<Inference> writer{arguments, given};
    for (const Estimate& found : estimates) writer.write({found.completed, found});
    writer.finish();
  });
}

}  // namespace capdip::cli
