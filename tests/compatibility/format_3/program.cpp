// Uses every name that the third release adds.
#include <capdip/capdip.hpp>
#include <capdip/solver.hpp>
#include <cstdio>
#include <stdexcept>
#include <vector>

using namespace capdip;

void show(const char* kind, std::initializer_list<double> values) {
  for (const double value : values) std::printf("%.17g ", value);
  std::printf("# %s\n", kind);
}

void show_model(const Solved& model) {
  const Pair pair{model, model.with_capillary_number(0.02), 7.0, degrees(70.0)};
  show("solver", {model.trim_angle(), model.contact_angle_deviation(), model.drag_coefficient(),
                  model.torque_coefficient(), model.far_field_amplitude(), model.spin_coefficient(),
                  model.contact_radius(), pair.force_along()});
  const std::vector<double> y{1}, z{2};
  std::vector<double> height(1), slope(1), stress(1), both(1);
  batch::heights(model, y, z, height);
  batch::slopes(model, y, z, slope);
  batch::stresses(model, y, z, stress);
  batch::heights(pair, y, z, both);
  const Flow<double> flow = model.flow({1, 0.5, 1});
  show("solver's fields",
       {model.height(1.5, degrees(30)), model.stress(1.5, degrees(30)), height[0], slope[0],
        stress[0], both[0], flow.velocity.z, flow.pressure});
  std::printf("%d %d\n", model.has_stress_at(2), model.has_flow_at({0, 0, 0}));
}

int main() {
  const Solved bead{degrees(70.0), 0.01};
  show_model(bead.with_boussinesq(2).with_dilatational_boussinesq(3));
  show_model(bead.with_slip(0.2));
  show_model(
      Solved{Particle<>{degrees(70.0), 0.01, 0, 0, 0.5, Interface::incompressible, 0, 10, 0}});
  const Particle<> film{.contact_angle = degrees(70.0), .boussinesq = 1};
  std::printf("%d %d %d %d\n", film.has_viscous_film(), AllAngles<>::holds(film),
              Solved::objection(film) == nullptr, FirstOrder<>::objection(film) == nullptr);
  try {
    static_cast<void>(Solved{film}.with_slip(1));
  } catch (const std::domain_error&) {
    std::printf("domain_error\n");
  }
}
