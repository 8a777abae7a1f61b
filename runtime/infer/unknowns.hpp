// Each parameter that can be inferred, once.
#pragma once

#include <string>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

class Search;

/// The root finder's variable, in which the model is nearly linear.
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
  /// The drag is a least dissipation, which any viscosity and any size raise, and any slip lowers.
  /// Only for an angle may it turn.
  bool is_angle = false;
  /// It describes the particle, and not what surrounds it.
  bool is_of_particle = false;
  /// The same quantity in SI units, which has an interval of its own.
  std::optional<Parameter> in_si = {};
  /// Completes "the drag coefficient is 2, but".
  std::string (*why_none)(const Search&, const Names&);
  /// Warns of what makes this value hard to trust.
  void (*examine)(const Search&, double value, Warnings&) = nullptr;
};

const Unknown& unknown_of(Parameter parameter);

/// Of the unknown that the inputs name.
Task inference_task(const Inputs& inputs);

}  // namespace capdip::cases
