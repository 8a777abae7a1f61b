#include "runtime/units/unit_words.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

struct Prefix {
  std::string_view symbol;
  std::string_view name;
  int decade;
};

constexpr int mega = 6;

constexpr auto prefixes = std::to_array<Prefix>({{"", "", 0},
                                                 {"f", "femto", -15},
                                                 {"p", "pico", -12},
                                                 {"n", "nano", -9},
                                                 {"u", "micro", -6},
                                                 {"mu", "micro", -6},
                                                 {"m", "milli", -3},
                                                 {"c", "centi", -2},
                                                 {"d", "deci", -1},
                                                 {"k", "kilo", 3},
                                                 {"M", "mega", mega}});

struct Base {
  std::string_view symbol;
  /// In lower case; each may take a plural s.
  std::array<std::string_view, 2> names;
  Reading reading;
  bool takes_prefix = true;
};

constexpr auto bases = std::to_array<Base>({
    {"m", {"metre", "meter"}, {{1}}},
    {"", {"micron"}, {{1}, -6}, false},
    {"", {"angstrom"}, {{1}, -10}, false},
    {"L", {"litre", "liter"}, {{3}, -3}},
    {"l", {}, {{3}, -3}},
    {"cc", {}, {{3}, -6}, false},
    {"g", {"gram", "gramme"}, {{0, 1}, -3}},
    {"s", {"second", "sec"}, {{0, 0, 1}}},
    {"", {"minute", "min"}, {{0, 0, 1}, 0, 60}, false},
    {"h", {"hour", "hr"}, {{0, 0, 1}, 0, 3600}, false},
    {"Hz", {"hertz"}, {{0, 0, -1}}},
    {"N", {"newton"}, {{1, 1, -2}}},
    {"dyn", {"dyne"}, {{1, 1, -2}, -5}},
    {"J", {"joule"}, {{2, 1, -2}}},
    {"", {"erg"}, {{2, 1, -2}, -7}, false},
    {"Pa", {"pascal"}, {{-1, 1, -2}}},
    {"P", {"poise"}, {{-1, 1, -1}, -1}},
    {"cPs", {}, {{-1, 1, -1}, -3}, false},
    {"sP", {"surfacepoise"}, {{0, 1, -1}, -3}},
    // Only two units can run together, and mPasm and Nsm-1 have three.
    {"Pas", {}, {{-1, 1, -1}}},
    {"Ns", {}, {{1, 1, -1}}},
    {"St", {"stoke"}, {{2, 0, -1}, -4}},
    {"K", {"kelvin"}, {{0, 0, 0, 1}}, false},
    {"", {"degree", "deg"}, {{0, 0, 0, 0, 1}}, false},
    {"rad", {"radian"}, {{0, 0, 0, 0, 1}, 0, 180 / std::numbers::pi}},
});

bool is_joined(std::string_view word, std::string_view head, std::string_view tail) {
  return !tail.empty() && word.size() == head.size() + tail.size() && word.starts_with(head) &&
         word.ends_with(tail);
}

/// `word` as one unit. A prefix adds `prefix_strain`.
Readings read_single(std::string_view word, int prefix_strain) {
  const std::string lower = support::lower_case(word);
  const std::string_view singular =
      std::string_view{lower}.substr(0, lower.size() - (lower.ends_with('s') ? 1 : 0));
  Readings readings;
  for (const Base& base : bases) {
    const std::string lower_symbol = support::lower_case(base.symbol);
    const auto ends_word = [&](std::string_view tail) {
      return !tail.empty() && (lower.ends_with(tail) || singular.ends_with(tail));
    };
    if (!ends_word(lower_symbol) && std::ranges::none_of(base.names, ends_word)) continue;
    for (const Prefix& prefix : prefixes) {
      if (prefix.decade != 0 && !base.takes_prefix) break;
      bool is_exact = false;
      bool is_folded = false;
      for (const std::string_view head : {prefix.symbol, prefix.name}) {
        is_exact |= is_joined(word, head, base.symbol);
        is_folded |= is_joined(lower, head, lower_symbol);
        for (const std::string_view name : base.names) is_exact |= is_joined(singular, head, name);
      }
      if (!is_exact && !is_folded) continue;
      const int strain = (is_exact ? 0 : strain_of_case) + (prefix.decade == 0 ? 0 : prefix_strain);
      readings.push_back(base.reading *
                         Reading{{}, prefix.decade, 1, strain, prefix.decade == mega});
    }
  }
  return readings;
}

}  // namespace

Reading Reading::operator*(const Reading& other) const {
  Reading product{powers, decade + other.decade, factor * other.factor, strain + other.strain,
                  has_mega || other.has_mega};
  for (std::size_t i = 0; i < powers.size(); ++i) product.powers[i] += other.powers[i];
  return product;
}

Reading Reading::to_the(int exponent) const {
  Reading power{powers, decade * exponent, std::pow(factor, exponent), strain, has_mega};
  for (int& each : power.powers) each *= exponent;
  return power;
}

Readings read_word(std::string_view word, int exponent) {
  Readings readings;
  for (const Reading& single : read_single(word, 0)) readings.push_back(single.to_the(exponent));
  // Two units run together, as in Nm-1. So that mms is mm·s and not m·ms, a late prefix strains.
  constexpr Reading joint{.strain = 1};
  for (std::size_t cut = 1; cut < word.size(); ++cut) {
    // The m of mN is a prefix, even where a metre would mend the dimension, as in mN/m².
    if (cut == 1 && word[0] == 'm' && word[1] >= 'A' && word[1] <= 'Z') continue;
    for (const Reading& head : read_single(word.substr(0, cut), 0)) {
      for (const Reading& tail : read_single(word.substr(cut), 1)) {
        readings.push_back(head * joint * tail.to_the(exponent));
      }
    }
  }
  return readings;
}

}  // namespace capdip::cases
