// Uses every name that the first release documents.
#include <capdip/batch.hpp>
#include <capdip/capdip.hpp>
#include <capdip/multiprecision.hpp>
#include <cstdio>
#include <iostream>
#include <stdexcept>
#include <vector>

using namespace capdip;

void show(std::initializer_list<double> values) {
  for (const double value : values) std::printf("%.17g ", value);
  std::printf("\n");
}

void show(const Vector<double>& v) { show({v.x, v.y, v.z}); }

template <class Model>
void show_model(const Model& model) {
  const Angle<double> azimuth = radians(0.5);
  show({model.trim_angle(), model.contact_angle_deviation(), model.drag_coefficient(),
        model.torque_coefficient(), model.far_field_amplitude(), model.off_plane_amplitude(),
        model.height(1.5, azimuth), model.slope(1.5, azimuth), model.contact_radius(),
        model.contact_angle().degrees(), model.contact_angle().radians(), model.capillary_number(),
        model.force_depth()});
  show(model.contact_line(azimuth));
  if constexpr (Model::has_stress) {
    const Flow<double> flow = model.flow({1, 0.5, 1});
    show(flow.velocity);
    show({flow.pressure, model.stress(1.5, azimuth), flow.truncation_error < 1e-2 ? 1.0 : 0.0});
  }
}

template <class Model>
void show_all(const Model& model) {
  for (const Model& variant : {model, model.with_force_at_centre(), model.with_force_at_depth(0.2)})
    show_model(variant);
  const Pair pair{model, Model{model.contact_angle(), -0.1}, 7.0, degrees(40.0)};
  for (const Vector<double>& vector : {pair.force(), pair.torque(), pair.separation()})
    show(vector);
  const Scales scales{5e-6, 0.97, 0.0212, 1.7e-3};
  show({pair.force_along(), pair.height(2, 1), crossover_capillary_number(model, 0.03),
        scales.drag_force(model), scales.viscous_torque(model)});
  const std::vector<double> y{1, 0}, z{2, 1.25};
  std::vector<double> heights(2), slopes(2), both(2);
  batch::heights(model, y, z, heights);
  batch::slopes(model, y, z, slopes);
  batch::heights(pair, y, z, both);
  if constexpr (Model::has_stress)
    batch::stresses(model, batch::Input{y}.last(1), batch::Input{z}.last(1),
                    batch::Output{both}.last(1));
  show({heights[0], heights[1], slopes[0], slopes[1], both[0], both[1]});
}

int main() {
  const FirstOrder<double> series{degrees(75.0), 0.3};
  show_all(series);
  show_model(series.with_terms(9));
  show_all(AllAngles<double>{degrees(60.0), 0.1});

  const Scales<double> s{5e-6, 0.97, 0.0212, 1.7e-3};
  show({s.capillary_number(), s.reynolds_number(970), s.bond_number(970), s.length(), s.speed(),
        s.stress(), s.pair_force(), s.pair_torque()});
  show({diffusion_coefficient(1.2, 300, 1e-6, 1e-3),
        drag_from_diffusion<double>(4e-13, 300, 1e-6, 1e-3), infer_contact_angle(1.2).degrees()});

  static_assert(tables::order >= 12 && tables::degree >= 4 &&
                tables::tau(2).epsilon.exact == "1485/512");
  show({tables::tau(3).epsilon.value, tables::tau(1).constant.value, tables::ckm(2, 2).value,
        tables::kyn(2, 3, 2).value});
  using Wide = boost::multiprecision::cpp_bin_float_50;
  std::cout << tables::ckm(2, 2).factor << ' ' << tables::ckm(2, 2).radicand << ' '
            << tables::kyn(2, 3, 2).exact << ' ' << exact::tau(6).epsilon << ' '
            << exact::ckm(4, 2).factor << ' ' << exact::kyn(2, 3, 2) << ' '
            << FirstOrder{degrees(Wide{60}), Wide{2}}.trim_angle().str(40) << "L\n";
  try {
    show({series.height(0.5, degrees(0))});
  } catch (const std::domain_error&) {
    std::cout << "domain_error\n";
  }
  try {
    show({tables::tau(tables::order + 1).epsilon.value});
  } catch (const std::out_of_range&) {
    std::cout << "out_of_range\n";
  }
}
