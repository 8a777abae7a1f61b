#include "runtime/evaluate/needs.hpp"

#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

constexpr ParameterSet for_ca{viscosity, tension, speed};
constexpr ParameterSet for_drag{radius, viscosity, speed};
constexpr ParameterSet for_diffusion{radius, viscosity, temperature};
constexpr ParameterSet physical_set = for_ca | for_drag;

/// The groups that give a result in SI units. The first that holds a parameter is named if it is
/// idle.
constexpr std::array<ParameterSet, 8> purposes{
    for_ca,
    for_drag,
    for_diffusion,
    for_drag | ParameterSet{density},
    for_drag | ParameterSet{upper_density, viscosity_ratio},
    {radius, tension, density},
    {radius, tension},
    {radius}};

[[noreturn]] void refuse(const std::string& message) { throw std::invalid_argument(message); }

[[noreturn]] void refuse_idle(Parameter parameter, ParameterSet given, const Names& names) {
  const ParameterSet known = known_from(given);
  if (given.has(drag_coefficient)) refuse(names[parameter] + " requires " + names[diffusion]);
  if (given.has(ca) && for_ca.has(principal(parameter))) {
    refuse(names[ca] + " conflicts with " + names[parameter] +
           ": give either Ca or the physical set, which determines it");
  }
  for (const ParameterSet& purpose : purposes) {
    if (!purpose.has(principal(parameter))) continue;
    refuse(names[parameter] + " needs the physical set: it lacks " + names.list(purpose - known));
  }
  refuse(names[parameter] + " is of no use here");
}

}  // namespace

Names::Names(Style style) : style_(style) {
  for (const ParameterInfo& info : parameters()) {
    names_[info.id] = style == Style::flags ? info.flag() : std::string{info.name};
  }
}

const Names& Names::flags() {
  static const Names names{Style::flags};
  return names;
}

const Names& Names::keywords() {
  static const Names names{Style::keywords};
  return names;
}

std::string Names::setting(Parameter parameter, const std::string& value) const {
  const ParameterInfo& info = about(parameter);
  return style_ == Style::flags ? info.flag() + " " + value
                                : std::string{info.name} + "=\"" + value + '"';
}

std::string Names::list(ParameterSet set) const {
  std::vector<std::string> names;
  for (const Parameter member : set) names.push_back(names_[member]);
  return support::joined(names, ", ");
}

std::string Names::place(long line) const {
  return (style_ == Style::flags ? "line " : "row ") + std::to_string(line);
}

std::string Names::how_to_choose() const {
  return style_ == Style::flags ? "name the column with --column NAME=HEADING"
                                : R"(name the column with columns={"name": "heading"})";
}

Parameter principal(Parameter parameter) {
  for (const auto& [first, second] : alternatives) {
    if (parameter == second) return first;
  }
  return parameter;
}

ParameterSet known_from(ParameterSet given) {
  if (given.has(diameter)) given.add(radius);
  if (given.has_all({force, radius, viscosity})) given.add(speed);
  if (given.has_all(for_ca)) given.add(ca);
  if (given.has_all({upper_viscosity, viscosity})) given.add(viscosity_ratio);
  if (given.has(diffusion) && given.has_all(for_diffusion)) given.add(drag_coefficient);
  return given;
}

ParameterSet needed_to_convert(Parameter parameter, Dimension dimension) {
  const bool is_kinematic = dimension == Dimension::diffusion;
  switch (parameter) {
    case viscosity:
      return is_kinematic ? ParameterSet{density} : ParameterSet{};
    case upper_viscosity:
      return is_kinematic ? ParameterSet{viscosity, upper_density} : ParameterSet{viscosity};
    case force:
      return {radius, viscosity};
    case diffusion:
      return for_diffusion;
    default:
      const bool has_length_unit = dimension == Dimension::length;
      return has_length_unit && about(parameter).dimension == Dimension::radii
                 ? ParameterSet{radius}
                 : ParameterSet{};
  }
}

ParameterSet needed_to_convert(const Inputs& inputs) {
  ParameterSet needed;
  for (const Parameter parameter : inputs.given()) {
    needed = needed | needed_to_convert(parameter, inputs[parameter].dimension);
  }
  return needed;
}

ParameterSet idle(ParameterSet given, ParameterSet needed, Task task) {
  const ParameterSet known = known_from(given);
  ParameterSet unused;
  for (const ParameterSet& purpose : purposes) {
    unused = unused | purpose;
    if (task != Task::inference && known.has_all(purpose)) needed = needed | purpose;
  }
  unused = unused - needed - ParameterSet{viscosity_ratio};
  if (unused.has(radius)) unused.add(diameter);
  if (unused.has(speed)) unused.add(force);
  return unused & given;
}

