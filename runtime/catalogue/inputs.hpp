// The checked values of a case, as flags, a row, keywords or keys gave them.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "runtime/catalogue/parameters.hpp"
#include "runtime/units/quantity.hpp"

namespace capdip::cases {

/// Each setter throws a std::logic_error for a value that its parameter cannot have, whatever the
/// others are, and then changes nothing.
class Inputs {
 public:
  void set(Parameter parameter, const Value& value);
  /// A bare number.
  void set(Parameter parameter, double number) {
    set(parameter, Value{number, about(parameter).dimension});
  }
  /// A word or a quantity. `column` is the unit of a number that has none of its own.
  void read(Parameter parameter, std::string_view text,
            const std::optional<Unit>& column = std::nullopt);
  /// Says that the parameter will be given in this dimension, before its value is known.
  void announce(Parameter parameter, Dimension dimension) {
    values_[parameter] = {0, dimension};
    given_.add(parameter);
  }
  void set_error(Parameter parameter, double error) { values_[parameter].error = error; }
  void unset(Parameter parameter) { given_.remove(parameter); }

  [[nodiscard]] ParameterSet given() const { return given_; }
  [[nodiscard]] bool has(Parameter parameter) const { return given_.has(parameter); }
  [[nodiscard]] const Value& operator[](Parameter parameter) const { return values_[parameter]; }

  /// Whether `parameter` is given as the word in that place of its list.
  [[nodiscard]] bool is_word(Parameter parameter, int place) const {
    return has(parameter) && values_[parameter].dimension == Dimension::word &&
           values_[parameter].number == place;
  }

 private:
  std::array<Value, parameter_count> values_{};
  ParameterSet given_;
};

/// The place of `text` among the parameter's words, in any letter case.
std::optional<int> find_word(Parameter parameter, std::string_view text);

}  // namespace capdip::cases
