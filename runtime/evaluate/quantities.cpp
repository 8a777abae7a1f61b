#include "runtime/evaluate/quantities.hpp"

#include <cmath>

namespace capdip::cases {

Numbers numbers_of(const Inputs& inputs, const Form& form) {
  Numbers numbers{};
  for (const Parameter parameter : inputs.given()) numbers[parameter] = inputs[parameter].number;
  if (!form.known().has(round_body)) numbers[contact_angle] = 90;
  if (!inputs.has(gravity) || inputs[gravity].dimension == Dimension::word)
    numbers[gravity] = detail::standard_gravity<double>();
  numbers[floating] = form.known().has(floating) ? 1 : 0;
  if (const auto unknown = form.unknown()) numbers[*unknown] = std::nan("");
  return numbers;
}

Quantities::Quantities(const Form& form, const Numbers& given) : form_(form), values_(given) {
  derive(Stage::size);
  for (const Parameter parameter : form.converted()) {
    const Conversion conversion = conversion_of(parameter, form.dimension(parameter)).value();
    double& value = values_[parameter];
    value = conversion.divides ? value / values_[conversion.by] : value * values_[conversion.by];
  }
  derive(Stage::materials);
}

void Quantities::derive(Stage stage) {
  if (form_.derived().empty()) return;
  for (const Derivation& rule : derivations()) {
    if (rule.stage == stage && rule.applies(known())) values_[rule.result] = rule.compute(values_);
  }
}

void Quantities::derive_motion(double drag) {
  if (known().has(force)) values_[drag_coefficient] = drag;
  derive(Stage::motion);
}

Quantities Quantities::with(std::initializer_list<std::pair<Parameter, double>> values) const {
  Quantities changed = *this;
  for (const auto& [parameter, value] : values) {
    changed.form_.add(parameter, about(parameter).dimension);
    changed.values_[parameter] = value;
  }
  return changed;
}

bool Quantities::is_word(Parameter parameter) const {
  return form_.dimension(parameter) == Dimension::word;
}

Particle<double> Quantities::particle() const {
  const Angle<double> angle = degrees(values_[contact_angle]);
  // A film with a shear viscosity cannot stretch, unless it is said to.
  const bool is_film_rigid =
      known().has_any({boussinesq, elastic_boussinesq}) && !known().has(dilatational_boussinesq);
  return {.contact_angle = angle,
          .capillary_number = values_[ca],
          .force_depth = is_driven_at_centre() ? angle.cos() : values_[force_at],
          .terms = static_cast<int>(values_[terms]),
          .viscosity_ratio = values_[viscosity_ratio],
          .surface = static_cast<Interface>(value_or(interface, is_film_rigid ? 1 : 0)),
          .slip = values_[slip],
          .boussinesq = values_[boussinesq],
          .dilatational_boussinesq = values_[dilatational_boussinesq],
          .shape = static_cast<Shape>(values_[particle_shape]),
          .liquid_depth = is_word(liquid_depth) ? HUGE_VAL : value_or(liquid_depth, HUGE_VAL),
          .elastic_boussinesq = values_[elastic_boussinesq],
          .bond = known().has(floating) ? values_[bond] : 0,
          .relative_density = values_[relative_density]};
}

double Quantities::in_radii(const Value& length) const {
  return length.dimension == Dimension::length ? length.number / values_[radius] : length.number;
}

Scales<double> Quantities::scales() const {
  return {value_or(radius, 1), value_or(viscosity, 1), value_or(tension, 1), value_or(speed, 1)};
}

}  // namespace capdip::cases
