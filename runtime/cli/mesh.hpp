// Points of the surface, streamed to a table or to a VTK file.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include <capdip/vectors.hpp>

namespace capdip::cli {

/// `columns` × `rows` points, whose x is the height and is NaN inside a particle.
struct Mesh {
  long columns;
  long rows;
  /// Visits the points row by row. It may be called more than once.
  std::function<void(const std::function<void(const Vector<double>&)>&)> for_each;
};

/// Writes to stdout. With a `radius` in metres, SI values are added.
void write_mesh(const Mesh& mesh, std::string_view format, std::optional<double> radius);

}  // namespace capdip::cli
