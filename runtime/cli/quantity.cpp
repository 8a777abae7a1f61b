#include "runtime/cli/quantity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/text.hpp"

namespace capdip::cli {
namespace {

using enum Dimension;
using support::abridged;

struct NamedUnit {
  std::string_view name;
  Unit unit;
  bool is_listed = true;
};

constexpr double degrees_per_radian = 180 / std::numbers::pi;

constexpr auto units = std::to_array<NamedUnit>({
    {"-", {none}, false},
    {"1", {none}, false},
    {"deg", {angle}},
    {"°", {angle}},
    {"degree", {angle}, false},
    {"degrees", {angle}, false},
    {"rad", {angle, 0, degrees_per_radian}},
    {"radians", {angle, 0, degrees_per_radian}, false},
    {"m", {length}},
    {"cm", {length, -2}},
    {"mm", {length, -3}},
    {"um", {length, -6}},
    {"nm", {length, -9}},
    {"micron", {length, -6}, false},
    {"microns", {length, -6}, false},
    {"Pa.s", {viscosity}},
    {"mPa.s", {viscosity, -3}},
    {"uPa.s", {viscosity, -6}},
    {"P", {viscosity, -1}},
    {"cP", {viscosity, -3}},
    {"N/m", {tension}},
    {"mN/m", {tension, -3}},
    {"uN/m", {tension, -6}},
    {"dyn/cm", {tension, -3}},
    {"J/m2", {tension}},
    {"mJ/m2", {tension, -3}},
    {"m/s", {speed}},
    {"cm/s", {speed, -2}},
    {"mm/s", {speed, -3}},
    {"um/s", {speed, -6}},
    {"nm/s", {speed, -9}},
    {"kg/m3", {density}},
    {"g/cm3", {density, 3}},
    {"g/mL", {density, 3}},
    {"kg/L", {density, 3}},
    {"K", {temperature}},
    {"°C", {temperature, 0, 1, 273.15}},
    {"degC", {temperature, 0, 1, 273.15}},
    {"C", {temperature, 0, 1, 273.15}, false},
    {"m2/s", {diffusion}},
    {"cm2/s", {diffusion, -4}},
    {"mm2/s", {diffusion, -6}},
    {"um2/s", {diffusion, -12}},
    {"nm2/s", {diffusion, -18}},
});

constexpr std::array<std::string_view, 9> dimension_names{
    "a pure number", "angle",   "length",      "viscosity", "tension",
    "speed",         "density", "temperature", "diffusion"};

std::string_view name_of(Dimension dimension) {
  return dimension_names.at(static_cast<std::size_t>(dimension));
}

/// One spelling for the many: µm, μm and um; Pa·s, Pa*s, Pa s and Pas; m², m^2 and m2.
std::string normalised(std::string_view text) {
  // U+039C is what a spreadsheet makes of µ when it puts a header in capitals.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 14> spellings{
      {{"\u00B5", "u"},
       {"\u03BC", "u"},
       {"\u039C", "u"},
       {"²", "2"},
       {"³", "3"},
       {"º", "°"},
       {"·", ""},
       {"⋅", ""},
       {"*", ""},
       {".", ""},
       {" ", ""},
       {"\u00A0", ""},
       {"^", ""},
       {"_", ""}}};
  std::string result{text};
  for (const auto& [from, to] : spellings) result = support::replace_all(result, from, to);
  return result;
}

const NamedUnit* find_unit(std::string_view text) {
  static const std::vector<std::string> keys = [] {
    std::vector<std::string> names;
    for (const NamedUnit& named : units) names.push_back(normalised(named.name));
    return names;
  }();
  static const std::vector<std::string> lower_keys = [] {
    std::vector<std::string> names;
    for (const std::string& key : keys) names.push_back(support::lower_case(key));
    return names;
  }();
  const std::string wanted = normalised(text);
  // Letter case is ignored, except where it spells mega: MPa.s is not mPa.s.
  if (wanted.starts_with('M') && std::ranges::count(keys, wanted.substr(1)) > 0) return nullptr;
  const auto found = std::ranges::find(lower_keys, support::lower_case(wanted));
  if (found == lower_keys.end()) return nullptr;
  return &units.at(static_cast<std::size_t>(found - lower_keys.begin()));
}

std::optional<Unit> unit_of(std::string_view text, Dimension dimension) {
  if (text.empty()) return Unit{dimension};
  const NamedUnit* const named = find_unit(text);
  if (named == nullptr || named->unit.dimension != dimension) return std::nullopt;
  return named->unit;
}

[[noreturn]] void refuse_unit(std::string_view text, Dimension dimension) {
  if (dimension == none) {
    throw std::invalid_argument(
        fmt::format("this is a pure number, so it cannot have the unit '{}'", abridged(text)));
  }
  std::vector<std::string_view> allowed;
  for (const auto& [name, unit, is_listed] : units) {
    if (unit.dimension == dimension && is_listed) allowed.push_back(name);
  }
  const NamedUnit* const other = find_unit(text);
  const bool is_wrong = other != nullptr && other->unit.dimension != none;
  throw std::invalid_argument(fmt::format(
      "'{}' is {}; {} takes {}", abridged(text),
      is_wrong ? fmt::format("a unit of {}", name_of(other->unit.dimension)) : "an unknown unit",
      name_of(dimension), fmt::join(allowed, ", ")));
}

/// Shifts the decimal exponent, so that 1.7mm/s is the very double that 0.0017 is.
double scaled(std::string_view number, int decade) {
  const std::size_t mark = number.find_first_of("eE");
  std::string_view digits = mark == std::string_view::npos ? "0" : number.substr(mark + 1);
  if (digits.starts_with('+')) digits.remove_prefix(1);
  int exponent = 0;
  std::from_chars(digits.begin(), digits.end(), exponent);
  const std::string shifted = fmt::format("{}e{}", number.substr(0, mark), long{exponent} + decade);
  double value = std::nan("");
  std::from_chars(shifted.data(), shifted.data() + shifted.size(), value);
  return value;
}

}  // namespace

