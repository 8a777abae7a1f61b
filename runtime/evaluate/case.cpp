#include "runtime/evaluate/case.hpp"

#include <cmath>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cases {

Case::Case(const Form& form, const Inputs& inputs) : form_(form) {
  for (const Parameter parameter : inputs.given()) values_[parameter] = inputs[parameter].number;
}

Case::Case(const Form& form, const Inputs& inputs, const Names& names, SharedSweep sweep)
    : Case(form, inputs) {
  sweep_ = std::move(sweep);
  derive(Stage::size, inputs, names);
  for (const Parameter parameter : form.converted()) {
    convert(parameter, conversion_of(parameter, inputs[parameter].dimension).value());
  }
  derive(Stage::materials, inputs, names);
  if (inputs.has(contact_angle) && !known().has(drag_coefficient)) build_model(inputs, names);
  derive(Stage::motion, inputs, names);
  if (model_ && form.derived().has(ca)) {
    std::visit([this](auto& any) { any = any.with_capillary_number(values_[ca]); }, *model_);
  }
}

void Case::require_possible(const Inputs& inputs, const Names& names) {
  Case partial{Form{inputs}, inputs};
  partial.values_[contact_angle] = partial.value_or(contact_angle, 90);
  partial.build_model(inputs, names);
}

Case Case::completed_by(Parameter unknown, double value) const {
  Case whole = *this;
  whole.form_.add(unknown, about(unknown).dimension);
  whole.values_[unknown] = value;
  whole.model_ = make_model(all_angles, whole.describe_particle(false), sweep_);
  whole.solved_.reset();
  return whole;
}

void Case::derive(Stage stage, const Inputs& inputs, const Names& names) {
  // Values printed with six or seven digits still agree.
  constexpr double agreement = 1e-5;
  if (form_.derived().empty()) return;
  for (const Derivation& rule : derivations()) {
    if (rule.stage != stage || !form_.derived().has(rule.result)) continue;
    const double value = rule.compute(*this);
    double& result = values_[rule.result];
    if (inputs.has(rule.result) && !(std::abs(result - value) <= agreement * std::abs(value))) {
      throw std::invalid_argument(names[rule.result] + " is " + detail::show(result) +
                                  ", which conflicts with the " + detail::show(value, 7) +
                                  " that the other values give");
    }
    result = value;
  }
}

void Case::convert(Parameter parameter, const Conversion& conversion) {
  double& value = values_[parameter];
  value = conversion.divides ? value / values_[conversion.by] : value * values_[conversion.by];
}

/// A film with a shear viscosity cannot stretch, unless it is said to.
Interface Case::surface() const {
  if (known().has(interface)) return static_cast<Interface>(values_[interface]);
  return known().has(boussinesq) && !known().has(dilatational_boussinesq)
             ? Interface::incompressible
             : Interface::clean;
}

Particle<double> Case::describe_particle(bool is_driven_at_centre) const {
  const Angle<double> angle = degrees(values_[contact_angle]);
  return {.contact_angle = angle,
          .capillary_number = values_[ca],
          .force_depth = is_driven_at_centre ? angle.cos() : values_[force_at],
          .terms = static_cast<int>(values_[terms]),
          .viscosity_ratio = values_[viscosity_ratio],
          .surface = surface(),
          .slip = values_[slip],
          .boussinesq = values_[boussinesq],
          .dilatational_boussinesq = values_[dilatational_boussinesq]};
}

void Case::build_model(const Inputs& inputs, const Names& names) {
  const Particle<double> particle = describe_particle(inputs.is_word(force_at, centre));
  const ModelWord chosen = choose_model(particle, inputs);
  if (const char* const reason = objection(chosen, particle, inputs)) refuse(reason, inputs, names);
  model_ = make_model(chosen, particle, sweep_);
}

/// Blames each setting without which there would be no objection.
void Case::refuse(const char* reason, const Inputs& inputs, const Names& names) const {
  std::vector<std::string> blamed;
  for (const Parameter parameter : inputs.given()) {
    if (!is_optional(parameter)) continue;
    Inputs fewer = inputs;
    fewer.unset(parameter);
    Case without = *this;
    without.form_ = Form{fewer};
    without.values_[principal(parameter)] = 0;
    const Particle<double> particle = without.describe_particle(false);
    if (objection(choose_model(particle, fewer), particle, fewer) == nullptr)
      blamed.insert(blamed.begin(), names[parameter]);
  }
  throw std::invalid_argument(support::joined(blamed, " conflicts with ") +
                              (blamed.empty() ? "" : ": ") + reason);
}

ModelWord Case::model_word() const {
  return std::holds_alternative<FirstOrder<double>>(model()) ? first_order : all_angles;
}

const Particle<double>& Case::particle() const {
  return *with_model([](const auto& any) { return &any.particle(); });
}

const Solved& Case::solved() const {
  if (const auto* const own = std::get_if<Solved>(&model())) return *own;
  if (known().has(cases::model) && model_word() == first_order) {
    throw std::invalid_argument("the first-order model has no spin; the all-angles model has");
  }
  if (!solved_) solved_.emplace(particle(), sweep_);
  return *solved_;
}

double Case::in_radii(const Value& length) const {
  return length.dimension == Dimension::length ? length.number / values_[radius] : length.number;
}

Scales<double> Case::scales() const {
  return {value_or(radius, 1), value_or(viscosity, 1), value_or(tension, 1), value_or(speed, 1)};
}

}  // namespace capdip::cases
