#include "runtime/evaluate/case.hpp"

#include <cmath>
#include <stdexcept>

#include "runtime/solved/problem.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

/// For inputs that may lack some of what their values need, and whose angle may be still to come.
Particle<double> particle_of(const Inputs& inputs) {
  const Form form{inputs};
  Numbers numbers = numbers_of(inputs, form);
  for (const Parameter lacking : form.needed() - form.known()) numbers[lacking] = 1;
  if (!inputs.has(contact_angle)) numbers[contact_angle] = 90;
  // Whether the floor is too close depends on both.
  numbers[liquid_depth] += 1e3;
  return Quantities{form, numbers}.particle();
}

/// Blames each setting without which there would be no objection.
[[noreturn]] void refuse_settings(const char* reason, const Inputs& inputs, const Names& names) {
  std::vector<std::string> blamed;
  for (const Parameter parameter : inputs.given()) {
    if (!is_optional(parameter)) continue;
    Inputs fewer = inputs;
    fewer.unset(parameter);
    const Particle<double> particle = particle_of(fewer);
    if (objection(choose_model(particle, fewer), particle, fewer) == nullptr)
      blamed.insert(blamed.begin(), names[parameter]);
  }
  throw std::invalid_argument(support::joined(blamed, " conflicts with ") +
                              (blamed.empty() ? "" : ": ") + reason);
}

AnyModel model_for(const Particle<double>& particle, const Inputs& inputs, const Names& names,
                   const SharedEvaluator& evaluator, double metres = 0) {
  const ModelWord chosen = choose_model(particle, inputs);
  if (const char* const reason = objection(chosen, particle, inputs))
    refuse_settings(reason, inputs, names);
  if (inputs.has(liquid_depth) && chosen == all_angles) detail::require_in_range(particle, metres);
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
  if (known().has(contact_angle) && !form.unknown())
    model_ = model_for(particle(), inputs, names, evaluator_, value_or(radius, 0));
  const auto drag = [](const auto& any) { return any.drag_coefficient(); };
  derive_motion(known().has(force) ? with_model(drag) : 0);
  require_agreement(*this, inputs, names);
  if (model_ && form.derived().has(ca))
    std::visit([this](auto& any) { any = any.with_capillary_number((*this)[ca]); }, *model_);
}

Case::Case(const Quantities& completed, SharedEvaluator evaluator)
    : Quantities(completed),
      evaluator_(std::move(evaluator)),
      model_(make_model(all_angles, particle(), evaluator_)) {}

void Case::require_possible(const Inputs& inputs, const Names& names) {
  model_for(particle_of(inputs), inputs, names, nullptr);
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