void require_no_conflict(ParameterSet given, const Names& names, ParameterSet checked) {
  for (const auto& [first, second] : alternatives) {
    if (given.has_all({first, second}) && !checked.has_all({first, second})) {
      refuse(names[first] + " conflicts with " + names[second] + ": give one of them");
    }
  }
  if (given.has(ca) && !checked.has(ca) && known_from(given - ParameterSet{ca}).has(ca)) {
    refuse(names[ca] + " conflicts with " +
           names.list(given & (physical_set | ParameterSet{diameter, force})) +
           ": give either Ca or the physical set, which determines it");
  }
}

ModelWord choose_model(const Inputs& inputs, const Names& names) {
  std::array<ParameterSet, 2> asking;
  std::optional<ModelWord> suggested;
  for (const Parameter parameter : inputs.given()) {
    const std::optional<ModelWord> own = about(parameter).only_in;
    if (own && inputs[parameter].number != 0) asking[*own].add(parameter);
    // A sweep of the ratio should not change its model at zero.
    if (principal(parameter) == viscosity_ratio) suggested = own;
  }
  if (inputs.has(model)) asking[static_cast<std::size_t>(inputs[model].number)].add(model);
  if (asking[all_angles].empty())
    return asking[first_order].empty() ? suggested.value_or(first_order) : first_order;
  if (asking[first_order].empty()) return all_angles;
  const Parameter one =
      *(asking[first_order].has(model) ? asking[all_angles]
                                       : asking[first_order] - ParameterSet{model});
  const Parameter other =
      asking[first_order].has(model) || asking[all_angles].has(model) ? model : *asking[all_angles];
  refuse(names[one] + " conflicts with " + names[other] + ": " + std::string{about(one).why_only});
}

void require_known(ParameterSet wanted, ParameterSet given, const Names& names) {
  const ParameterSet known = known_from(given);
  const ParameterSet missing = wanted - known;
  if (missing.empty()) return;
  const ParameterSet others = missing - ParameterSet{ca};
  if (!others.empty()) {
    refuse(names.list(others) + (others.size() == 1 ? " is missing" : " are missing"));
  }
  if (known.has_any(physical_set)) {
    refuse("the physical set lacks " + names.list(for_ca - known) + "; or give " + names[ca]);
  }
  refuse("give either " + names[ca] + " or all of " + names.list(for_ca));
}

void require_convertible(Parameter parameter, Dimension dimension, ParameterSet given,
                         const Names& names) {
  const ParameterSet missing = needed_to_convert(parameter, dimension) - known_from(given);
  if (missing.empty()) return;
  const char* const form = dimension == about(parameter).dimension ? ""
                           : dimension == Dimension::length        ? " has a unit of length, and so"
                                                                   : " is kinematic, and so";
  refuse(names[parameter] + form + " requires " + names.list(missing));
}

void require_convertible(const Inputs& inputs, ParameterSet given, const Names& names) {
  if (given.has_all(needed_to_convert(inputs))) return;
  for (const Parameter parameter : inputs.given()) {
    require_convertible(parameter, inputs[parameter].dimension, given, names);
  }
}

bool has_results(ParameterSet given, Task task) {
  const ParameterSet known = known_from(given);
  if (task == Task::inference) return known.has(drag_coefficient);
  const bool has_others = known.has_all(for_diffusion) || known.has_all(for_drag);
  return known.has(contact_angle) &&
         (known.has(ca) || task == Task::flow || (task == Task::results && has_others));
}

void require_complete(ParameterSet given, ParameterSet needed, Task task, const Names& names) {
  const ParameterSet known = known_from(given);
  if (task != Task::inference) require_known({contact_angle}, given, names);
  if (task == Task::inference && !known.has(drag_coefficient)) {
    refuse("give either " + names[drag_coefficient] + ", or " + names[diffusion] + " with " +
           names.list(for_diffusion));
  }
  if (!has_results(given, task)) {
    if (task == Task::results && known.has(temperature)) {
      refuse_idle(temperature, given, names);
    }
    require_known({ca}, given, names);
  }
  for (const Parameter unused : idle(given, needed, task)) refuse_idle(unused, given, names);
}

void require_case(const Inputs& inputs, Task task, const Names& names) {
  require_no_conflict(inputs.given(), names);
  require_convertible(inputs, inputs.given(), names);
  require_complete(inputs.given(), needed_to_convert(inputs), task, names);
}

void require_enough(const Inputs& inputs, ParameterSet wanted, const Names& names) {
  require_no_conflict(inputs.given(), names);
  require_convertible(inputs, inputs.given(), names);
  require_known(wanted, inputs.given(), names);
  for (const Parameter unused :
       idle(inputs.given(), wanted | needed_to_convert(inputs), Task::results)) {
    refuse_idle(unused, inputs.given(), names);
  }
}

}  // namespace capdip::cases
