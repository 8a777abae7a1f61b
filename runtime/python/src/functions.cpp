#include "runtime/python/src/functions.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/evaluate/fields.hpp"
#include "runtime/python/src/fields.hpp"
#include "runtime/results/outputs.hpp"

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
  return {stress_at(at.given, at[rho], degrees(at[azimuth]), at.warnings)};
}

Values flow(const At& at) {
  const Vector<double> point{at[point_x], at[point_y], at[point_z]};
  const auto has_flow = [&point](const auto& m) { return m.has_flow_at(point); };
  if (!at.is_alone && !at.given.with_fields(has_flow)) return all_missing;
  const auto [u, pressure, truncation_error] = flow_at(at.given, point, at.warnings);
  return {u.x, u.y, u.z, pressure, truncation_error};
}

Values pair_drift(const At& at) {
  at.warnings.examine_drift(at.given);
  return at.given.with_pair([](const auto& two) {
    return Values{two.drift_along(), two.drift_across()};
  });
}

Values pair_mobility(const At& at) {
  const double apart = at.given[distance];
  const auto [along, across] = Mobility{at.given.solved()}.at(apart);
  at.warnings.note_overlaps(detail::is_inside(apart, 2) ? 1 : 0);
  return {along, across};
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
std::vector<std::pair<std::string_view, Function>> functions() {
  constexpr ParameterSet shape{contact_angle};
  constexpr ParameterSet driven = Task::heights().wanted;
  constexpr ParameterSet polar{rho, azimuth};
  constexpr ParameterSet planar{point_y, point_z};
  constexpr ParameterSet pair = driven | ParameterSet{distance, bearing};
  constexpr ParameterSet dipoles = pair | ParameterSet{weightless};
  constexpr ParameterSet thermal{radius, viscosity, temperature};
  const Task angle = inference_task({});
  std::vector<std::pair<std::string_view, Function>> all{
    {"contact_line", {.task = {driven | ParameterSet{azimuth}}, .at = of_model([](auto& m, auto& at) {
       return components(m.contact_line(degrees(at[azimuth]))); }), .outputs = 3}},
    {"flow", {.task = {shape | planar | ParameterSet{point_x, weightless}}, .at = flow, .outputs = 5}},

    {"height", {.task = {driven | polar},
       .at = of_model([](auto& m, auto& at) { return m.height(at[rho], degrees(at[azimuth])); }),
       .is_linear_in_ca = true, .at_points = polar_heights}},
    {"slope", {.task = {driven | polar},
       .at = of_model([](auto& m, auto& at) { return m.slope(at[rho], degrees(at[azimuth])); }),
       .is_linear_in_ca = true, .at_points = polar_slopes}},
    {"stress", {.task = {shape | polar | ParameterSet{meniscus, weightless}},
       .at = stress, .at_points = polar_stresses}},
    {"surface", {.task = {driven | planar}, .at = of_model([](auto& m, auto& at) {
       return is_off_surface(m, at[point_y], at[point_z])
           ? missing : detail::height_at(m, at[point_y], at[point_z]); }),
       .is_linear_in_ca = true, .at_points = planar_heights, .has_holes = true}},
    {"pair_surface", {.task = {pair | planar}, .at = pair_surface,
       .is_linear_in_ca = true, .at_points = planar_heights, .has_holes = true}},

    {"pair_force", {{dipoles}, [](const At& at) { return components(load(at).force); }, 3}},
    {"pair_force_along", {{dipoles}, [](const At& at) { return Values{load(at).force_along}; }}},
    {"pair_drift", {{dipoles}, pair_drift, 2}},
    {"pair_torque", {{dipoles}, [](const At& at) { return components(load(at).torque); }, 3}},
    {"flotation_force", {{shape | ParameterSet{distance, floating}},
       [](const At& at) { return Values{at.given.solved().flotation_force(at.given[distance])}; }}},
    {"pair_mobility", {{Task::flow().wanted | ParameterSet{distance}}, pair_mobility, 2}},
    {"crossover_ca", {{shape | ParameterSet{roughness, meniscus, weightless}}, of_model([](auto& m, auto& at) {
       return crossover_capillary_number(m, at.given[roughness]); })}},

    {"capillary_number", {{{viscosity, tension, speed}},
       [](const At& at) { return Values{at.given[ca]}; }}},
    {"diffusion_coefficient", {{thermal | ParameterSet{drag_coefficient}}, [](const At& at) {
       const Case& c = at.given;
       return Values{
           diffusion_coefficient(c[drag_coefficient], c[temperature], c[radius], c[viscosity])}; }}},
    {"drag_from_diffusion", {{thermal | ParameterSet{diffusion}},
       [](const At& at) { return Values{at.given[drag_coefficient]}; }}},
    {"infer_contact_angle", {angle,
       [](const At& at) { return Values{only_angle(at.inputs, at.given, at.warnings)}; }}},
    {"infer_contact_angles", {angle, all_angles_of, 5}},

    // Gives only the warnings.
    {"examine", {{driven}, [](const At&) { return Values{}; }}},
    {"examine_pair", {{pair}, [](const At&) { return Values{}; }}},
  };
  for (const Output<Results>& output : outputs<Results>()) {
    const auto compute = [&output](const At& at) { return Values{output.compute({at.given})}; };
    all.push_back({output.name, {.task = {output.needs}, .at = compute, .at_angles = output.at_angles}});
  }
  return all;
}
// clang-format on

}  // namespace capdip::python
