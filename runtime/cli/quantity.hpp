// Numbers with units, as people type them.
#pragma once

#include <string_view>

namespace capdip::cli {

/// Values come back in SI units, and angles in degrees.
enum class Dimension {
  none,
  angle,
  length,
  viscosity,
  tension,
  speed,
  density,
  temperature,
  diffusion
};

struct Unit {
  Dimension dimension;
  /// value = number · 10^decade · factor + offset.
  int decade = 0;
  double factor = 1;
  double offset = 0;
};

/// Throws std::invalid_argument if `text` is no unit of `dimension`. No text means SI, or degrees.
Unit parse_unit(std::string_view text, Dimension dimension);

bool is_unit(std::string_view text, Dimension dimension);

/// A finite number and then its unit, in whose absence `unit` applies. Throws
/// std::invalid_argument.
double parse_quantity(std::string_view text, const Unit& unit);

/// The same, with `flag` at the head of any error.
double parse_flag(std::string_view flag, std::string_view text,
                  Dimension dimension = Dimension::none);

}  // namespace capdip::cli
