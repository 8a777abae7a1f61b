// An Unknown describes one parameter that can be inferred.
#pragma once

#include <string>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

class Search;

/// The root finder works in a variable in which the model is nearly linear.
struct Scale {
  double (*variable)(double value);
  double (*value)(double variable);
};

struct Unknown {
  Parameter parameter;
  /// The model may hold for less of this range.
  double least;
  double most;
  Scale scale;
  /// A measurement that is known to 1 % should tell the unknown to within this much of a value.
  double (*useful_error)(double value);
  /// Even a least dissipation may turn as the angle grows.
  bool is_angle = false;
  /// Some unknowns describe the particle, and the others what surrounds it.
  bool is_of_particle = false;
  /// The same quantity in SI units has an interval of its own.
  std::optional<Parameter> in_si = {};
  /// Completes "the drag coefficient is 2, but".
  std::string (*why_none)(const Search&, const Names&);
  /// Warns of what makes this value hard to trust.
  void (*examine)(const Search&, double value, Warnings&) = nullptr;

  /// Returns the same unknown, for messages about its values in SI units.
  [[nodiscard]] Unknown in_si_units() const {
    Unknown other = *this;
    other.parameter = in_si.value();
    return other;
  }

  /// Returns a value with its unit, for a message.
  [[nodiscard]] std::string shown(double value, int digits = 6) const;
};

const Unknown& unknown_of(Parameter parameter);

/// Returns the task of inferring the unknown that the inputs name.
Task inference_task(const Inputs& inputs);

}  // namespace capdip::cases
