#include "runtime/results/outputs.hpp"

namespace capdip::cases {
namespace {

Scales<double> si(const auto& row) { return row.given.scales(); }
double metres(const auto& row, double radii) { return radii * row.given[radius]; }
double of_model(const auto& row, const auto& function) { return row.given.with_model(function); }

/// Flattened, so that the checks of what the rows share move out of the loop.
template <class Compute, class Model>
[[gnu::flatten]] void at_each_angle(const Model& m, std::span<const double> angles,
                                    std::span<double> out) {
  const Particle<double> shared = m.particle();
  for (std::size_t i = 0; i < out.size(); ++i) {
    Particle<double> particle = shared;
    particle.contact_angle = degrees(angles[i]);
    out[i] = std::isnan(angles[i]) ? angles[i] : Compute{}(Model{particle});
  }
}

/// A number that the model gives by itself.
template <class Compute>
Output<Results> property(std::string_view name, ParameterSet needs, std::string_view help,
                         Compute /*stateless*/, When when = When::known) {
  needs.add(contact_angle);
  const auto at_angles = [](const Case& given, std::span<const double> angles,
                            std::span<double> out) {
    if (const auto* const series = std::get_if<FirstOrder<double>>(&given.model()))
      return at_each_angle<Compute>(*series, angles, out);
    at_each_angle<Compute>(std::get<AllAngles<double>>(given.model()), angles, out);
  };
  const auto compute = [](const Results& row) { return of_model(row, Compute{}); };
  return {name, needs, help, compute, when, {}, {}, at_angles};
}

double edge_height(const Results& row) {
  return of_model(row, [&](auto& m) { return metres(row, m.contact_radius()) * m.trim_angle(); });
}

double diffusion_along_surface(const Results& row) {
  const double drag = of_model(row, [](auto& m) { return m.drag_coefficient(); });
  return diffusion_coefficient(drag, row.given[temperature], row.given[radius],
                               row.given[viscosity]);
}

double diffusion_about_normal(const Results& row) {
  // A diffusion coefficient along the surface is kT over 3π μ a f, and this one over 8π μ a³ spin.
  const double a = row.given[radius];
  return diffusion_coefficient(8 * a * a / 3 * row.given.solved().spin_coefficient(),
                               row.given[temperature], a, row.given[viscosity]);
}

/// An output that is a column only if `unknown` is inferred.
Output<Inference> of_unknown(Parameter unknown, Output<Inference> output) {
  output.unknown = unknown;
  return output;
}

double found(const Inference& row) { return row.found.value; }
double low_end(const Inference& row) { return row.found.interval.low; }
double high_end(const Inference& row) { return row.found.interval.high; }

double flotation_force(const PairLoad& row) {
  return row.given.solved().flotation_force(row.given[distance]);
}

double crossover(const PairLoad& row) {
  return of_model(row,
                  [&](auto& m) { return crossover_capillary_number(m, row.given[roughness]); });
}

}  // namespace

// clang-format off
template <>
const Outputs<Results>& outputs() {
  using Row = const Results&;
  static const Outputs<Results> all{
    {"contact_angle_deg", {round_body}, "As given", [](Row r) { return r.given[contact_angle]; }},
    {"ca", {ca}, "The capillary number", [](Row r) { return r.given[ca]; }},
    property("trim_angle_rad", {ca, meniscus}, "The tilt; positive dips the leading edge",
     [](const auto& m) { return m.trim_angle(); }),
    property("contact_angle_deviation_rad", {ca, meniscus}, "The change of the angle at the leading edge",
     [](const auto& m) { return m.contact_angle_deviation(); }),
    property("drag_coefficient", {}, "The drag, divided by 3 pi * viscosity * speed * radius",
     [](const auto& m) { return m.drag_coefficient(); }),
    property("torque_coefficient", {meniscus, weightless},
     "The viscous torque, divided by pi * viscosity * speed * radius^2",
     [](const auto& m) { return m.torque_coefficient(); }),
    property("far_field_amplitude", {ca, meniscus, weightless}, "H in height = H cos(azimuth) / rho^2",
     [](const auto& m) { return m.far_field_amplitude(); }),
    {"radius_m", {radius}, "As given", [](Row r) { return r.given[radius]; }},
    {"viscosity_Pa_s", {viscosity}, "The dynamic viscosity",
     [](Row r) { return r.given[viscosity]; }},
    {"tension_N_m", {tension}, "As given", [](Row r) { return r.given[tension]; }},
    {"speed_m_s", {speed}, "As given, or as the force implies",
     [](Row r) { return r.given[speed]; }},
    {"drag_force_N", {contact_angle, steady_motion, radius, viscosity, speed},
     "The drag, which the driving force balances",
     [](Row r) { return of_model(r, [&](auto& m) { return si(r).drag_force(m); }); }},
    {"viscous_torque_Nm", {contact_angle, meniscus, weightless, radius, viscosity, speed},
     "About the centre of the contact circle",
     [](Row r) { return of_model(r, [&](auto& m) { return si(r).viscous_torque(m); }); }},
    {"edge_height_m", {radius, ca, meniscus}, "How far the motion dips the leading edge",
     [](Row r) { return edge_height(r); }},
    {"reynolds_number", {radius, viscosity, speed, density}, "On the radius",
     [](Row r) { return si(r).reynolds_number(r.given[density]); }},
    {"bond_number", {bond}, "On the radius", [](Row r) { return r.given[bond]; }},
    {"diffusion_m2_s", {steady_motion, radius, viscosity, temperature}, "Along the surface",
     [](Row r) { return diffusion_along_surface(r); }},
    {"viscosity_ratio", {viscosity_ratio}, "The upper viscosity divided by the lower",
     [](Row r) { return r.given[viscosity_ratio]; }},
    {"interface", {interface}, "Clean or incompressible",
     [](Row r) { return static_cast<double>(r.given.particle().surface); }, When::known, interface},
    {"slip", {slip}, "The slip length in radii", [](Row r) { return r.given[slip]; }},
    {"boussinesq", {boussinesq}, "Of the film in shear",
     [](Row r) { return r.given[boussinesq]; }},
    {"dilatational_boussinesq", {dilatational_boussinesq}, "Of the film in stretching",
     [](Row r) { return r.given[dilatational_boussinesq]; }},
    {"particle_shape", {particle_shape}, "Sphere or disk",
     [](Row r) { return r.given[particle_shape]; }, When::known, particle_shape},
    {"liquid_depth", {liquid_depth}, "From the surface to the floor, in radii",
     [](Row r) { return r.given.particle().liquid_depth; }},
    {"elastic_boussinesq", {elastic_boussinesq}, "Of the film in shear",
     [](Row r) { return r.given[elastic_boussinesq]; }},
    {"elastic_drag_coefficient", {elastic_boussinesq},
     "The complex drag coefficient is drag_coefficient - i times this",
     [](Row r) { return r.given.solved().elastic_drag_coefficient(); }},
    {"relative_density", {floating},
     "The sphere's density less the upper one, divided by the lower one less the upper",
     [](Row r) { return r.given[relative_density]; }},
    {"static_slope_deg", {contact_angle, floating},
     "Of the surface at the contact line, at rest; positive in a dip",
     [](Row r) { return r.given.solved().static_slope().degrees(); }},
    {"static_depth", {contact_angle, floating},
     "Of the contact line below the far level, at rest, in radii",
     [](Row r) { return r.given.solved().static_depth(); }},
    {"static_depth_m", {contact_angle, floating, radius}, "In metres",
     [](Row r) { return metres(r, r.given.solved().static_depth()); }},
    {"capillary_length_m", {floating, radius}, "Over which gravity flattens the surface",
     [](Row r) { return metres(r, 1 / std::sqrt(r.given[bond])); }},
    {"static_amplitude", {contact_angle, floating},
     "A in static_height = A K0(sqrt(bond_number) rho), far away",
     [](Row r) { return r.given.solved().static_amplitude(); }, When::asked},
    {"largest_relative_density", {contact_angle, floating}, "A denser sphere would sink",
     [](Row r) { return r.given.solved().largest_relative_density(); }, When::asked},
    {"elastic_spin_coefficient", {elastic_boussinesq}, "The same for the spin",
     [](Row r) { return r.given.solved().elastic_spin_coefficient(); }, When::asked},
    {"spin_coefficient", {},
     "The torque of spinning about the normal, divided by 8 pi * viscosity * radius^3 * rate",
     [](Row r) { return r.given.solved().spin_coefficient(); }, When::asked},
    {"rotational_diffusion_rad2_s", {steady_motion, radius, viscosity, temperature},
     "About the normal", diffusion_about_normal, When::asked},
    {"saffman_length_m", {radius}, "The film's shear viscosity divided by the sum of the fluids'",
     [](Row r) { return r.given.saffman_length(); },
     When::asked},
    property("contact_radius", {}, "Where the meniscus starts, in radii",
     [](const auto& m) { return m.contact_radius(); }, When::asked),
    property("off_plane_amplitude", {ca, meniscus, weightless},
     "The factor of cos(azimuth) / rho that a force off the contact plane adds to the height",
     [](const auto& m) { return m.off_plane_amplitude(); }, When::asked),
    {"model", {}, "The model that served the row",
     [](Row r) { return r.given.model_word(); }, When::asked, model},
  };
  return all;
}

template <>
const Outputs<RayPoint>& outputs() {
  using Row = const RayPoint&;
  static const Outputs<RayPoint> all{
    {"rho", {}, "From the centre, in radii", [](Row r) { return r.rho; }},
    {"height", {}, "In radii; positive is a dip", [](Row r) { return r.height; }},
    {"slope", {}, "Along the ray", [](Row r) { return r.slope; }},
    {"static_height", {floating}, "The height if the sphere is at rest",
     [](Row r) { return r.given.solved().static_height(r.rho); }},
    {"stress", {weightless}, "Normal to the surface",
     [](Row r) { return r.stress; }, When::first_order},
    {"rho_m", {radius}, "In metres", [](Row r) { return metres(r, r.rho); }},
    {"height_m", {radius}, "In metres", [](Row r) { return metres(r, r.height); }},
    {"stress_Pa", {weightless, radius, viscosity, speed}, "In pascals",
     [](Row r) { return r.stress * si(r).stress(); }, When::first_order},
  };
  return all;
}

template <>
const Outputs<SurfacePoint>& outputs() {
  using Row = const SurfacePoint&;
  static const Outputs<SurfacePoint> all{
    {"y", {}, "Across the motion, in radii", [](Row r) { return r.at.y; }},
    {"z", {}, "Along the motion, in radii", [](Row r) { return r.at.z; }},
    {"height", {}, "In radii; positive is a dip", [](Row r) { return r.at.x; }},
    {"y_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.y); }},
    {"z_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.z); }},
    {"height_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.x); }},
  };
  return all;
}

template <>
const Outputs<PairLoad>& outputs() {
  using Row = const PairLoad&;
  static const Outputs<PairLoad> all{
    {"force_x", {weightless}, "Divided by tension * radius", [](Row r) { return r.force.x; }},
    {"force_y", {weightless}, "Divided by tension * radius", [](Row r) { return r.force.y; }},
    {"force_z", {weightless}, "Divided by tension * radius", [](Row r) { return r.force.z; }},
    {"force_along", {weightless}, "Towards particle 2", [](Row r) { return r.force_along; }},
    {"torque_x", {weightless}, "Divided by tension * radius^2", [](Row r) { return r.torque.x; }},
    {"torque_y", {weightless}, "Divided by tension * radius^2", [](Row r) { return r.torque.y; }},
    {"torque_z", {weightless}, "Divided by tension * radius^2", [](Row r) { return r.torque.z; }},
    {"force_x_N", {weightless, radius, tension}, "In newtons",
     [](Row r) { return r.force.x * si(r).pair_force(); }},
    {"force_y_N", {weightless, radius, tension}, "In newtons",
     [](Row r) { return r.force.y * si(r).pair_force(); }},
    {"force_z_N", {weightless, radius, tension}, "In newtons",
     [](Row r) { return r.force.z * si(r).pair_force(); }},
    {"force_along_N", {weightless, radius, tension}, "In newtons",
     [](Row r) { return r.force_along * si(r).pair_force(); }},
    {"torque_x_Nm", {weightless, radius, tension}, "In newton metres",
     [](Row r) { return r.torque.x * si(r).pair_torque(); }},
    {"torque_y_Nm", {weightless, radius, tension}, "In newton metres",
     [](Row r) { return r.torque.y * si(r).pair_torque(); }},
    {"torque_z_Nm", {weightless, radius, tension}, "In newton metres",
     [](Row r) { return r.torque.z * si(r).pair_torque(); }},
    {"flotation_force", {floating},
     "The attraction of two spheres at rest under gravity, divided by tension * radius",
     flotation_force},
    {"flotation_force_N", {floating, radius, tension}, "In newtons",
     [](Row r) { return flotation_force(r) * si(r).pair_force(); }},
    {"crossover_ca", {roughness}, "Where the dipole overtakes the roughness",
     [](Row r) { return crossover(r); }},
    {"drift_along", {weightless}, "How fast the two move apart, divided by the speed",
     [](Row r) { return r.given.with_pair([](const auto& pair) { return pair.drift_along(); }); },
     When::asked},
    {"drift_across", {weightless}, "How fast particle 2 moves towards a larger bearing, likewise",
     [](Row r) { return r.given.with_pair([](const auto& pair) { return pair.drift_across(); }); },
     When::asked},
  };
  return all;
}

template <>
const Outputs<PairAtDistance>& outputs() {
  using Row = const PairAtDistance&;
  constexpr ParameterSet thermal{radius, viscosity, temperature};
  static const Outputs<PairAtDistance> all{
    {"distance", {}, "From centre to centre, in radii", [](Row r) { return r.distance; }},
    {"along", {}, "Its speed divided by that of the pushed one, for a force along the line of centres",
     [](Row r) { return r.mobility.along; }},
    {"across", {}, "The same for a force across that line", [](Row r) { return r.mobility.across; }},
    {"distance_m", {radius}, "In metres", [](Row r) { return metres(r, r.distance); }},
    {"diffusion_along_m2_s", thermal, "The covariance of their steps along the line, divided by 2t",
     [](Row r) { return r.mobility.along * diffusion_along_surface({r.given}); }},
    {"diffusion_across_m2_s", thermal, "The same across it",
     [](Row r) { return r.mobility.across * diffusion_along_surface({r.given}); }},
  };
  return all;
}

template <>
const Outputs<FlowPoint>& outputs() {
  using Row = const FlowPoint&;
  static const Outputs<FlowPoint> all{
    {"x", {}, "In radii", [](Row r) { return r.at.x; }},
    {"y", {}, "In radii", [](Row r) { return r.at.y; }},
    {"z", {}, "In radii", [](Row r) { return r.at.z; }},
    {"u_x", {}, "Divided by the speed", [](Row r) { return r.flow.velocity.x; }},
    {"u_y", {}, "Divided by the speed", [](Row r) { return r.flow.velocity.y; }},
    {"u_z", {}, "Divided by the speed", [](Row r) { return r.flow.velocity.z; }},
    {"pressure", {}, "Divided by viscosity * speed / radius",
     [](Row r) { return r.flow.pressure; }},
    {"truncation_error", {}, "Of the four values before",
     [](Row r) { return r.flow.truncation_error; }},
    {"x_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.x); }},
    {"y_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.y); }},
    {"z_m", {radius}, "In metres", [](Row r) { return metres(r, r.at.z); }},
    {"u_x_m_s", {speed}, "In m/s", [](Row r) { return r.flow.velocity.x * r.given[speed]; }},
    {"u_y_m_s", {speed}, "In m/s", [](Row r) { return r.flow.velocity.y * r.given[speed]; }},
    {"u_z_m_s", {speed}, "In m/s", [](Row r) { return r.flow.velocity.z * r.given[speed]; }},
    {"pressure_Pa", {radius, viscosity, speed}, "In pascals",
     [](Row r) { return r.flow.pressure * si(r).stress(); }},
  };
  return all;
}

template <>
const Outputs<Inference>& outputs() {
  using Row = const Inference&;
  constexpr std::string_view low = "Lower end of its interval";
  constexpr std::string_view high = "Upper end of its interval";
  static const Outputs<Inference> all{
    of_unknown(contact_angle,
      {"contact_angle_deg", {}, "Through the lower liquid", found}),
    of_unknown(contact_angle, {"contact_angle_low_deg", {uncertainty}, low, low_end}),
    of_unknown(contact_angle, {"contact_angle_high_deg", {uncertainty}, high, high_end}),
    of_unknown(boussinesq,
      {"boussinesq", {}, "The film's shear viscosity, divided by viscosity * radius", found}),
    of_unknown(boussinesq, {"boussinesq_low", {uncertainty}, low, low_end}),
    of_unknown(boussinesq, {"boussinesq_high", {uncertainty}, high, high_end}),
    of_unknown(boussinesq,
      {"surface_viscosity_Pa_s_m", {radius, viscosity}, "The film's shear viscosity",
       [](Row r) { return r.found.value_in_si; }}),
    of_unknown(boussinesq, {"surface_viscosity_low_Pa_s_m", {radius, viscosity, uncertainty}, low,
       [](Row r) { return r.found.interval_in_si.low; }}),
    of_unknown(boussinesq, {"surface_viscosity_high_Pa_s_m", {radius, viscosity, uncertainty}, high,
       [](Row r) { return r.found.interval_in_si.high; }}),
    of_unknown(viscosity_ratio,
      {"viscosity_ratio", {}, "The upper viscosity divided by the lower", found}),
    of_unknown(viscosity_ratio, {"viscosity_ratio_low", {uncertainty}, low, low_end}),
    of_unknown(viscosity_ratio, {"viscosity_ratio_high", {uncertainty}, high, high_end}),
    of_unknown(slip, {"slip", {}, "The slip length in radii", found}),
    of_unknown(slip, {"slip_low", {uncertainty}, low, low_end}),
    of_unknown(slip, {"slip_high", {uncertainty}, high, high_end}),
    of_unknown(radius, {"radius_m", {}, "Of the particle", found}),
    of_unknown(radius, {"radius_low_m", {uncertainty}, low, low_end}),
    of_unknown(radius, {"radius_high_m", {uncertainty}, high, high_end}),
    {"drag_coefficient", {implied_drag}, "What the diffusion or the force implies",
     [](Row r) { return r.given[drag_coefficient]; }},
    {"rows", {}, "How many rows were fitted",
     [](Row r) { return static_cast<double>(r.found.rows); }, When::pooled},
    {"chi_square", {uncertainty}, "Of the fit, if the rows have error bars",
     [](Row r) { return r.found.chi_square; }, When::pooled},
  };
  return all;
}

template <>
const Outputs<FilmAtFrequency>& outputs() {
  using Row = const FilmAtFrequency&;
  static const Outputs<FilmAtFrequency> all{
    {"angular_frequency_rad_s", {}, "1 / lag", [](Row r) { return r.found.best.angular_frequency; }},
    {"storage_modulus_N_m", {}, "G' of the film in shear",
     [](Row r) { return r.found.best.storage; }},
    {"storage_modulus_low_N_m", {}, "Lower end of its band",
     [](Row r) { return r.found.low.storage; }, When::with_beads},
    {"storage_modulus_high_N_m", {}, "Upper end of its band",
     [](Row r) { return r.found.high.storage; }, When::with_beads},
    {"loss_modulus_N_m", {}, "G'' of the film in shear", [](Row r) { return r.found.best.loss; }},
    {"loss_modulus_low_N_m", {}, "Lower end of its band",
     [](Row r) { return r.found.low.loss; }, When::with_beads},
    {"loss_modulus_high_N_m", {}, "Upper end of its band",
     [](Row r) { return r.found.high.loss; }, When::with_beads},
  };
  return all;
}
// clang-format on

}  // namespace capdip::cases
