#include "runtime/units/units.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <utility>

#include "runtime/units/unit_grammar.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_one_of;
using Of = Dimension;

constexpr auto measurable = std::to_array<std::pair<Dimension, Powers>>({
    {Of::angle, {0, 0, 0, 0, 1}},
    {Of::length, {1}},
    {Of::viscosity, {-1, 1, -1}},
    {Of::surface_viscosity, {0, 1, -1}},
    {Of::tension, {0, 1, -2}},
    {Of::speed, {1, 0, -1}},
    {Of::force, {1, 1, -2}},
    {Of::density, {-3, 1}},
    {Of::temperature, {0, 0, 0, 1}},
    {Of::diffusion, {2, 0, -1}},
});

/// These count only where they are wanted, or ms would be a time and never a speed.
constexpr auto special = std::to_array<std::pair<Dimension, Powers>>({
    {Of::rotational_diffusion, {0, 0, -1, 0, 2}},
    {Of::rotational_diffusion, {0, 0, -1}},
    {Of::area, {2}},
    {Of::duration, {0, 0, 1}},
    {Of::frequency, {0, 0, -1}},
    {Of::angular_frequency, {0, 0, -1, 0, 1}},
    {Of::acceleration, {1, 0, -2}},
});

bool serves_as(Dimension found, Dimension wanted) {
  return found == wanted || (found == Of::length && wanted == Of::radii) ||
         ((found == Of::rotational_diffusion || found == Of::force) && wanted == Of::spread) ||
         (found == Of::diffusion && (wanted == Of::viscosity || wanted == Of::spread));
}

std::string without(std::string text, std::string_view characters) {
  std::erase_if(text,
                [characters](char c) { return characters.find(c) != std::string_view::npos; });
  return text;
}

/// The units that the grammar cannot make: those with an offset, and words for "no unit".
std::optional<Unit> irregular_unit(const std::string& plain, Dimension wanted) {
  std::string word = support::lower_case(without(plain, " _."));
  if (wanted == Of::temperature) {
    for (const std::string_view degree : {"degrees", "degree", "deg", "o"}) {
      if (word.starts_with(degree)) word.erase(0, degree.size());
    }
    if (is_one_of(word, {"k", "kelvin"})) return Unit{wanted};
    if (is_one_of(word, {"c", "celsius"})) return Unit{wanted, 0, 1, 273.15};
    if (is_one_of(word, {"f", "fahrenheit"})) return Unit{wanted, 0, 5.0 / 9, 459.67 * 5 / 9};
    return std::nullopt;
  }
  if (wanted == Of::spread && is_one_of(word, {"%", "percent", "pct"})) return Unit{Of::percent};
  if (wanted == Of::duration && is_one_of(word, {"frame", "frames"})) return Unit{Of::frames};
  if (wanted == Of::radii && word == "radii") return Unit{wanted};
  const bool is_pure = wanted == Of::radii || about(wanted).unit.empty();
  if (is_pure && is_one_of(word, {"-", "1", "dimensionless", "unitless", "none"}))
    return Unit{wanted};
  return std::nullopt;
}

Dimension dimension_of(const Reading& reading, Dimension wanted = Of::none) {
  for (const auto& [dimension, powers] : special) {
    if (powers == reading.powers && serves_as(dimension, wanted)) return dimension;
  }
  const auto found = std::ranges::find(measurable, reading.powers, &std::pair<Of, Powers>::second);
  return found == measurable.end() ? Of::none : found->first;
}

/// Those that measure anything and depart least from what is written: mPa.s is never m·Pa·s.
Readings likeliest_readings(const std::string& plain, Dimension wanted) {
  Readings readings = read_unit(plain);
  // Where the case of any letter is off, an M says nothing.
  std::erase_if(readings, [wanted](const Reading& reading) {
    return dimension_of(reading, wanted) == Of::none ||
           (reading.has_mega && reading.strain >= strain_of_case);
  });
  if (readings.empty()) return readings;
  const int least = std::ranges::min(readings, {}, &Reading::strain).strain;
  std::erase_if(readings, [least](const Reading& reading) { return reading.strain > least; });
  return readings;
}

/// But for Mg/m3, mega is here a mistyped milli, and is read as neither.
bool has_stray_mega(const Reading& reading) {
  return reading.has_mega && dimension_of(reading) != Of::density;
}

