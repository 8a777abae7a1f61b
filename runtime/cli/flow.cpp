#include <vector>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"
#include "runtime/evaluate/fields.hpp"

namespace capdip::cli {

int run_flow(const Arguments& arguments) {
  using namespace cases;
  return run_case(arguments, Task::flow(), [&](const Case& given, Warnings& warnings) {
    // Every point is accepted before any is written.
    std::vector<FlowPoint> rows;
    for (const std::vector<Value>& point : arguments.points) {
      const auto coordinate = [&](std::size_t i) { return in_radii("--at", point[i], given); };
      const Vector<double> at{coordinate(0), coordinate(1), coordinate(2)};
      rows.push_back({given, at, flow_at(given, at, warnings)});
    }
    OutputWriter<FlowPoint> writer{arguments, given};
    for (const FlowPoint& row : rows) writer.write(row);
    writer.finish();
  });
}

}  // namespace capdip::cli