bool is_unit(std::string_view text, Dimension dimension) {
  return unit_of(text, dimension).has_value();
}

Unit parse_unit(std::string_view text, Dimension dimension) {
  if (const std::optional<Unit> unit = unit_of(text, dimension)) return *unit;
  refuse_unit(text, dimension);
}

double parse_quantity(std::string_view text, const Unit& unit) {
  std::string plain = support::replace_all(std::string{support::trim(text)}, "\u2212", "-");
  if (plain.empty()) throw std::invalid_argument("the value is missing");
  if (plain.starts_with('+') && !plain.starts_with("+-")) plain.erase(0, 1);
  const std::string_view all = plain;
  double value = 0;
  const auto [end, error] = std::from_chars(all.begin(), all.end(), value);
  const std::string_view rest = support::trim({end, all.end()});
  // No unit starts like this; 1 000 and 0,3 must not be read as 1 and 0.
  const bool goes_on =
      !rest.empty() && (support::is_digit(rest[0]) || rest.find_first_of(".,-+") == 0);
  if (error == std::errc::invalid_argument || goes_on) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a number such as 0.3 or 2e-6", abridged(text)));
  }
  const Unit own = rest.empty() ? unit : parse_unit(rest, unit.dimension);
  if (own.decade != 0) value = scaled({all.begin(), end}, own.decade);
  value = value * own.factor + own.offset;
  if (error != std::errc{} || !std::isfinite(value)) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a finite number within the range of a double", abridged(text)));
  }
  return value;
}

double parse_flag(std::string_view flag, std::string_view text, Dimension dimension) {
  try {
    return parse_quantity(text, Unit{dimension});
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format("{}: {}", flag, error.what()));
  }
}

}  // namespace capdip::cli
