#include <algorithm>
#include <cmath>

#include "runtime/cli/output_writer.hpp"
#include "runtime/cli/single_case.hpp"
#include "runtime/evaluate/fields.hpp"

namespace capdip::cli {

int run_profile(const Arguments& arguments) {
  using namespace cases;
  return run_case(arguments, Task::heights(), [&](const Case& given, Warnings& warnings) {
    const Angle<double> direction = degrees(given.value_or(azimuth, 0));
    given.with_model([&](const auto& any) {
      std::vector<Range> ranges;
      for (const Range& range : arguments.distances) {
        ranges.push_back(in_radii("--rho", range, given));
        // A radius inside the particle is refused before anything is written.
        static_cast<void>(any.height(std::min(ranges.back().start, ranges.back().stop), direction));
      }
      const Outputs<RayPoint> shown = outputs_of<RayPoint>(arguments, given);
      const bool shows_stress = std::ranges::any_of(
          shown, [](const auto& output) { return output.name.starts_with("stress"); });
      OutputWriter<RayPoint> writer{arguments.format, shown};
      for (const Range& range : ranges) {
        for (long i = 0; i < range.count; ++i) {
          const double at = range[i];
          writer.write({given, at, any.height(at, direction), any.slope(at, direction),
                        shows_stress ? stress_at(given, at, direction, warnings) : std::nan("")});
        }
      }
      writer.finish();
    });
  });
}

}  // namespace capdip::cli
