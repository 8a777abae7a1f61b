#include "runtime/evaluate/case.hpp"

#include <cmath>
#include <stdexcept>

#include "runtime/solved/problem.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

/// Leaves out each value that needs another which is not there, such as a film's viscosity without
/// a radius.
Inputs convertible_part(Inputs inputs) {
  for (ParameterSet before; before != inputs.given();) {
    before = inputs.given();
    const ParameterSet known = Form{inputs}.known();
    for (const Parameter parameter : before) {
      if (!known.has_all(needed_by(parameter, inputs[parameter].dimension)))
        inputs.unset(parameter);
    }
  }
  return inputs;
}

/// The inputs must be convertible. No objection depends on the angle, so that may be missing.
Particle<double> particle_of(const Inputs& inputs) {
  const Form form{inputs};
  return Quantities{form, numbers_of(inputs, form)}.particle();
}

/// Blames each setting without which there would be no objection.
[[noreturn]] void refuse_settings(const char* reason, const Inputs& inputs, const Names& names) {
  std::vector<std::string> blamed;
  for (const Parameter parameter : inputs.given()) {
    if (!is_optional(parameter)) continue;
    Inputs fewer = inputs;
    fewer.unset(parameter);
    fewer = convertible_part(fewer);
    const Particle<double> particle = particle_of(fewer);
    if (objection(choose_model(particle, fewer), particle, fewer) == nullptr)
      blamed.insert(blamed.begin(), names[parameter]);
  }
  throw std::invalid_argument(support::joined(blamed, " conflicts with ") +
                              (blamed.empty() ? "" : ": ") + reason);
}

AnyModel model_for(const Particle<double>& particle, const Inputs& inputs, const Names& names,
                   const SharedEvaluator& evaluator, const Quantities& known) {
  const ModelWord chosen = choose_model(particle, inputs);
  if (const char* const reason = objection(chosen, particle, inputs))
    refuse_settings(reason, inputs, names);
  if ((inputs.has(liquid_depth) || particle.bond > 0) && chosen == all_angles)
    detail::require_in_range(particle, {known[radius], known[density], known[upper_density]});
  return make_model(chosen, particle, evaluator);
}

void require_agreement(const Quantities& derived, const Inputs& inputs, const Names& names) {
  // Values printed with six or seven digits still agree.
  constexpr double agreement = 1e-5;
  for (const Parameter parameter : derived.form().derived() & inputs.given()) {
    const double given = inputs[parameter].number;
    if (std::abs(given - derived[parameter]) <= agreement * std::abs(derived[parameter])) continue;
    throw std::invalid_argument(
        names[parameter] + " is " + detail::show(given) + ", which conflicts with the " +
        detail::show(derived[parameter], 7) + " that the other values give");
  }
}

}  // namespace

Case::Case(const Form& form, const Inputs& inputs, const Names& names, SharedEvaluator evaluator)
    : Quantities(form, numbers_of(inputs, form)), evaluator_(std::move(evaluator)) {
  if (known().has_all({floating, density}) && (*this)[upper_density] >= (*this)[density]) {
    detail::refuse("the upper density", (*this)[upper_density],
                   "under gravity it must be less than that of the lower liquid");
  }
  if (known().has(contact_angle) && !form.unknown())
    model_ = model_for(particle(), inputs, names, evaluator_, *this);
  set_in_motion();
  require_agreement(*this, inputs, names);
}

Case::Case(const Quantities& completed, SharedEvaluator evaluator)
    : Quantities(completed),
      evaluator_(std::move(evaluator)),
      model_(make_model(all_angles, particle(), evaluator_)) {
  set_in_motion();
}

/// Only the model knows the speed that a force gives, and where a floating sphere has its centre.
void Case::set_in_motion() {
  const auto drag = [](const auto& any) { return any.drag_coefficient(); };
  derive_motion(known().has(force) ? with_model(drag) : 0);
  if (!model_) return;
  if (form().derived().has(ca))
    std::visit([this](auto& any) { any = any.with_capillary_number((*this)[ca]); }, *model_);
  if (known().has(floating) && is_driven_at_centre())
    std::visit([](auto& any) { any = any.with_force_at_centre(); }, *model_);
}

void Case::require_possible(const Inputs& inputs, const Names& names, bool may_float) {
  const Inputs known = convertible_part(inputs);
  const Particle<double> particle = particle_of(known);
  // A column may still select the first-order model.
  if (!known.has(cases::model) && objection(first_order, particle, known) == nullptr) return;
  const Form form{known};
  if (form.known().has(contact_angle) && !may_float) {
    model_for(particle, known, names, nullptr, Quantities{form, numbers_of(known, form)});
  } else if (const char* const reason = objection(choose_model(particle, known), particle, known)) {
    refuse_settings(reason, known, names);
  }
}

ModelWord Case::model_word() const {
  return std::holds_alternative<FirstOrder<double>>(model()) ? first_order : all_angles;
}

const Solved& Case::solved() const {
  if (const auto* const own = std::get_if<Solved>(&model())) return *own;
  if (known().has(cases::model) && model_word() == first_order) {
    throw std::invalid_argument(
        "the first-order model has no spin and no mobility; the all-angles model has");
  }
  if (!solved_) solved_.emplace(particle(), evaluator_);
  return *solved_;
}

}  // namespace capdip::cases
