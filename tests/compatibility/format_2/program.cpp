// Uses every name that the second release adds, and each of its stored headers.
#include <capdip/batch.hpp>
#include <capdip/capdip.hpp>
#include <cstdio>
#include <stdexcept>
#include <vector>

using namespace capdip;

void show(const char* kind, std::initializer_list<double> values) {
  for (const double value : values) std::printf("%.17g ", value);
  std::printf("# %s\n", kind);
}

template <class Model>
void show_model(const Model& model, const char* kind, const char* meniscus_kind) {
  const Pair pair{model, model.with_capillary_number(0.02), 7.0, degrees(70.0)};
  show(kind, {model.trim_angle(), model.contact_angle_deviation(), model.drag_coefficient(),
              model.torque_coefficient(), model.far_field_amplitude(), pair.force_along()});
  const std::vector<double> y{1, 0}, z{2, 1.25};
  std::vector<double> heights(2), slopes(2), both(2);
  batch::heights(model, y, z, heights);
  batch::slopes(model, y, z, slopes);
  batch::heights(pair, y, z, both);
  show(meniscus_kind, {model.height(1.5, degrees(30)), model.slope(1.5, degrees(30)), heights[0],
                       heights[1], slopes[0], slopes[1], both[0], both[1]});
}

template <class Action>
void show_refusal(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const std::domain_error&) {
    std::printf("domain_error\n");
  }
}

int main() {
  const FirstOrder slipping{Particle<>{
      .contact_angle = degrees(75.0), .capillary_number = 0.3, .force_depth = 0, .terms = 0}};
  for (const auto& model :
       {slipping, slipping.with_slip(0.2), slipping.with_slip(3).with_terms(9)}) {
    show_model(model, "first order", "first order");
    std::vector<double> y{1}, z{2};
    batch::stresses(model, y, z, z);
    show("first order", {model.stress(1.5, degrees(30)), z[0], model.particle().slip,
                         model.with_force_at_centre().trim_angle()});
  }
  const FirstOrder wide{degrees(75.0L), 0.3L};
  show("first order", {static_cast<double>(wide.height(1.01L, degrees(0))),
                       slipping.with_terms(9).flow({1, 0.5, 1}).pressure});

  const AllAngles bead{Particle<>{degrees(60.0), 0.1, 0, 0, 0, Interface::clean, 0}};
  show_model(bead, "one fluid", "one fluid");
  show_model(bead.with_viscosity_ratio(0.2), "two fluids", "two-fluid meniscus");
  show_model(bead.with_interface(Interface::incompressible), "two fluids", "two-fluid meniscus");

  show("one-fluid angle", {infer_contact_angles(1.2).at(0).degrees()});
  for (const Angle<double> angle : infer_contact_angles(1.96, 0.955))
    show("two-fluid angle", {angle.degrees()});
  show("two-fluid angle",
       {infer_contact_angles(1.5, 0.1, Interface::incompressible).at(0).degrees()});
  std::printf("%zu %d\n", infer_contact_angles(9).size(), FirstOrder<>::has_stress);

  show_refusal([&] { return slipping.with_viscosity_ratio(1); });
  show_refusal([&] { return slipping.with_slip(-1); });
  show_refusal([&] { return slipping.with_slip(0.2).stress(1, degrees(0)); });
  show_refusal([&] { return bead.with_terms(9); });
}
