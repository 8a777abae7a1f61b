#include <algorithm>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {

int run_mobility(const Arguments& flags) {
  using namespace cases;
  Arguments arguments = flags;
  arguments.inputs = preferring_all_angles(flags.inputs);
  return run_case(arguments, Task::flow(), [&](const Case& given, Warnings& warnings) {
    // Every distance is accepted before any is written.
    std::vector<Range> ranges;
    for (const Range& range : arguments.distances) {
      const Range& added = ranges.emplace_back(in_radii("--distance", range, given));
      const double nearest = std::min(added.start, added.stop);
      detail::require_not_negative("the distance", nearest);
      warnings.note_overlaps(detail::is_inside(nearest, 2) ? 1 : 0);
    }
    OutputWriter<PairAtDistance> writer{arguments, given};
    const Mobility mobility{given.solved()};
    for (const Range& range : ranges) {
      for (long i = 0; i < range.count; ++i) writer.write({given, range[i], mobility.at(range[i])});
    }
    writer.finish();
  });
}

}  // namespace capdip::cli
