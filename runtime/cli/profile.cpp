#include <algorithm>

#include "runtime/cli/record.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {
namespace {

template <class Model>
void describe(const Model& model, const std::optional<Scales<double>>& scales, double rho,
              const Angle<double>& azimuth, Record& record) {
  const double height = model.height(rho, azimuth);
  const double stress = Model::has_stress ? model.stress(rho, azimuth) : 0;
  record.add("rho", rho).add("height", height).add("slope", model.slope(rho, azimuth));
  if (Model::has_stress) record.add("stress", stress);
  if (!scales) return;
  record.add("rho_m", rho * scales->length()).add("height_m", height * scales->length());
  if (Model::has_stress) record.add("stress_Pa", stress * scales->stress());
}

}  // namespace

int run_profile(const Arguments& arguments) {
  SingleCase one{arguments};
  const Angle<double> azimuth = degrees(arguments.azimuth.value_or(0));
  return one.run([&](const auto& model) {
    // A radius inside the particle is refused before anything is written.
    for (const Range& range : arguments.rho) {
      static_cast<void>(model.height(std::min(range.start, range.stop), azimuth));
    }
    RecordWriter writer{arguments.format};
    for (const Range& range : arguments.rho) {
      for (long i = 0; i < range.count; ++i) {
        describe(model, one.scales(), range[i], azimuth, writer.start());
        writer.write();
      }
    }
    writer.finish();
  });
}

}  // namespace capdip::cli
