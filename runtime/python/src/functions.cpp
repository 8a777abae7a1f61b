#include "runtime/python/src/functions.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/catalogue/outputs.hpp"
#include "runtime/python/src/fields.hpp"

namespace capdip::python {
namespace {

Values components(const Vector<double>& v) { return {v.x, v.y, v.z}; }

/// Makes a function of the row from one of its model and the row.
template <class Compute>
constexpr auto of_model(Compute /*stateless*/) {
  return [](const At& at) {
    return at.given.with_model([&at](const auto& m) -> Values { return {Compute{}(m, at)}; });
  };
}

/// Flattened, so that the checks of what the rows share move out of the loop.
template <class Compute, class Model>
[[gnu::flatten]] void at_each_angle(const Model& m, std::span<const double> angles,
                                    std::span<double> out) {
  const Particle<double> shared = m.particle();
  for (std::size_t i = 0; i < out.size(); ++i) {
    Particle<double> particle = shared;
    particle.contact_angle = degrees(angles[i]);
    out[i] = std::isnan(angles[i]) ? missing : Compute{}(Model{particle});
  }
}

/// A number that the model gives by itself.
template <class Compute>
Function property(ParameterSet needs, Compute /*stateless*/) {
  const auto at_angles = [](const Case& given, std::span<const double> angles,
                            std::span<double> out) {
    if (const auto* const series = std::get_if<FirstOrder<double>>(&given.model())) {
      return at_each_angle<Compute>(*series, angles, out);
    }
    at_each_angle<Compute>(std::get<AllAngles<double>>(given.model()), angles, out);
  };
  return {.needs = needs,
          .at = [](const At& at) { return Values{at.given.with_model(Compute{})}; },
          .at_angles = at_angles};
}

PairLoad load(const At& at) {
  at.warnings.examine_interaction(at.given);
  return pair_load(at.given);
}

template <class Model>
bool is_off_surface(const Model& m, double y, double z) {
  return std::isinf(y) || std::isinf(z) || detail::is_covered(m, y, z);
}

Values pair_surface(const At& at) {
  return {at.given.with_pair([y = at[point_y], z = at[point_z]](const auto& pair) {
    const Vector<double> other = pair.separation();
    const bool is_off = is_off_surface(pair.first(), y, z) ||
                        is_off_surface(pair.second(), y - other.y, z - other.z);
    return is_off ? missing : pair.height(y, z);
  })};
}

Values stress(const At& at) {
  return {at.warnings.stress(at.given, at[rho], degrees(at[azimuth]))};
}

Values flow(const At& at) {
  const Vector<double> point{at[point_x], at[point_y], at[point_z]};
  const auto has_flow = [&point](const auto& m) { return m.has_flow_at(point); };
  if (!at.is_alone && !at.given.with_fields(has_flow)) return all_missing;
  const auto [u, pressure, truncation_error] = at.warnings.flow(at.given, point);
  return {u.x, u.y, u.z, pressure, truncation_error};
}

Values all_angles_of(const At& at) {
  Values angles = all_missing;
  std::size_t count = 0;
  for (const double angle : matching_angles(at.inputs, at.given, at.warnings))
    angles.at(count++) = angle;
  return angles;
}

}  // namespace

// clang-format off
std::vector<std::pair<const char*, Function>> functions() {
  constexpr ParameterSet shape{contact_angle};
  constexpr ParameterSet driven{contact_angle, ca};
  constexpr ParameterSet polar{rho, azimuth};
  constexpr ParameterSet planar{point_y, point_z};
  constexpr ParameterSet pair = driven | ParameterSet{distance, bearing};
  constexpr ParameterSet moving{radius, viscosity, speed};
  constexpr ParameterSet thermal{radius, viscosity, temperature};
  return {
    {"trim_angle", property(driven, [](const auto& m) { return m.trim_angle(); })},
    {"contact_angle_deviation",
     property(driven, [](const auto& m) { return m.contact_angle_deviation(); })},
    {"drag_coefficient", property(shape, [](const auto& m) { return m.drag_coefficient(); })},
    {"torque_coefficient", property(shape, [](const auto& m) { return m.torque_coefficient(); })},
    {"far_field_amplitude", property(driven, [](const auto& m) { return m.far_field_amplitude(); })},
    {"off_plane_amplitude", property(driven, [](const auto& m) { return m.off_plane_amplitude(); })},
    {"contact_radius", property(shape, [](const auto& m) { return m.contact_radius(); })},
    {"contact_line", {.needs = driven | ParameterSet{azimuth}, .at = of_model([](auto& m, auto& at) {
       return components(m.contact_line(degrees(at[azimuth]))); }), .outputs = 3}},
    {"flow", {.needs = shape | planar | ParameterSet{point_x}, .at = flow, .outputs = 5}},

    {"height", {.needs = driven | polar,
       .at = of_model([](auto& m, auto& at) { return m.height(at[rho], degrees(at[azimuth])); }),
       .is_linear_in_ca = true, .at_points = polar_heights}},
    {"slope", {.needs = driven | polar,
       .at = of_model([](auto& m, auto& at) { return m.slope(at[rho], degrees(at[azimuth])); }),
       .is_linear_in_ca = true, .at_points = polar_slopes}},
    {"stress", {.needs = shape | polar, .at = stress, .at_points = polar_stresses}},
    {"surface", {.needs = driven | planar, .at = of_model([](auto& m, auto& at) {
       return is_off_surface(m, at[point_y], at[point_z])
           ? missing : detail::height_at(m, at[point_y], at[point_z]); }),
       .is_linear_in_ca = true, .at_points = planar_heights, .has_holes = true}},
    {"pair_surface", {.needs = pair | planar, .at = pair_surface,
       .is_linear_in_ca = true, .at_points = planar_heights, .has_holes = true}},

    {"pair_force", {pair, [](const At& at) { return components(load(at).force); }, 3}},
    {"pair_force_along", {pair, [](const At& at) { return Values{load(at).force_along}; }}},
    {"pair_torque", {pair, [](const At& at) { return components(load(at).torque); }, 3}},
    {"crossover_ca", {shape | ParameterSet{roughness}, of_model([](auto& m, auto& at) {
       return crossover_capillary_number(m, at.given[roughness]); })}},

    {"capillary_number", {{viscosity, tension, speed},
       [](const At& at) { return Values{at.given[ca]}; }}},
    {"reynolds_number", {moving | ParameterSet{density},
       [](const At& at) { return Values{at.given.scales().reynolds_number(at.given[density])}; }}},
    {"bond_number", {{radius, tension, density},
       [](const At& at) { return Values{at.given.scales().bond_number(at.given[density])}; }}},
    {"drag_force", {shape | moving,
       of_model([](auto& m, auto& at) { return at.given.scales().drag_force(m); })}},
    {"viscous_torque", {shape | moving,
       of_model([](auto& m, auto& at) { return at.given.scales().viscous_torque(m); })}},
    {"diffusion_coefficient", {thermal | ParameterSet{drag_coefficient}, [](const At& at) {
       const Case& c = at.given;
       return Values{
           diffusion_coefficient(c[drag_coefficient], c[temperature], c[radius], c[viscosity])}; }}},
    {"drag_from_diffusion", {thermal | ParameterSet{diffusion},
       [](const At& at) { return Values{at.given[drag_coefficient]}; }}},
    {"infer_contact_angle", {{drag_coefficient},
       [](const At& at) { return Values{only_angle(at.inputs, at.given, at.warnings)}; }}},
    {"infer_contact_angles", {{drag_coefficient}, all_angles_of, 5}},

    // Gives only the warnings.
    {"examine", {driven, [](const At&) { return Values{}; }}},
    {"examine_pair", {pair, [](const At&) { return Values{}; }}},
  };
}
// clang-format on

}  // namespace capdip::python