/// Nothing if two readings fit.
std::optional<Unit> regular_unit(const std::string& plain, Dimension wanted) {
  std::optional<Unit> found;
  for (const Reading& reading : likeliest_readings(plain, wanted)) {
    // Only a plain angle is held in degrees.
    const Dimension dimension = dimension_of(reading, wanted);
    const int radians = dimension == Of::angle ? 0 : reading.powers.back();
    const Unit unit{dimension, reading.decade,
                    reading.factor / std::pow(180 / std::numbers::pi, radians)};
    if (!serves_as(unit.dimension, wanted)) continue;
    if (has_stray_mega(reading) || (found && *found != unit)) return std::nullopt;
    found = unit;
  }
  return found;
}

std::optional<Unit> unit_of_words(std::string_view text, Dimension wanted) {
  const std::string plain = plain_spelling(text);
  if (const auto unit = irregular_unit(plain, wanted)) return unit;
  if (const auto unit = regular_unit(plain, wanted)) return unit;
  // A gap may have strayed into a word, as in "m Pa s".
  const std::string closed_up = without(plain, " _.*");
  return closed_up == plain ? std::nullopt : regular_unit(closed_up, wanted);
}

std::optional<Unit> look_up(std::string_view text, Dimension wanted) {
  std::string_view words = support::trim(text);
  const bool starts_with_times = take_times(words);
  const std::optional<int> decade = take_power_of_ten(words);
  if (!decade) return unit_of_words(text, wanted);
  // Without a unit to belong to, ×10³ may as well multiply the quantity.
  if (words.empty() && !starts_with_times && wanted == Of::none) return Unit{wanted, *decade};
  if (!take_times(words)) support::take_any(words, {"_"});
  std::optional<Unit> unit = unit_of_words(words, wanted);
  if (unit) unit->decade += *decade;
  return unit;
}

std::string why_not(std::string_view text, Dimension wanted) {
  if (needs_calibration(text)) return "counts pixels or frames, and so needs a calibration";
  if (std::ranges::any_of(likeliest_readings(plain_spelling(text), wanted), has_stray_mega))
    return "is an unknown unit (M is mega, and m milli)";
  if (wanted == Of::frequency && look_up(text, Of::angular_frequency))
    return "is a unit for --angular-frequency";
  if (wanted == Of::angular_frequency && look_up(text, Of::frequency))
    return "is a unit for --frequency";
  for (const auto& [dimension, powers] : measurable) {
    const std::optional<Unit> unit = look_up(text, dimension);
    if (dimension != wanted && unit && unit->dimension == dimension)
      return "is a unit of " + std::string{about(dimension).name};
  }
  return "is an unknown unit";
}

}  // namespace

double Unit::size() const { return decade == 0 ? factor : std::pow(10.0, decade) * factor; }

bool Unit::agrees_with(const Unit& other) const {
  constexpr double rounding = 1e-9;
  return dimension == other.dimension && std::abs(size() / other.size() - 1) < rounding &&
         std::abs(offset - other.offset) < rounding;
}

std::optional<Unit> find_unit(std::string_view text, Dimension wanted) {
  // A table repeats a few units in every row.
  constexpr std::size_t most_remembered = 256;
  constexpr std::size_t longest = 200;
  if (text.size() > longest) return std::nullopt;
  thread_local std::unordered_map<std::string, std::optional<Unit>> remembered;
  const std::string key = std::string{text} + static_cast<char>(wanted);
  if (const auto found = remembered.find(key); found != remembered.end()) return found->second;
  const std::optional<Unit> unit = look_up(text, wanted);
  if (remembered.size() == most_remembered) remembered.clear();
  remembered.emplace(key, unit);
  return unit;
}

Unit parse_unit(std::string_view text, Dimension wanted) {
  if (const std::optional<Unit> unit = find_unit(text, wanted)) return *unit;
  const DimensionInfo info = about(wanted);
  if (info.examples.empty()) {
    throw std::invalid_argument("this is a pure number, so it cannot have the unit " +
                                support::in_quotes(text));
  }
  throw std::invalid_argument(support::in_quotes(text) + " " + why_not(text, wanted) + "; " +
                              std::string{info.name} + " takes " + std::string{info.examples} +
                              " and the like");
}

bool needs_calibration(std::string_view text) {
  std::string spaced = support::lower_case(text);
  std::ranges::replace_if(
      spaced, [](char c) { return c < 'a' || c > 'z'; }, ' ');
  return std::ranges::any_of(support::split(spaced, ' '), [](std::string_view word) {
    return is_one_of(word, {"px", "pix", "pxl", "pixel", "pixels", "voxel", "frame", "frames"});
  });
}

}  // namespace capdip::cases
