// The first step of a case: whether its parameters suffice, whatever their values are.
#pragma once

#include <optional>

#include "runtime/catalogue/derivations.hpp"
#include "runtime/catalogue/inputs.hpp"
#include "runtime/catalogue/names.hpp"

namespace capdip::cases {

/// What a command or a function works out.
struct Task {
  /// These must be given, or follow from what is.
  ParameterSet wanted;
  /// An open task gives whatever the parameters allow.
  bool is_open = false;
  /// What it infers from a measurement.
  std::optional<Parameter> unknown = {};
  /// These are not wanted, but together they are of use, as those that give the unknown a unit.
  ParameterSet also_used = {};
  /// With an unknown, exactly one of these must be known.
  ParameterSet measurements = {};
  /// Of the parameters that its table may hold.
  unsigned topics = of_particle | of_diffusion;

  static constexpr Task results() { return {{contact_angle}, true}; }
  static constexpr Task heights() { return {{contact_angle, ca, meniscus}}; }
  static constexpr Task flow() { return {{contact_angle, steady_motion, weightless}}; }
  static constexpr Task moduli() {
    return {.wanted = {contact_angle, radius, viscosity, temperature, lag, msd},
            .also_used = {density},
            .topics = of_tracking | of_displacement};
  }

  /// Returns whether a header with these parameters leaves nothing to wish for.
  [[nodiscard]] bool is_met_by(ParameterSet given) const;
};

/// The parameters whose values rule out what a case would otherwise have, as a disk or a floor
/// rules out a meniscus.
ParameterSet traits_of(const Inputs& inputs);

/// Which parameters a case has, and in what kind of unit. The rows of an array share one. With
/// an error bar on any value the uncertainty is known, though it may still be given as well.
class Form {
 public:
  Form() = default;
  /// An `unknown` counts as known, so that whatever needs it can be worked out on trial.
  explicit Form(const Inputs& inputs, std::optional<Parameter> unknown = {});

  void add(Parameter parameter, Dimension dimension);
  void expect_error_bars();
  void add_traits(ParameterSet traits);

  bool operator==(const Form&) const = default;

  /// Whether these inputs have this form. That is quicker to check than to work out.
  [[nodiscard]] bool is_of(const Inputs& inputs) const;

  [[nodiscard]] ParameterSet given() const { return given_; }
  [[nodiscard]] std::optional<Parameter> unknown() const { return unknown_; }
  [[nodiscard]] Dimension dimension(Parameter parameter) const { return dimensions_[parameter]; }
  /// What is given, and what follows from it.
  [[nodiscard]] ParameterSet known() const { return known_; }
  /// What follows from it, even if it is given as well.
  [[nodiscard]] ParameterSet derived() const { return derived_; }
  /// What the given values need, to be converted.
  [[nodiscard]] ParameterSet needed() const { return needed_; }
  /// Those that come in a kindred unit.
  [[nodiscard]] ParameterSet converted() const { return converted_; }

  /// Those that change no result of the task, for want of others.
  [[nodiscard]] ParameterSet idle(const Task& task) const;

  // Each of these throws std::invalid_argument, and names what to add or to leave out.

  /// No two parameters say the same thing. Those that are `checked` may, since a Case holds them to
  /// agree.
  void require_no_conflict(const Names& names, ParameterSet checked = {}) const;
  void require_convertible(const Names& names) const;
  void require_known(ParameterSet wanted, const Names& names) const;
  /// A floating sphere with no drive is at rest, and so has a meniscus without a Ca.
  [[nodiscard]] ParameterSet needed_at_rest(ParameterSet wanted) const;
  /// The form is convertible, it suffices for the task, and none of it is idle.
  void require_fit_for(const Task& task, const Names& names) const;

 private:
  void enter(Parameter parameter, Dimension dimension);
  void draw_conclusions();
  void require_weight(const Names& names) const;
  void require_one_measurement(const Task& task, const Names& names) const;
  [[noreturn]] void refuse_idle(Parameter parameter, const Names& names) const;

  ParameterSet given_;
  std::optional<Parameter> unknown_;
  ParameterSet traits_;
  ParameterSet known_;
  ParameterSet derived_;
  ParameterSet needed_;
  ParameterSet converted_;
  bool has_error_bar_ = false;
  std::array<Dimension, parameter_count> dimensions_{};
};

/// The form of the inputs, which has passed all of its checks.
Form complete(const Inputs& inputs, const Task& task, const Names& names);

}  // namespace capdip::cases
