#include <vector>

#include "runtime/cli/record.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {

int run_flow(const Arguments& arguments) {
  SingleCase one{arguments, /*needs_ca=*/false};
  return one.run([&](const auto& model) {
    // Every point is accepted before any is written.
    std::vector<Flow<double>> flows;
    for (const Vector<double>& point : arguments.points) flows.push_back(model.flow(point));
    RecordWriter writer{arguments.format};
    for (std::size_t i = 0; i < flows.size(); ++i) {
      const auto& [x, y, z] = arguments.points[i];
      const auto& [u, pressure, truncation_error] = flows[i];
      Record& record = writer.start();
      record.add("x", x).add("y", y).add("z", z).add("u_x", u.x).add("u_y", u.y).add("u_z", u.z);
      record.add("pressure", pressure).add("truncation_error", truncation_error);
      if (const auto& scales = one.scales()) {
        record.add("x_m", x * scales->length())
            .add("y_m", y * scales->length())
            .add("z_m", z * scales->length())
            .add("u_x_m_s", u.x * scales->speed())
            .add("u_y_m_s", u.y * scales->speed())
            .add("u_z_m_s", u.z * scales->speed())
            .add("pressure_Pa", pressure * scales->stress());
      }
      writer.write();
    }
    writer.finish();
  });
}

}  // namespace capdip::cli
