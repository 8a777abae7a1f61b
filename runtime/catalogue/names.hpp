#pragma once

#include <array>
#include <string>

#include "runtime/catalogue/parameters.hpp"

namespace capdip::cases {

/// How messages speak of each parameter: as a flag, a keyword, or the column that holds it.
class Names {
 public:
  static const Names& flags();
  static const Names& keywords();

  void set_column(Parameter parameter, std::string label);
  [[nodiscard]] bool is_column(Parameter parameter) const { return columns_.has(parameter); }
  [[nodiscard]] const std::string& operator[](Parameter parameter) const {
    return names_[parameter];
  }
  [[nodiscard]] std::string list(ParameterSet set) const;

  /// How to give the parameter this value.
  [[nodiscard]] std::string setting(Parameter parameter, const std::string& value) const;

  /// A line of a file, or the position of a row in memory, where the header comes before row 0.
  [[nodiscard]] std::string place(long line) const;

  /// How to say which column holds a parameter.
  [[nodiscard]] std::string how_to_choose() const;
  [[nodiscard]] std::string how_to_read(const std::string& name, const std::string& heading) const;

  /// How to state the unit of a parameter's column.
  [[nodiscard]] std::string how_to_state(Parameter parameter, std::string_view unit = "UNIT") const;

 private:
  enum class Style { flags, keywords };
  explicit Names(Style style);

  Style style_;
  std::array<std::string, parameter_count> names_;
  ParameterSet columns_;
};

}  // namespace capdip::cases
