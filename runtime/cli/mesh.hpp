// Points of the surface, streamed to a table, a VTK file or a NumPy array.
#pragma once

#include <functional>
#include <vector>

#include "runtime/cli/commands.hpp"
#include "runtime/evaluate/case.hpp"

namespace capdip::cli {

/// Successive points. The height is NaN inside a particle.
struct MeshBlock {
  std::vector<double> y;
  std::vector<double> z;
  std::vector<double> height;
};

struct Mesh {
  using Visit = std::function<void(const MeshBlock&)>;

  long columns;
  long rows;
  /// Visits the points row by row. It may be called more than once.
  std::function<void(const Visit&)> for_each;
};

/// Writes to stdout. If the radius is known, SI values are added where the format has room.
void write_mesh(const Mesh& mesh, const Arguments& arguments, const cases::Case& given);

}  // namespace capdip::cli
