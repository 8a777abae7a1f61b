#include "runtime/units/units.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>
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

bool serves_as(Dimension found, Dimension wanted) {
  return found == wanted || (found == Of::length && wanted == Of::radii) ||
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
  if (wanted == Of::radii && word == "radii") return Unit{wanted};
  const bool is_pure = wanted == Of::radii || about(wanted).unit.empty();
  if (is_pure && is_one_of(word, {"-", "1", "dimensionless", "unitless", "none"}))
    return Unit{wanted};
  return std::nullopt;
}

/// The least strained reading that fits, unless another is as good.
std::optional<Unit> regular_unit(std::string_view plain, Dimension wanted, int most_strain) {
  std::optional<Unit> best;
  bool is_tied = false;
  for (const Reading& reading : read_unit(plain)) {
    const auto found =
        std::ranges::find(measurable, reading.powers, &std::pair<Of, Powers>::second);
    if (found == measurable.end() || !serves_as(found->first, wanted)) continue;
    const Unit unit{found->first, reading.decade, reading.factor};
    if (reading.strain > most_strain) continue;
    is_tied = reading.strain == most_strain && best && (is_tied || unit != *best);
    best = unit;
    most_strain = reading.strain;
  }
  return is_tied ? std::nullopt : best;
}

bool spells_mega(std::string_view plain, Dimension wanted) {
  return plain.starts_with('M') && regular_unit(plain.substr(1), wanted, strain_of_case - 1);
}

std::optional<Unit> look_up(std::string_view text, Dimension wanted) {
  constexpr int any_strain = 100 * strain_of_case;
  const std::string plain = plain_spelling(text);
  if (const auto unit = irregular_unit(plain, wanted)) return unit;
  if (spells_mega(plain, wanted)) return std::nullopt;
  if (const auto unit = regular_unit(plain, wanted, any_strain)) return unit;
  // A gap may have strayed into a word, as in "m Pa s".
  return regular_unit(without(plain, " _.*"), wanted, any_strain);
}

std::string why_not(std::string_view text, Dimension wanted) {
  if (needs_calibration(text)) return "counts pixels or frames, and so needs a calibration";
  for (const auto& [dimension, powers] : measurable) {
    if (const auto unit = look_up(text, dimension); unit && unit->dimension == dimension) {
      return "is a unit of " + std::string{about(dimension).name};
    }
  }
  const bool is_mega = spells_mega(plain_spelling(text), wanted);
  return is_mega ? "is an unknown unit (M is mega, and m milli)" : "is an unknown unit";
}

}  // namespace

std::optional<Unit> find_unit(std::string_view text, Dimension wanted) {
  // A table repeats a few units in every row.
  constexpr std::size_t most_remembered = 256;
  constexpr std::size_t longest = 200;
  if (text.size() > longest) return std::nullopt;
  thread_local std::map<std::pair<Dimension, std::string>, std::optional<Unit>> remembered;
  const std::pair key{wanted, std::string{text}};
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
