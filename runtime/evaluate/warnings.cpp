#include "runtime/evaluate/warnings.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/reader/row.hpp"

namespace capdip::cases {
namespace {

using detail::show;

constexpr double first_order_reach_deg = 15;
// At this tilt, tan α exceeds α by 3 %.
constexpr double small_tilt = 0.3;
constexpr double small_number = 0.1;
// The contour runs at half this distance, where the dipole alone gives the height to a few percent.
constexpr double wide_separation = 5;

/// Such a length is in radii, but beside a radius it is easily given in metres.
bool looks_like_metres(const Inputs& inputs, Parameter parameter) {
  const double few_radii = parameter == liquid_depth ? 0.1 : 1e-4;
  const double number = inputs[parameter].number;
  if (!ParameterSet{slip, roughness, liquid_depth}.has(parameter) || !inputs[parameter].is_bare)
    return false;
  if (inputs.is_word(sought, radius_sought)) return number > 0 && number < few_radii;
  const Parameter size = inputs.has(diameter) ? diameter : radius;
  return inputs.has(size) && number > 0 && number < std::max(few_radii, inputs[size].number);
}

/// An implausible radius has a warning of its own.
bool neglects_weight(const Quantities& given) {
  constexpr double largest_light_radius = 1e-4;
  return given[radius] > largest_light_radius && given[radius] <= about(radius).plausible.high &&
         given.known().has_all({weightless, round_body});
}

}  // namespace

void Warnings::examine(const Inputs& inputs, ParameterSet among) {
  for (const Parameter parameter : among) {
    const ParameterInfo& info = about(parameter);
    const Value& value = inputs[parameter];
    if (!(value.number < info.plausible.low || value.number > info.plausible.high) &&
        !looks_like_metres(inputs, parameter))
      continue;
    if (info.plausible.only_if_bare && !value.is_bare) continue;
    const auto describe = [&] {
      const std::string number = show(value.number, 6);
      std::string message = "a " + support::replace_all(std::string{info.name}, "_", " ") + " of " +
                            number + " " + std::string{about(info.dimension).unit} +
                            " is implausible";
      if (!value.is_bare) return message;
      message += "; did you mean " + number + std::string{info.plausible.likely_unit} + "?";
      if (!names_.is_column(parameter)) return message;
      return message + " If so, give " + names_.how_to_state(parameter, info.plausible.likely_unit);
    };
    note(Concern::implausible, describe, parameter);
  }
}

template <class Model>
void Warnings::examine_model(const Model& model) {
  if (model.capillary_number() == 0) return;
  if (const double tilt = model.trim_angle(); std::abs(tilt) > small_tilt) {
    note(Concern::tilt, [tilt] {
      return "the tilt of " + show(tilt, 3) + " rad is not small (over " + show(small_tilt) +
             "), and the theory is linear in it";
    });
  }
  if (const double load = model.particle().boussinesq * std::abs(model.capillary_number());
      load > small_number) {
    note(Concern::stiff_film, [load] {
      return "the Boussinesq number times Ca is " + show(load, 3) + " (over " + show(small_number) +
             "), so the film's stress rivals the tension, which the theory takes to be uniform";
    });
  }
  const double angle = model.contact_angle().degrees();
  const double swing = std::abs(radians(model.contact_angle_deviation()).degrees());
  if (angle - swing <= 0 || angle + swing >= 180) {
    note(Concern::unpinned, [=] {
      return "the contact angle swings from " + show(angle - swing, 4) + " to " +
             show(angle + swing, 4) +
             " degrees around the particle, and outside 0 to 180 no contact line can stay pinned";
    });
  }
}

/// Whoever gives a radius has a real bead, which a trap or a magnet pulls at its centre.
void Warnings::examine_line_of_action(const Case& given) {
  constexpr double notable_share = 0.1;
  const ParameterSet known = given.known();
  if (!known.has(radius) || known.has_any({force_at, bearing, distance}) || given[ca] == 0 ||
      given.model_word() != all_angles)
    return;
  const auto [usual, centred] = given.with_model([](const auto& any) {
    return std::pair{any.trim_angle(), any.with_force_at_centre().trim_angle()};
  });
  if (std::abs(centred - usual) <= notable_share * std::abs(usual)) return;
  note(Concern::line_of_action, [this, usual = usual, centred = centred] {
    return "the tilt of " + show(usual, 3) +
           " rad is for a force in the plane of the contact line, but a trap or a magnet pulls at "
           "the centre, which gives " +
           show(centred, 3) + " rad; give " + names_.setting(force_at, "centre") + " or " +
           names_.setting(force_at, "contact-plane");
  });
}

void Warnings::examine_scales(const Case& given) {
  const auto examine_number = [&](Concern concern, const char* name, double value,
                                  const char* neglected, Parameter source) {
    if (value <= small_number) return;
    const auto describe = [=] {
      return std::string{"the "} + name + " number " + show(value, 3) + " is not small (over " +
             show(small_number) + "), and the theory neglects " + neglected;
    };
    note(concern, describe, source);
  };
  const ParameterSet known = given.known();
  if (known.has_all({radius, viscosity, speed, density})) {
    examine_number(Concern::reynolds, "Reynolds", given.scales().reynolds_number(given[density]),
                   "inertia", density);
  }
  if (known.has_all({radius, viscosity, speed, upper_density}) && given[upper_density] > 0 &&
      given[viscosity_ratio] > 0) {
    examine_number(Concern::reynolds, "upper fluid's Reynolds",
                   given.scales().reynolds_number(given[upper_density]) / given[viscosity_ratio],
                   "inertia", upper_density);
  }
  if (known.has_all({bond, weightless}) && !(given.has_model() && neglects_weight(given)))
    examine_number(Concern::bond, "Bond", given[bond], "gravity", density);
}

void Warnings::examine_weight(const Quantities& given) {
  if (!neglects_weight(given)) return;
  note(Concern::weight, [&] {
    const bool can_float = given[slip] == 0 && given.known().has(steady_motion);
    const std::string cause = given[bond] > small_number
                                  ? "the Bond number " + show(given[bond], 3) +
                                        " is not small (over " + show(small_number) + ")"
                                  : "the radius is over 0.1 mm";
    return cause +
           ", and the sphere's weight is neglected, though gravity may change its drag or sink "
           "it; " +
           names_[particle_density] +
           (can_float ? " includes it, with " + names_.list({tension, density})
                      : " would include it, but not with slip or an elastic film");
  });
}

void Warnings::examine_neighbour(const Case& given) {
  if (given.known().has(weightless)) {
    if (!given.known().has(bearing) || given[distance] >= wide_separation) return;
    return note(Concern::distance, [&] {
      return "the separation of " + show(given[distance], 6) + " radii is small (under " +
             show(wide_separation) + "), and superposition needs a large one";
    });
  }
  const Solved at_rest = given.solved().with_capillary_number(0);
  const double slope =
      std::abs(at_rest.slope(given[distance] - at_rest.contact_radius(), degrees(0)));
  if (slope <= small_number) return;
  note(Concern::steep_neighbour, [slope] {
    return "each sphere's meniscus has a slope of " + show(slope, 3) +
           " at the other's contact line, which is not small (over " + show(small_number) +
           "), and the theory adds the two menisci";
  });
}

void Warnings::examine_choice_of_model(const Case& given) {
  const ModelWord chosen = given.model_word();
  const double angle = given[contact_angle];
  const auto remedy = [this] { return names_.setting(model, "all-angles"); };
  if (chosen == first_order && std::abs(angle - 90) > first_order_reach_deg) {
    note(Concern::angle, [&] {
      return "the contact angle " + show(angle, 6) + " is more than " +
             show(first_order_reach_deg) +
             " degrees from 90, where the first-order model is poor; " + remedy() + " holds there";
    });
  }
  if (given.known().has(model)) return;
  if (given.has_mixed_models()) {
    const auto describe = [&] {
      return "the spin is that of the all-angles model, as is a mobility, and the rest that of the "
             "first-order model; for one model, give " +
             remedy();
    };
    note(Concern::mixed_models, describe, 1);
  }
  if (!first_choice_) first_choice_ = chosen;
  // Whoever names a clean surface means to compare it with one that is not.
  const bool invites_comparison = chosen == first_order && given.known().has(interface);
  if (chosen != first_choice_ || invites_comparison) {
    note(Concern::mixed_models, [&] {
      return "unless a model is named, one fluid under a clean surface gets the first-order model "
             "and any other case the all-angles model; to compare cases, give " +
             remedy();
    });
  }
}

void Warnings::examine_shaking(const Quantities& given) {
  // A film carries the motion as far as the floor lets it.
  const double reach =
      given[radius] * std::max(1.0, std::min(given.particle().liquid_depth, given.film_strength()));
  const double omega = 2 * std::numbers::pi * given[frequency];
  const double penetration = std::sqrt(given[viscosity] / (given[density] * omega));
  if (penetration >= reach) return;
  note(Concern::inertia, [&] {
    return "at " + show(omega, 3) +
           " rad/s the liquid's inertia matters, and the theory neglects it: a shear wave reaches "
           "only " +
           show(penetration, 2) + " m, but the particle moves the liquid within " + show(reach, 2) +
           " m";
  });
}

void Warnings::examine_depth(const Quantities& given) {
  constexpr double shallowest_trough = 1e-4;
  const double length = given.saffman_length();
  if (length <= shallowest_trough || given.known().has(liquid_depth)) return;
  note(Concern::bottomless, [&] {
    return "the Saffman length is " + show(1e3 * length, 3) +
           " mm, and the liquid is taken to be far deeper than that; give " + names_[liquid_depth] +
           ", or " + names_.setting(liquid_depth, "infinite") + " if it is";
  });
}

void Warnings::examine(const Case& given) {
  if (given.known().has_any({density, upper_density})) examine_scales(given);
  if (given.known().has_all({radius, viscosity, density, frequency})) examine_shaking(given);
  if (given.has_model() || given.form().unknown()) examine_weight(given);
  if (!given.has_model()) return;
  examine_choice_of_model(given);
  examine_depth(given);
  if (!given.known().has(meniscus)) return;
  examine_line_of_action(given);
  given.with_model([&](const auto& first) {
    examine_model(first);
    if (given.known().has(ca2)) examine_model(first.with_capillary_number(given[ca2]));
  });
  if (given.known().has(distance)) examine_neighbour(given);
}

void Warnings::examine_results(const Case& given) {
  const ParameterSet known = given.known();
  if (given[ca] != 0 && known.has_all({round_body, steady_motion}) && !known.has(meniscus)) {
    note(Concern::no_tilt_above_floor, [] {
      return std::string{"Ca has no effect here, since "} + detail::no_meniscus_above_floor;
    });
  }
  if (!known.has(speed) || known.has(ca) || !known.has(meniscus)) return;
  note(Concern::no_tension, [this] {
    return "without " + names_[tension] + " there is no Ca, and so no tilt and no meniscus";
  });
}

void Warnings::examine_interaction(const Case& given) {
  if (given.known().has(floating) || (given[ca] == 0) == (given.value_or(ca2, given[ca]) == 0))
    return;
  note(Concern::resting_partner, [] {
    return "one particle is at rest and has no meniscus, so the force is only the load on the "
           "surface that the paper's contour encloses: a limit of that method";
  });
}

void Warnings::examine_drift(const Case& given) {
  constexpr double far_enough = 30;
  if (given[distance] >= far_enough) return;
  note(Concern::near_drift, [=] {
    return "the drift is only the first term for distant particles, and below a distance of " +
           show(far_enough) + " radii the next may be 10 % of it or more";
  });
}

void Warnings::note_overlaps(std::size_t pairs) {
  if (pairs == 0) return;
  note(Concern::overlap, [] {
    return "some particles are less than 2 radii apart, and so overlap; their mobility is "
           "continued linearly, to 1 at a distance of 0, and with deep overlaps the matrix may be "
           "indefinite";
  });
}

std::vector<std::string> Warnings::messages() const {
  std::vector<std::string> all = about_table_;
  for (const auto& [key, tally] : tallies_) {
    const auto& [message, line, last_line, count] = tally;
    all.push_back(!line ? message
                        : support::rows_label(count, names_.place(*line)) + ": " + message);
  }
  return all;
}

}  // namespace capdip::cases
