#include "runtime/reader/factors.hpp"

#include <algorithm>

#include "runtime/units/unit_grammar.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_digit;
using support::is_letter;
using support::take_any;

/// Takes 1000 or 0.001.
std::optional<int> take_round_number(std::string_view& text) {
  std::string_view rest = text;
  const bool is_fraction = take_any(rest, {"0.", "0,"});
  if (!is_fraction && !take_any(rest, {"10"})) return std::nullopt;
  int places = 1;
  while (take_any(rest, {"0"})) ++places;
  if (is_fraction && !take_any(rest, {"1"})) return std::nullopt;
  if (!rest.empty() && is_digit(rest[0])) return std::nullopt;
  text = rest;
  return is_fraction ? -places : places;
}

/// Takes `base` and an exponent that is not marked as one: plain text makes 10-3 of 10⁻³.
std::optional<int> take_flat_power(std::string_view& text, std::string_view base) {
  if (!text.starts_with(base)) return std::nullopt;
  const std::string marked = "10^" + std::string{text.substr(base.size())};
  std::string_view rest = marked;
  const std::optional<int> decade = take_power_of_ten(rest);
  if (decade) text.remove_prefix(text.size() - rest.size());
  return decade;
}

/// `before` is what precedes `text` in its heading.
std::optional<int> take_factor(std::string_view& text, std::string_view before) {
  const char last = before.empty() ? ' ' : before.back();
  if (is_digit(last) && text[0] != '*') return std::nullopt;
  const bool is_within_word = is_letter(last) && is_letter(text[0]);
  const bool multiplies = !is_within_word && take_times(text);
  const bool divides = take_any(text, {"/ ", "/", "÷ ", "÷"});
  if (const std::optional<int> decade = take_power_of_ten(text)) return decade;
  if (multiplies && !text.starts_with("100")) {
    if (const std::optional<int> decade = take_flat_power(text, "10")) return decade;
  }
  if (!is_within_word && text.find_first_of("eE") == 0 && text.find_first_of("+-") == 1)
    return take_flat_power(text, text.substr(0, 1));
  const std::optional<int> decade = take_round_number(text);
  const bool leads = support::trim(before).empty() && take_times(text);
  return multiplies || divides || leads ? decade : std::nullopt;
}

}  // namespace

std::optional<int> take_out_factor(std::string& text) {
  const std::string_view whole = text;
  for (std::size_t start = 0; start < whole.size(); ++start) {
    std::string_view rest = whole.substr(start);
    const std::optional<int> decade = take_factor(rest, whole.substr(0, start));
    if (!decade) continue;
    text.erase(start, whole.size() - rest.size() - start);
    return decade;
  }
  return std::nullopt;
}

bool hints_at_scaling(std::string_view text) {
  const auto scales = [](const std::string& word) {
    return word.starts_with("thousand") || word.starts_with("million") ||
           support::is_one_of(word, {"1000", "1000000", "nano", "micro", "milli", "centi", "kilo",
                                     "log", "log10", "ln", "inverse", "reciprocal"});
  };
  return text.starts_with("1/") || std::ranges::any_of(support::words_in(text), scales);
}

}  // namespace capdip::cases
