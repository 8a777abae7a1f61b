#include <algorithm>
#include <stdexcept>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {

int run_pair(const Arguments& arguments) {
  using namespace cases;
  const ParameterSet flags = arguments.inputs.given();
  if (!flags.has(bearing) && !flags.has_any(of_gravity))
    throw std::invalid_argument("--distance requires --bearing");
  return run_case(arguments, Task::heights(), [&](const Case& given, Warnings& warnings) {
    const PairLoad load = pair_load(given);
    OutputWriter<PairLoad> writer{arguments, given};
    writer.write(load);
    writer.finish();
    warnings.examine_interaction(given);
    if (std::ranges::any_of(arguments.asked,
                            [](const auto& name) { return name.starts_with("drift"); }))
      warnings.examine_drift(given);
  });
}

}  // namespace capdip::cli
