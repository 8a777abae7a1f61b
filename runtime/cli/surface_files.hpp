// Points of the surface, streamed to a table, a VTK file or a NumPy array.
#pragma once

#include <functional>
#include <vector>

#include "runtime/cli/commands.hpp"
#include "runtime/evaluate/case.hpp"

namespace capdip::cli {

/// Successive points. The height is NaN inside a particle.
struct PointBlock {
  std::vector<double> y;
  std::vector<double> z;
  std::vector<double> height;
};

struct Sheet {
  using Visit = std::function<void(const PointBlock&)>;

  long columns;
  long rows;
  /// Visits the points row by row. It may be called more than once.
  std::function<void(const Visit&)> for_each;
};

/// Writes to stdout. If the radius is known, SI values are added where the format has room.
void write_sheet(const Sheet& sheet, const Arguments& arguments, const cases::Case& given);

}  // namespace capdip::cli
