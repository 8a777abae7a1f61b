#include "runtime/cli/record.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {

int run_pair(const Arguments& arguments) {
  SingleCase one{arguments};
  return one.run([&](const auto& model) {
    const auto pair = one.pair_with(model);
    const Vector<double> force = pair.force();
    const Vector<double> torque = pair.torque();
    RecordWriter writer{arguments.format};
    Record& record = writer.start();
    record.add("force_x", force.x)
        .add("force_y", force.y)
        .add("force_z", force.z)
        .add("force_along", pair.force_along());
    record.add("torque_x", torque.x).add("torque_y", torque.y).add("torque_z", torque.z);
    if (const auto& scales = one.scales()) {
      const double newtons = scales->pair_force();
      const double newton_metres = scales->pair_torque();
      record.add("force_x_N", force.x * newtons)
          .add("force_y_N", force.y * newtons)
          .add("force_z_N", force.z * newtons)
          .add("force_along_N", pair.force_along() * newtons)
          .add("torque_x_Nm", torque.x * newton_metres)
          .add("torque_y_Nm", torque.y * newton_metres)
          .add("torque_z_Nm", torque.z * newton_metres);
    }
    if (arguments.roughness)
      record.add("crossover_ca", crossover_capillary_number(model, *arguments.roughness));
    writer.write();
    writer.finish();
  });
}

}  // namespace capdip::cli
