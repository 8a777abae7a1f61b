#include "runtime/catalogue/derivations.hpp"

#include <capdip/units.hpp>
#include <cmath>
#include <numbers>

namespace capdip::cases {
namespace {

using Known = const Numbers&;

/// kT / (3π μ a) over a diffusion coefficient. The radius may be unknown, and so NaN.
double resistance_to(Parameter diffusing, Known c) {
  return drag_from_diffusion(c[diffusing], c[temperature], 1, c[viscosity]) / c[radius];
}

double per_viscous_stress(Parameter modulus, Known c) {
  return c[modulus] / (2 * std::numbers::pi * c[frequency] * c[viscosity] * c[radius]);
}

/// Without gravity the Bond number only shows how much is neglected, and leaves out the upper
/// fluid.
double bond_number(Known c) {
  const double difference = c[density] - (c[floating] > 0 ? c[upper_density] : 0);
  return difference * c[gravity] * c[radius] * c[radius] / c[tension];
}

// clang-format off
constexpr auto all_derivations = std::to_array<Derivation>({
  {Stage::size, radius, diameter, {}, [](Known c) { return c[diameter] / 2; }},
  {Stage::materials, viscosity_ratio, upper_viscosity, {viscosity},
   [](Known c) { return c[upper_viscosity] / c[viscosity]; }},
  {Stage::materials, boussinesq, surface_viscosity, {radius, viscosity},
   [](Known c) { return c[surface_viscosity] / (c[viscosity] * c[radius]); }},
  {Stage::materials, frequency, angular_frequency, {},
   [](Known c) { return c[angular_frequency] / (2 * std::numbers::pi); }},
  {Stage::materials, boussinesq, loss_modulus, {radius, viscosity, frequency},
   [](Known c) { return per_viscous_stress(loss_modulus, c); }},
  {Stage::materials, elastic_boussinesq, storage_modulus, {radius, viscosity, frequency},
   [](Known c) { return per_viscous_stress(storage_modulus, c); }},
  {Stage::materials, dilatational_boussinesq, dilatational_viscosity, {radius, viscosity},
   [](Known c) { return c[dilatational_viscosity] / (c[viscosity] * c[radius]); }},
  {Stage::materials, drag_coefficient, diffusion, {radius, viscosity, temperature},
   [](Known c) { return resistance_to(diffusion, c); }},
  {Stage::materials, drag_coefficient, measured_force, {radius, viscosity, speed},
   [](Known c) {
     return c[measured_force] / (3 * std::numbers::pi * c[viscosity] * c[radius] * std::abs(c[speed])); }},
  {Stage::materials, bond, std::nullopt, {radius, tension, density}, bond_number},
  {Stage::materials, relative_density, particle_density, {density},
   [](Known c) { return (c[particle_density] - c[upper_density]) / (c[density] - c[upper_density]); }},
  // A sphere in the bulk turns against 8π μ a³.
  {Stage::materials, measured_spin, rotational_diffusion, {radius, viscosity, temperature},
   [](Known c) { return resistance_to(rotational_diffusion, c) * 3 / (8 * c[radius] * c[radius]); }},
  {Stage::materials, measured_pair_drag, pair_diffusion, {radius, viscosity, temperature, distance, weightless},
   [](Known c) { return resistance_to(pair_diffusion, c); }},
  {Stage::motion, speed, force, {contact_angle, radius, viscosity, steady_motion},
   [](Known c) {
     return c[force] / (3 * std::numbers::pi * c[viscosity] * c[radius] * c[drag_coefficient]); }},
  {Stage::motion, ca, std::nullopt, {viscosity, tension, speed},
   [](Known c) { return c[viscosity] * c[speed] / c[tension]; }},
});
// clang-format on

}  // namespace

std::span<const Derivation> derivations() { return all_derivations; }

std::optional<Conversion> conversion_of(Parameter parameter, Dimension given) {
  const Dimension own = about(parameter).dimension;
  if (own == Dimension::radii && given == Dimension::length) {
    return Conversion{radius, true, "has a unit of length"};
  }
  if (own == Dimension::viscosity && given == Dimension::diffusion) {
    return Conversion{parameter == viscosity ? density : upper_density, false, "is kinematic"};
  }
  if (given == Dimension::frames) return Conversion{frame_time, false, "counts frames"};
  return std::nullopt;
}

ParameterSet derived_from(ParameterSet given) {
  ParameterSet derived;
  for (const Derivation& rule : derivations()) {
    if (rule.applies(given | derived)) derived.add(rule.result);
  }
  return derived;
}

ParameterSet needed_by(Parameter parameter, Dimension given) {
  ParameterSet needed;
  if (const auto conversion = conversion_of(parameter, given)) needed.add(conversion->by);
  for (const Derivation& rule : derivations()) {
    if (rule.stand_in == parameter) needed = needed | rule.with;
  }
  return needed;
}

Parameter principal(Parameter parameter) {
  for (const Derivation& rule : derivations()) {
    if (rule.stand_in == parameter) return rule.result;
  }
  return parameter;
}

ParameterSet with_alternative(Parameter parameter) {
  ParameterSet both{principal(parameter)};
  for (const Derivation& rule : derivations()) {
    if (rule.stand_in && both.has(rule.result)) both.add(*rule.stand_in);
  }
  return both;
}

}  // namespace capdip::cases
