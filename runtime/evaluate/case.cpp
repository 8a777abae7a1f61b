#include "runtime/evaluate/case.hpp"

#include <cmath>
#include <stdexcept>

namespace capdip::cases {
namespace {

/// Values printed with six or seven digits still agree.
constexpr double agreement = 1e-5;

}  // namespace

Case::Case(const Inputs& inputs, const Names& names) : known_(known_from(inputs.given())) {
  convert(inputs, names);
  if (inputs.has(force) && inputs.has(contact_angle)) {
    // The drag coefficient does not depend on the speed.
    build_model(inputs, names);
    const Scales unit_speed{values_[radius], values_[viscosity], 1, 1};
    const double resistance =
        with_model([&](const auto& any) { return unit_speed.drag_force(any); });
    derive(speed, values_[force] / resistance, inputs, names);
  } else if (inputs.has(force)) {
    require_known({contact_angle}, inputs.given(), names);
  }
  if (known_.has_all({viscosity, tension, speed})) {
    derive(ca, scales().capillary_number(), inputs, names);
  }
  if (inputs.has(contact_angle)) build_model(inputs, names);
}

void Case::follow(const Inputs& inputs) {
  for (const Parameter parameter : inputs.given() & ParameterSet{contact_angle, ca})
    values_[parameter] = inputs[parameter].number;
  std::visit([&]<class Model>(Model& any) { any = Model{particle(inputs)}; }, model_.value());
}

void Case::convert(const Inputs& inputs, const Names& names) {
  for (const Parameter parameter : inputs.given()) values_[parameter] = inputs[parameter].number;
  require_convertible(inputs, inputs.given(), names);
  if (inputs.has(diameter)) derive(radius, values_[diameter] / 2, inputs, names);
  for (const Parameter parameter : inputs.given()) {
    const Dimension dimension = inputs[parameter].dimension;
    if (dimension == Dimension::length && about(parameter).dimension == Dimension::radii) {
      values_[parameter] = in_radii(inputs[parameter]);
    } else if (dimension == Dimension::diffusion &&
               about(parameter).dimension == Dimension::viscosity) {
      values_[parameter] *= values_[parameter == viscosity ? density : upper_density];
    }
  }
  if (inputs.has(upper_viscosity)) {
    derive(viscosity_ratio, values_[upper_viscosity] / values_[viscosity], inputs, names);
  }
  if (inputs.has(diffusion)) {
    derive(drag_coefficient,
           drag_from_diffusion(values_[diffusion], values_[temperature], values_[radius],
                               values_[viscosity]),
           inputs, names);
  }
}

void Case::derive(Parameter parameter, double value, const Inputs& inputs, const Names& names) {
  if (inputs.has(parameter) &&
      !(std::abs(values_[parameter] - value) <= agreement * std::abs(value))) {
    throw std::invalid_argument(names[parameter] + " is " + detail::show(values_[parameter]) +
                                ", which conflicts with the " + detail::show(value, 7) +
                                " that the other values give");
  }
  values_[parameter] = value;
}

Particle<double> Case::particle(const Inputs& inputs) const {
  const Angle<double> angle = degrees(values_[contact_angle]);
  return {.contact_angle = angle,
          .capillary_number = values_[ca],
          .force_depth = inputs.is_word(force_at, centre) ? angle.cos() : values_[force_at],
          .terms = static_cast<int>(values_[terms]),
          .viscosity_ratio = values_[viscosity_ratio],
          .surface = surface(),
          .slip = values_[slip]};
}

void Case::build_model(const Inputs& inputs, const Names& names) {
  if (choose_model(inputs, names) == all_angles) {
    model_.emplace(std::in_place_type<AllAngles<double>>, particle(inputs));
  } else {
    model_.emplace(std::in_place_type<FirstOrder<double>>, particle(inputs));
  }
}

double Case::in_radii(const Value& length) const {
  return length.dimension == Dimension::length ? length.number / values_[radius] : length.number;
}

Interface Case::surface() const { return static_cast<Interface>(values_[interface]); }

Scales<double> Case::scales() const {
  return {value_or(radius, 1), value_or(viscosity, 1), value_or(tension, 1), value_or(speed, 1)};
}

}  // namespace capdip::cases
