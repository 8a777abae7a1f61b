#include "runtime/catalogue/form.hpp"

#include <algorithm>
#include <capdip/detail/model.hpp>
#include <cmath>
#include <stdexcept>

namespace capdip::cases {
namespace {

constexpr ParameterSet for_ca{viscosity, tension, speed};
constexpr ParameterSet for_drag{radius, viscosity, speed};
constexpr ParameterSet for_diffusion{radius, viscosity, temperature};
constexpr ParameterSet for_bond{radius, tension, density};
constexpr ParameterSet physical_set = for_ca | for_drag;

/// The groups that give a result in SI units. The first that holds a parameter is named if it is
/// idle.
constexpr std::array<ParameterSet, 9> purposes{
    for_ca,
    for_drag,
    for_diffusion,
    for_drag | ParameterSet{density},
    for_drag | ParameterSet{upper_density, viscosity_ratio},
    {radius, viscosity, density, frequency},
    for_bond,
    {radius, tension},
    {radius}};

[[noreturn]] void refuse(const std::string& message) { throw std::invalid_argument(message); }

[[noreturn]] void refuse_both_ca_and(ParameterSet physical, const Names& names) {
  refuse(names[ca] + " conflicts with " + names.list(physical) +
         ": give either Ca, or the viscosity, the tension and the speed from which it follows");
}

bool has_more_than_angle(ParameterSet known) {
  return known.has_any({ca, relative_density}) || known.has_all(for_diffusion) ||
         known.has_all(for_drag);
}

bool is_positive(const Value& value) { return value.number > 0; }

struct Trait {
  Parameter parameter;
  bool (*holds)(const Value&);
  ParameterSet rules_out;
  const char* reason;
};

// clang-format off
constexpr auto all_traits = std::to_array<Trait>({
  {particle_shape, [](const Value& shape) { return shape.number == double{disk}; },
   {round_body, meniscus}, detail::no_meniscus_of_disk},
  {liquid_depth,
   [](const Value& depth) { return depth.dimension != Dimension::word && depth.number < HUGE_VAL; },
   {meniscus}, detail::no_meniscus_above_floor},
  {elastic_boussinesq, is_positive, {meniscus, steady_motion}, detail::nothing_steady},
  {storage_modulus, is_positive, {meniscus, steady_motion}, detail::nothing_steady},
});
// clang-format on

constexpr ParameterSet usual_traits{weightless, round_body, meniscus, steady_motion};

}  // namespace

ParameterSet traits_of(const Inputs& inputs) {
  ParameterSet traits;
  for (const Trait& trait : all_traits) {
    if (inputs.has(trait.parameter) && trait.holds(inputs[trait.parameter]))
      traits.add(trait.parameter);
  }
  return traits;
}

bool Task::is_met_by(ParameterSet given) const {
  // Without the values, a trait may hold.
  if (given.has(particle_shape)) given.add(contact_angle);
  const bool may_lack_meniscus = std::ranges::any_of(
      all_traits, [given](const Trait& trait) { return given.has(trait.parameter); });
  const ParameterSet known =
      known_from(usual_traits | (unknown ? given | ParameterSet{*unknown} : given));
  return known.has_all(wanted) && (!unknown || known.has_any(measurements)) &&
         (!is_open || may_lack_meniscus || has_more_than_angle(known));
}

Form::Form(const Inputs& inputs, std::optional<Parameter> unknown)
    : unknown_(unknown), traits_(traits_of(inputs)) {
  for (const Parameter parameter : inputs.given()) {
    enter(parameter, inputs[parameter].dimension);
    has_error_bar_ |= inputs[parameter].error > 0;
  }
  draw_conclusions();
}

bool Form::is_of(const Inputs& inputs) const {
  bool has_error_bar = false;
  for (const Parameter parameter : inputs.given()) {
    if (inputs[parameter].dimension != dimensions_[parameter]) return false;
    has_error_bar |= inputs[parameter].error > 0;
  }
  return inputs.given() == given_ && has_error_bar == has_error_bar_ &&
         traits_of(inputs) == traits_;
}

void Form::add(Parameter parameter, Dimension dimension) {
  enter(parameter, dimension);
  draw_conclusions();
}

void Form::expect_error_bars() {
  has_error_bar_ = true;
  draw_conclusions();
}

void Form::add_traits(ParameterSet traits) {
  traits_ = traits_ | traits;
  draw_conclusions();
}

void Form::draw_conclusions() {
  known_ = unknown_ ? given_ | ParameterSet{*unknown_} : given_;
  known_ = known_ | usual_traits;
  if (given_.has_any(of_gravity)) {
    known_ = (known_ - ParameterSet{weightless}) | ParameterSet{floating};
  }
  for (const Trait& trait : all_traits) {
    // Gravity bounds the meniscus above a floor.
    const bool is_undone = trait.parameter == liquid_depth && known_.has(floating);
    if (traits_.has(trait.parameter) && !is_undone) known_ = known_ - trait.rules_out;
  }
  // Whatever wants an angle can do without it for a disk.
  if (!known_.has(round_body)) known_.add(contact_angle);
  derived_ = derived_from(known_);
  known_ = known_ | derived_;
  if (has_error_bar_) known_.add(uncertainty);
  if (derived_.has(drag_coefficient)) known_.add(implied_drag);
}

void Form::enter(Parameter parameter, Dimension dimension) {
  given_.add(parameter);
  needed_ = needed_ | needed_by(parameter, dimension);
  if (conversion_of(parameter, dimension)) converted_.add(parameter);
  dimensions_[parameter] = dimension;
}

ParameterSet Form::idle(const Task& task) const {
  ParameterSet physical = task.unknown ? ParameterSet{distance} : ParameterSet{};
  ParameterSet used = needed_ | task.wanted | ParameterSet{viscosity_ratio};
  for (const ParameterSet& purpose : purposes) {
    physical = physical | purpose;
    if (!task.unknown && known_.has_all(purpose)) used = used | purpose;
  }
  if (known_.has(elastic_boussinesq)) used.add(frequency);
  if (known_.has(floating) && derived_.has(bond))
    used = used | for_bond | ParameterSet{upper_density};
  if (given_.has(particle_density)) used.add(upper_density);
  if (known_.has_all(task.also_used)) used = used | task.also_used;
  ParameterSet unused;
  for (const Parameter parameter : physical - used) unused = unused | with_alternative(parameter);
  return unused & given_;
}

void Form::refuse_idle(Parameter parameter, const Names& names) const {
  if (principal(parameter) == frequency)
    refuse(names[parameter] + " requires " + names[storage_modulus] + " or " + names[loss_modulus]);
  if (parameter == distance) refuse(names[distance] + " requires " + names[pair_diffusion]);
  if (unknown_ && parameter == speed) refuse(names[speed] + " requires " + names[measured_force]);
  if (unknown_ && parameter == tension)
    refuse(names[tension] + " requires " + names[particle_density]);
  if (given_.has(drag_coefficient)) refuse(names[parameter] + " requires " + names[diffusion]);
  if (given_.has(ca) && for_ca.has(principal(parameter))) refuse_both_ca_and({parameter}, names);
  for (const ParameterSet& purpose : purposes) {
    if (!purpose.has(principal(parameter))) continue;
    refuse(names[parameter] + " is of no use without " + names.list(purpose - known_));
  }
  refuse(names[parameter] + " is of no use here");
}

void Form::require_no_conflict(const Names& names, ParameterSet checked) const {
  if (!known_.has(round_body) && unknown_ == contact_angle)
    refuse("a disk has no contact angle to infer; name another unknown with " + names[sought]);
  if (!known_.has(round_body) && (given_ - checked).has(contact_angle))
    refuse(names[contact_angle] + " conflicts with " + names[particle_shape] +
           ": a disk has no contact angle");
  for (const Derivation& rule : derivations()) {
    if (!rule.stand_in || !given_.has(*rule.stand_in)) continue;
    const ParameterSet both = with_alternative(rule.result) & given_;
    const bool is_checked = checked.has_all(both) && (both - ParameterSet{rule.result}).size() < 2;
    if (both.size() < 2 || is_checked) continue;
    refuse(names[*both] + " conflicts with " + names.list(both - ParameterSet{*both}) +
           ": give one of them");
  }
  if (given_.has(ca) && !checked.has(ca) && known_.has_all(for_ca)) {
    refuse_both_ca_and(given_ & (physical_set | ParameterSet{diameter, force}), names);
  }
}

void Form::require_weight(const Names& names) const {
  if (!known_.has(round_body) || !known_.has(steady_motion))
    refuse(names.list(given_ & of_gravity) + ": " + detail::not_with_gravity);
  if (!known_.has_any({relative_density, particle_density}))
    refuse("with gravity, give " + names[particle_density] + " or " + names[relative_density]);
  if (derived_.has(bond) || (given_.has(bond) && !given_.has(gravity))) return;
  refuse(names[given_.has(gravity) ? gravity : *(given_ & of_gravity)] + " requires " +
         names.list(for_bond - known_) +
         (given_.has_any({gravity, particle_density}) ? "" : ", or else " + names[bond]));
}

ParameterSet Form::needed_at_rest(ParameterSet wanted) const {
  const bool is_at_rest = known_.has(floating) && !known_.has_any({speed, force});
  return is_at_rest ? wanted - ParameterSet{ca} : wanted;
}

void Form::require_convertible(const Names& names) const {
  if (known_.has(floating)) require_weight(names);
  if (known_.has_all(needed_)) return;
  require_known(needed_ & usual_traits, names);
  for (const Parameter parameter : given_) {
    const ParameterSet missing = needed_by(parameter, dimensions_[parameter]) - known_;
    if (missing.empty()) continue;
    const auto conversion = conversion_of(parameter, dimensions_[parameter]);
    refuse(names[parameter] + (conversion ? " " + std::string{conversion->form} + ", and so" : "") +
           " requires " + names.list(missing));
  }
}

void Form::require_known(ParameterSet wanted, const Names& names) const {
  const ParameterSet missing = wanted - known_;
  if (missing.empty()) return;
  for (const Trait& trait : all_traits) {
    if (traits_.has(trait.parameter) && missing.has_any(trait.rules_out))
      refuse(names[trait.parameter] + ": " + trait.reason);
  }
  if (missing.has(weightless))
    refuse(names.list(given_ & of_gravity) + ": " + detail::only_without_gravity);
  if (missing.has(floating))
    refuse("this needs gravity; give " + names[particle_density] + ", or " + names[bond] +
           " with " + names[relative_density]);
  if (missing.has(bond)) return require_known(for_bond, names);
  const ParameterSet others = missing - ParameterSet{ca};
  if (!others.empty()) {
    refuse(names.list(others) + (others.size() == 1 ? " is missing" : " are missing"));
  }
  if (known_.has_any(physical_set)) {
    refuse("to work out Ca, also give " + names.list(for_ca - known_) + "; or give " + names[ca]);
  }
  refuse("give either " + names[ca] + " or all of " + names.list(for_ca));
}

void Form::require_one_measurement(const Task& task, const Names& names) const {
  const int count = (known_ & task.measurements).size();
  if (count == 0) {
    refuse("give either " + names[drag_coefficient] + ", or " + names[diffusion] + " with " +
           names.list(for_diffusion - ParameterSet{*task.unknown}) +
           (task.unknown == radius
                ? ""
                : ", or " + names[measured_force] + " with " + names.list(for_drag)));
  }
  if (count > 1)
    refuse(names.list(given_ & parameters_of(of_observation)) +
           " are several measurements; give one");
}

void Form::require_fit_for(const Task& task, const Names& names) const {
  if (task.unknown && given_.has_any(with_alternative(*task.unknown))) {
    refuse(names.list(given_ & with_alternative(*task.unknown)) +
           " is the unknown; leave it out, or name another unknown with " + names[sought]);
  }
  require_convertible(names);
  if (task.unknown) require_one_measurement(task, names);
  require_known(needed_at_rest(task.wanted), names);
  for (const Parameter unused : idle(task)) {
    if (task.also_used.has(principal(unused))) {
      refuse(names[unused] + " requires " + names.list(task.also_used - known_));
    }
    refuse_idle(unused, names);
  }
}

Form complete(const Inputs& inputs, const Task& task, const Names& names) {
  const Form form{inputs, task.unknown};
  form.require_no_conflict(names);
  form.require_fit_for(task, names);
  return form;
}

}  // namespace capdip::cases
