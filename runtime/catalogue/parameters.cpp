#include "runtime/catalogue/parameters.hpp"

#include <algorithm>
#include <numbers>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

using Of = Dimension;
using enum Domain;

constexpr unsigned of_case = of_particle | of_measurement;
/// What a bead that measures a film's moduli has too.
constexpr unsigned of_probe = of_case | of_tracking;

constexpr Plausible of_a_film{.high = 1e-3, .likely_unit = "mN.s/m", .only_if_bare = true};

// clang-format off
std::vector<ParameterInfo> catalogue() {
  return {
    {.id = contact_angle, .name = "contact_angle", .noun = "the contact angle in degrees",
     .topics = of_probe, .group = Group::particle, .dimension = Of::angle, .range = half_turn,
     .help = "Measured through the lower liquid",
     .plausible = {.low = std::numbers::pi, .likely_unit = "rad", .only_if_bare = true}},
    {.id = ca, .name = "ca", .noun = "the capillary number", .topics = of_particle,
     .group = Group::drive, .help = "The capillary number; or give viscosity, tension and speed"},
    {.id = radius, .name = "radius", .noun = "the radius", .topics = of_probe,
     .group = Group::particle, .dimension = Of::length, .range = positive,
     .help = "Of the particle", .plausible = {.high = 0.02, .likely_unit = "um"}},
    {.id = diameter, .name = "diameter", .noun = "the diameter", .topics = of_probe,
     .group = Group::particle, .dimension = Of::length, .range = positive,
     .help = "In place of the radius", .plausible = {.high = 0.04, .likely_unit = "um"}},
    {.id = viscosity, .name = "viscosity", .noun = "the viscosity", .topics = of_probe,
     .group = Group::fluids, .dimension = Of::viscosity, .range = positive,
     .help = "Of the lower liquid; a kinematic one needs the density"},
    {.id = tension, .name = "tension", .noun = "the tension", .topics = of_case,
     .group = Group::fluids, .dimension = Of::tension, .range = positive, .help = "Of the surface",
     .plausible = {.high = 3, .likely_unit = "mN/m"}},
    {.id = speed, .name = "speed", .noun = "the speed", .topics = of_case,
     .group = Group::drive, .dimension = Of::speed, .help = "Of the particle, along z",
     .plausible = {.low = -10, .high = 10, .likely_unit = "um/s"}},
    {.id = force, .name = "force", .noun = "the force", .topics = of_particle,
     .group = Group::drive, .dimension = Of::force,
     .help = "The driving force, in place of the speed",
     .plausible = {.low = -0.01, .high = 0.01, .likely_unit = "pN"}},
    {.id = density, .name = "density", .noun = "the density", .topics = of_probe,
     .group = Group::fluids, .dimension = Of::density, .range = positive,
     .help = "Of the lower liquid, for gravity and to check the Reynolds number",
     .plausible = {.low = 30, .likely_unit = "g/cm3"}},
    {.id = temperature, .name = "temperature", .noun = "the temperature in kelvins",
     .topics = of_diffusion | of_measurement | of_tracking, .group = Group::fluids,
     .dimension = Of::temperature, .range = positive, .help = "For diffusion",
     .plausible = {.low = 150, .likely_unit = "degC"}},
    {.id = model, .name = "model", .noun = "the model", .topics = of_case, .group = Group::particle,
     .dimension = Of::word, .words = {{"first-order"}, {"all-angles"}}, .fallback = "first-order",
     .help = "all-angles solves for the true shape, as a real particle needs; first-order is the "
             "paper's expansion around 90 degrees"},
    {.id = force_at, .name = "force_at", .noun = "the depth of the force", .topics = of_particle,
     .group = Group::drive, .dimension = Of::radii,
     .words = {{"contact-plane"}, {"centre", "center"}}, .fallback = "contact-plane",
     .help = "Where the driving force acts, or its depth; a trap or a magnet pulls at the centre"},
    {.id = terms, .name = "terms", .noun = "the number of terms", .topics = of_particle,
     .group = Group::particle, .dimension = Of::count, .range = table_order, .words = {{"all"}},
     .fallback = "all", .help = "Cuts the first-order series; the paper takes 9"},
    {.id = viscosity_ratio, .name = "viscosity_ratio", .noun = "the viscosity ratio",
     .topics = of_probe, .group = Group::fluids, .range = not_negative, .fallback = "0",
     .help = "The upper fluid's viscosity divided by the lower one's; selects all-angles"},
    {.id = upper_viscosity, .name = "upper_viscosity", .noun = "the upper viscosity",
     .topics = of_probe, .group = Group::fluids, .dimension = Of::viscosity, .range = not_negative,
     .help = "In place of the viscosity ratio"},
    {.id = upper_density, .name = "upper_density", .noun = "the upper density", .topics = of_probe,
     .group = Group::fluids, .dimension = Of::density, .range = not_negative,
     .help = "Of the upper fluid, for gravity and to check its Reynolds number"},
    {.id = interface, .name = "interface", .noun = "the interface", .topics = of_probe,
     .group = Group::film, .dimension = Of::word, .words = {{"clean"}, {"incompressible"}},
     .fallback = "clean", .help = "Surfactant makes it incompressible, which selects all-angles"},
    {.id = boussinesq, .name = "boussinesq", .noun = "the Boussinesq number", .topics = of_case,
     .group = Group::film, .range = not_negative, .fallback = "no film",
     .help = "A film's shear viscosity, divided by the liquid's viscosity times the radius; "
             "selects all-angles, and makes the surface incompressible"},
    {.id = surface_viscosity, .name = "surface_viscosity", .noun = "the surface viscosity",
     .topics = of_case, .group = Group::film, .dimension = Of::surface_viscosity,
     .range = not_negative, .help = "A film's shear viscosity, in place of the Boussinesq number",
     .plausible = of_a_film},
    {.id = dilatational_boussinesq, .name = "dilatational_boussinesq",
     .noun = "the dilatational Boussinesq number", .topics = of_probe, .group = Group::film,
     .range = not_negative, .fallback = "no film",
     .help = "A film's viscosity in stretching, divided by the liquid's viscosity times the "
             "radius; selects all-angles, and lets the surface stretch"},
    {.id = dilatational_viscosity, .name = "dilatational_viscosity",
     .noun = "the dilatational viscosity", .topics = of_probe, .group = Group::film,
     .dimension = Of::surface_viscosity, .range = not_negative,
     .help = "In place of the dilatational Boussinesq number", .plausible = of_a_film},
    {.id = slip, .name = "slip", .noun = "the slip length", .topics = of_case,
     .group = Group::particle, .dimension = Of::radii, .range = not_negative, .fallback = "0",
     .help = "The wall's Navier slip length", .cues = {"slip"}, .plausible = {.likely_unit = "m"}},
    {.id = particle_shape, .name = "particle_shape", .noun = "the particle's shape",
     .topics = of_probe, .group = Group::particle, .dimension = Of::word,
     .words = {{"sphere"}, {"disk", "disc"}}, .fallback = "sphere",
     .help = "A disk lies flat in the surface, and has no contact angle; selects all-angles"},
    {.id = liquid_depth, .name = "liquid_depth", .noun = "the liquid's depth", .topics = of_probe,
     .group = Group::fluids, .dimension = Of::radii, .range = positive_or_infinite,
     .words = {{"infinite", "inf"}, {"unbounded", "infinity"}}, .fallback = "infinite",
     .help = "From the surface to the floor of the trough; selects all-angles",
     .cues = {"depth", "thickness", "height", "gap", "floor", "trough", "subphase", "layer",
              "level", "h"},
     .plausible = {.likely_unit = "m"}},
    {.id = elastic_boussinesq, .name = "elastic_boussinesq",
     .noun = "the elastic Boussinesq number", .topics = of_case, .group = Group::film,
     .range = not_negative, .fallback = "no film",
     .help = "A film's storage modulus, divided by the angular frequency, the liquid's viscosity "
             "and the radius; selects all-angles, and makes the surface incompressible"},
    {.id = storage_modulus, .name = "storage_modulus", .noun = "the storage modulus",
     .topics = of_case, .group = Group::film, .dimension = Of::tension, .range = not_negative,
     .help = "Of the film in shear, in place of the elastic Boussinesq number; needs a frequency",
     .cues = {"modulus", "storage", "elastic", "elasticity", "g", "gs"}},
    {.id = loss_modulus, .name = "loss_modulus", .noun = "the loss modulus", .topics = of_case,
     .group = Group::film, .dimension = Of::tension, .range = not_negative,
     .help = "Of the film in shear, in place of the Boussinesq number; needs a frequency",
     .cues = {"modulus", "loss", "viscous", "g", "gs"}},
    {.id = frequency, .name = "frequency", .noun = "the frequency", .topics = of_case,
     .group = Group::drive, .dimension = Of::frequency, .range = positive,
     .help = "At which the particle is shaken"},
    {.id = angular_frequency, .name = "angular_frequency", .noun = "the angular frequency",
     .topics = of_case, .group = Group::drive, .dimension = Of::angular_frequency,
     .range = positive, .help = "In place of the frequency"},
    {.id = particle_density, .name = "particle_density", .noun = "the particle's density",
     .topics = of_case, .group = Group::gravity, .dimension = Of::density, .range = not_negative,
     .help = "Lets the sphere float under gravity, and selects all-angles; needs the radius, the "
             "tension and the density",
     .plausible = {.low = 30, .likely_unit = "g/cm3", .only_if_bare = true}},
    {.id = relative_density, .name = "relative_density", .noun = "the relative density",
     .topics = of_case, .group = Group::gravity,
     .help = "In place of the particle's density: that less the upper density, divided by the "
             "density less the upper density"},
    {.id = bond, .name = "bond", .noun = "the Bond number", .topics = of_case,
     .group = Group::gravity, .range = not_negative,
     .help = "The Bond number, in place of (density - upper density) * gravity * radius^2 / tension"},
    {.id = gravity, .name = "gravity", .noun = "the gravity", .topics = of_case,
     .group = Group::gravity, .dimension = Of::acceleration, .range = not_negative,
     .words = {{"earth"}}, .fallback = "that on earth",
     .help = "Lets the sphere float, and has a table's densities read"},
    {.id = distance, .name = "distance", .noun = "the distance",
     .topics = of_partner | of_measurement, .group = Group::partner, .dimension = Of::radii,
     .help = "To particle 2, centre to centre"},
    {.id = bearing, .name = "bearing", .noun = "the bearing", .topics = of_partner,
     .group = Group::partner, .dimension = Of::angle,
     .help = "Of particle 2, from the direction of motion"},
    {.id = ca2, .name = "ca2", .noun = "the second capillary number", .topics = of_partner,
     .group = Group::partner, .fallback = "that of particle 1", .help = "Of particle 2"},
    {.id = roughness, .name = "roughness", .noun = "the roughness", .topics = of_crossover,
     .group = Group::partner, .dimension = Of::radii, .range = not_negative,
     .help = "Of the contact line; adds the Ca at which the dipole overtakes it",
     .plausible = {.likely_unit = "m"}},
    {.id = azimuth, .name = "azimuth", .noun = "the azimuth", .topics = of_ray,
     .dimension = Of::angle, .fallback = "0", .help = "From the direction of motion"},
    {.id = rho, .name = "rho", .noun = "rho", .topics = of_point, .dimension = Of::radii,
     .range = any, .help = "From the centre of the contact circle"},
    {.id = point_x, .name = "x", .noun = "x", .topics = of_point, .dimension = Of::radii,
     .range = any, .help = "Down into the liquid"},
    {.id = point_y, .name = "y", .noun = "y", .topics = of_point, .dimension = Of::radii,
     .range = any, .help = "Across the motion"},
    {.id = point_z, .name = "z", .noun = "z", .topics = of_point, .dimension = Of::radii,
     .range = any, .help = "Along the motion"},
    {.id = drag_coefficient, .name = "drag_coefficient", .noun = "the drag coefficient",
     .topics = of_observation, .group = Group::measurement, .range = positive,
     .help = "The measured drag, divided by 3 pi * viscosity * speed * radius"},
    {.id = diffusion, .name = "diffusion", .noun = "the diffusion coefficient",
     .topics = of_observation, .group = Group::measurement, .dimension = Of::diffusion,
     .range = positive, .help = "In place of the drag; needs temperature, radius and viscosity",
     .plausible = {.high = 1e-6, .likely_unit = "um2/s"}},
    {.id = rotational_diffusion, .name = "rotational_diffusion",
     .noun = "the rotational diffusion coefficient", .topics = of_observation,
     .group = Group::measurement, .dimension = Of::rotational_diffusion, .range = positive,
     .help = "About the normal, in place of the diffusion along the surface"},
    {.id = pair_diffusion, .name = "pair_diffusion", .noun = "the pair's diffusion coefficient",
     .topics = of_observation, .group = Group::measurement, .dimension = Of::diffusion,
     .range = positive,
     .help = "The covariance of two particles' steps along their line of centres, divided by 2t; "
             "needs their distance",
     .plausible = {.high = 1e-6, .likely_unit = "um2/s"}},
    {.id = measured_force, .name = "force", .noun = "the force", .topics = of_observation,
     .group = Group::measurement, .dimension = Of::force, .range = positive,
     .help = "The force that pulls the particle; needs speed, radius and viscosity",
     .plausible = {.high = 0.01, .likely_unit = "pN"}},
    {.id = uncertainty, .name = "uncertainty", .noun = "the uncertainty", .topics = of_measurement,
     .group = Group::measurement, .dimension = Of::spread, .range = not_negative,
     .help = "Of the measurement, in its units or as 5%; adds an interval, as does an error bar "
             "on any value, like 60+/-3"},
    {.id = sought, .name = "unknown", .noun = "the unknown", .topics = of_question,
     .group = Group::measurement, .dimension = Of::word,
     .words = {{"contact-angle"}, {"surface-viscosity", "boussinesq"}, {"viscosity-ratio"}, {"slip"},
               {"radius"}},
     .fallback = "contact-angle", .help = "What to infer", .other_flag = "--for"},
    {.id = tracking_noise, .name = "tracking_noise", .noun = "the tracking noise",
     .topics = of_tracking, .group = Group::camera, .dimension = Of::length, .range = not_negative,
     .fallback = "0", .help = "The standard deviation of a measured position, on one axis",
     .plausible = {.high = 1e-4, .likely_unit = "nm"}},
    {.id = exposure, .name = "exposure", .noun = "the exposure", .topics = of_tracking,
     .group = Group::camera, .dimension = Of::duration, .range = not_negative, .fallback = "0",
     .help = "The time for which the camera is open in each frame"},
    {.id = frame_time, .name = "frame_time", .noun = "the frame time", .topics = of_tracking,
     .group = Group::camera, .dimension = Of::duration, .range = positive,
     .help = "From one frame to the next, for lags that count frames"},
    {.id = lag, .name = "lag", .noun = "the lag", .topics = of_displacement,
     .dimension = Of::duration, .range = positive},
    {.id = msd, .name = "msd", .noun = "the mean squared displacement", .topics = of_displacement,
     .dimension = Of::area, .range = positive, .plausible = {.high = 1e-6, .likely_unit = "um2"}},
    {.id = measured_spin, .name = "spin_coefficient", .noun = "the spin coefficient"},
    {.id = measured_pair_drag, .name = "pair_drag", .noun = "the pair's drag coefficient"},
    {.id = implied_drag, .name = "implied_drag", .noun = "the drag that a measurement implies"},
    {.id = floating, .name = "floating", .noun = "a floating sphere"},
    {.id = weightless, .name = "weightless", .noun = "a particle without weight"},
    {.id = round_body, .name = "sphere", .noun = "a sphere"},
    {.id = meniscus, .name = "meniscus", .noun = "a meniscus"},
    {.id = steady_motion, .name = "steady_motion", .noun = "a steady motion"},
  };
}
// clang-format on

}  // namespace

