// Every rule by which one parameter follows from others, once.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "runtime/catalogue/parameters.hpp"

namespace capdip::cases {

/// A number for each parameter.
using Numbers = std::array<double, parameter_count>;

/// When a value is derived: the size before any unit is converted, and the motion once the model
/// can give the drag.
enum class Stage { size, materials, motion };

struct Derivation {
  Stage stage;
  Parameter result;
  /// What is given in place of the result, if any one parameter is.
  std::optional<Parameter> stand_in;
  /// What else it takes.
  ParameterSet with;
  double (*compute)(const Numbers&);

  [[nodiscard]] bool applies(ParameterSet known) const {
    return known.has_all(with) && (!stand_in || known.has(*stand_in));
  }
};

/// Each comes after those whose results it takes.
std::span<const Derivation> derivations();

/// How a value in a kindred unit becomes one in its parameter's own.
struct Conversion {
  Parameter by;
  bool divides;
  /// Completes "The value ...".
  std::string_view form;
};

/// Nothing, for a value that needs none.
std::optional<Conversion> conversion_of(Parameter parameter, Dimension given);

/// All that follows from `given`.
ParameterSet derived_from(ParameterSet given);

inline ParameterSet known_from(ParameterSet given) { return given | derived_from(given); }

/// What else a value in this dimension needs, to be converted and to give what it stands in for.
ParameterSet needed_by(Parameter parameter, Dimension given);

/// The parameter that `parameter` stands in for, or itself.
Parameter principal(Parameter parameter);

/// With its principal or its stand-in.
ParameterSet with_alternative(Parameter parameter);

/// Whether a default holds if it is not given.
inline bool is_optional(Parameter parameter) {
  return !about(principal(parameter)).fallback.empty();
}

}  // namespace capdip::cases
