#include "runtime/cli/mesh.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <cmath>
#include <iostream>

#include "runtime/cli/record.hpp"

namespace capdip::cli {
namespace {

using Point = Vector<double>;

void write_table(const Mesh& mesh, std::string_view format, std::optional<double> radius) {
  RecordWriter writer{format};
  mesh.for_each([&](const Point& point) {
    Record& record = writer.start().add("y", point.y).add("z", point.z).add("height", point.x);
    if (radius) {
      record.add("y_m", point.y * *radius)
          .add("z_m", point.z * *radius)
          .add("height_m", point.x * *radius);
    }
    writer.write();
  });
  writer.finish();
}

/// A legacy structured grid. Its readers reject NaN, so points inside a particle lie at height
/// zero and are marked hidden. Each section takes a pass, as computing beats remembering.
void write_vtk(const Mesh& mesh, std::optional<double> radius) {
  constexpr int hidden_point = 2;
  const long count = mesh.columns * mesh.rows;
  const auto height = [](const Point& point) { return std::isnan(point.x) ? 0 : point.x + 0.0; };
  const auto section = [&mesh](const std::string& heading, const auto& line) {
    std::cout << heading;
    mesh.for_each([&line](const Point& point) {
      support::require_written(std::cout << line(point) << '\n');
    });
  };
  section(fmt::format("# vtk DataFile Version 3.0\ncapdip surface, in radii; x points down\nASCII\n"
                      "DATASET STRUCTURED_GRID\nDIMENSIONS {} {} 1\nPOINTS {} double\n",
                      mesh.columns, mesh.rows, count),
          [&](const Point& point) {
            return fmt::format(FMT_COMPILE("{} {} {}"), height(point), point.y + 0.0,
                               point.z + 0.0);
          });
  section(fmt::format("POINT_DATA {}\nSCALARS height double 1\nLOOKUP_TABLE default\n", count),
          [&](const Point& point) { return fmt::to_string(height(point)); });
  section(fmt::format("FIELD extra {}\nvtkGhostType 1 {} unsigned_char\n", radius ? 2 : 1, count),
          [](const Point& point) { return std::isnan(point.x) ? hidden_point : 0; });
  if (!radius) return;
  section(fmt::format("height_m 1 {} double\n", count),
          [&](const Point& point) { return fmt::to_string(height(point) * *radius); });
}

}  // namespace

void write_mesh(const Mesh& mesh, std::string_view format, std::optional<double> radius) {
  if (format == "vtk") return write_vtk(mesh, radius);
  write_table(mesh, format, radius);
}

}  // namespace capdip::cli
