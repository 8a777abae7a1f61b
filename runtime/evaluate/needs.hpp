// Which parameters together make a case, and what is missing from those that do not.
#pragma once

#include <array>
#include <string>

#include "runtime/evaluate/inputs.hpp"

namespace capdip::cases {

/// What a command works out.
enum class Task {
  results,    ///< whatever the parameters allow, but more than the angle alone gives
  meniscus,   ///< needs Ca
  flow,       ///< needs only the angle
  inference,  ///< needs a measurement
};

/// How messages speak of each parameter: as a flag, a keyword, or the column that holds it.
class Names {
 public:
  static const Names& flags();
  static const Names& keywords();

  void set(Parameter parameter, std::string name) { names_[parameter] = std::move(name); }
  [[nodiscard]] const std::string& operator[](Parameter parameter) const {
    return names_[parameter];
  }
  [[nodiscard]] std::string list(ParameterSet set) const;

  /// How to give the parameter this value.
  [[nodiscard]] std::string setting(Parameter parameter, const std::string& value) const;

  /// A line of a file, or the position of a row in memory.
  [[nodiscard]] std::string place(long line) const;

  /// How to say which column holds a parameter.
  [[nodiscard]] std::string how_to_choose() const;

 private:
  enum class Style { flags, keywords };
  explicit Names(Style style);

  Style style_;
  std::array<std::string, parameter_count> names_;
};

/// The first of each pair may be replaced by the second.
inline constexpr std::array<std::array<Parameter, 2>, 4> alternatives{
    {{radius, diameter},
     {speed, force},
     {viscosity_ratio, upper_viscosity},
     {drag_coefficient, diffusion}}};

/// The parameter that `parameter` stands in for, or itself.
Parameter principal(Parameter parameter);

/// Whether a default holds if it is not given.
inline bool is_optional(Parameter parameter) {
  return defaulted_parameters().has(principal(parameter));
}

/// The one that is named, or else the one that the parameters need. Throws std::invalid_argument
/// if they need both.
ModelWord choose_model(const Inputs& inputs, const Names& names);

/// `given`, and all that follows from it.
ParameterSet known_from(ParameterSet given);

/// What a value needs to be converted: a radius for a length, a density for a kinematic viscosity.
ParameterSet needed_to_convert(Parameter parameter, Dimension dimension);
ParameterSet needed_to_convert(const Inputs& inputs);

/// Those of `given` that change no result for want of others. The `needed` ones always count.
ParameterSet idle(ParameterSet given, ParameterSet needed, Task task);

/// Throws std::invalid_argument if two parameters say the same thing. Those that are `checked` may,
/// since a Case holds them to agree.
void require_no_conflict(ParameterSet given, const Names& names, ParameterSet checked = {});

/// Throws std::invalid_argument, and names what to add, unless all of `wanted` follows from
/// `given`.
void require_known(ParameterSet wanted, ParameterSet given, const Names& names);

/// Throws std::invalid_argument unless `given` holds what is needed to convert these values.
void require_convertible(Parameter parameter, Dimension dimension, ParameterSet given,
                         const Names& names);
void require_convertible(const Inputs& inputs, ParameterSet given, const Names& names);

bool has_results(ParameterSet given, Task task);

/// Throws std::invalid_argument unless `given` suffices for the task, and none of it is idle.
void require_complete(ParameterSet given, ParameterSet needed, Task task, const Names& names);

/// All of the above, for the values of one case.
void require_case(const Inputs& inputs, Task task, const Names& names);

/// The same for a caller that needs exactly `wanted`, whatever else the values would give.
void require_enough(const Inputs& inputs, ParameterSet wanted, const Names& names);

}  // namespace capdip::cases