const std::vector<ParameterInfo>& parameters() {
  static const std::vector<ParameterInfo> all = catalogue();
  return all;
}

std::string ParameterInfo::flag() const {
  if (!other_flag.empty()) return std::string{other_flag};
  return "--" + support::replace_all(std::string{name}, "_", "-");
}

std::string ParameterInfo::description() const {
  std::string text{help};
  const std::string_view unit = about(dimension).unit;
  if (!unit.empty()) text.append("; in ").append(unit).append(" or with a unit");
  if (!fallback.empty()) text.append("; ").append(fallback).append(" by default");
  return text;
}

ParameterSet parameters_of(unsigned topics) {
  ParameterSet set;
  for (const ParameterInfo& info : parameters()) {
    if ((info.topics & topics) != 0) set.add(info.id);
  }
  return set;
}

ParameterSet defaulted_parameters() {
  static const ParameterSet defaulted = [] {
    ParameterSet set;
    for (const ParameterInfo& info : parameters()) {
      if (!info.fallback.empty()) set.add(info.id);
    }
    return set;
  }();
  return defaulted;
}

std::optional<Parameter> find_parameter(std::string_view name, unsigned topics) {
  for (const ParameterInfo& info : parameters()) {
    if (info.name == name && (info.topics & topics) != 0) return info.id;
  }
  return std::nullopt;
}

Parameter parameter_named(std::string_view name, ParameterSet among) {
  for (const Parameter parameter : among) {
    if (about(parameter).name == name) return parameter;
  }
  std::vector<std::string> names;
  for (const Parameter parameter : among) names.emplace_back(about(parameter).name);
  throw std::invalid_argument(support::unknown_name("parameter", name, names));
}

}  // namespace capdip::cases
