#include "runtime/units/unit_grammar.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

// These bound the number of readings, which multiply.
constexpr std::size_t longest_unit = 64;
constexpr int most_factors = 6;

using support::is_letter;
using support::take_any;

///     product = factor { joint factor }
///     factor  = [square | cubic] (word | 1 | '(' product ')') [exponent | squared | cubed]
class UnitParser {
 public:
  explicit UnitParser(std::string_view text) : rest_(text) {}

  Readings parse() {
    const Readings readings = product();
    return rest_.empty() ? readings : Readings{};
  }

 private:
  enum class Joint { times, over, either };

  bool take(std::string_view token) { return take_any(rest_, {token}); }

  std::string_view take_while(bool (*belongs)(char)) {
    const std::string_view run{rest_.begin(), std::ranges::find_if_not(rest_, belongs)};
    rest_.remove_prefix(run.size());
    return run;
  }

  std::string_view take_gap() {
    return take_while(
        [](char c) { return c == ' ' || c == '_' || c == '.' || c == '*' || c == '-'; });
  }

  /// Takes `keyword` and the gap before it.
  bool take_keyword(std::string_view keyword) {
    const std::string_view before = rest_;
    take_gap();
    if (support::lower_case(take_while(is_letter)) == keyword) return true;
    rest_ = before;
    return false;
  }

  Joint joint() {
    const bool is_per = take_keyword("per");
    const bool has_underscore = take_gap().find('_') != std::string_view::npos;
    if (!is_per && !take("/")) return has_underscore ? Joint::either : Joint::times;
    take_gap();
    return Joint::over;
  }

  int exponent() {
    if (take_keyword("squared")) return 2;
    if (take_keyword("cubed")) return 3;
    const std::string_view before = rest_;
    take(" ");
    if (take("^")) take(" ");
    const bool is_bracketed = take("(");
    const int sign = take("-") ? -1 : 1;
    const std::string_view digits = take_while(support::is_digit);
    if (digits.size() == 1 && (!is_bracketed || take(")"))) return sign * (digits[0] - '0');
    rest_ = before;
    return 1;
  }

  Readings factor() {
    if (++factors_ > most_factors) return {};
    const int power = take_keyword("square") ? 2 : take_keyword("cubic") ? 3 : 1;
    if (power > 1) take_gap();
    if (factors_ == 1 && rest_.starts_with("1/") && take("1")) return {Reading{}};
    if (take("(")) {
      Readings inner = product();
      if (!take(")")) return {};
      const int outer = power * exponent();
      for (Reading& reading : inner) reading = reading.to_the(outer);
      return inner;
    }
    const std::string_view word = take_while(is_letter);
    return read_word(word, power * exponent());
  }

  Readings product() {
    Readings readings = factor();
    bool is_below = false;
    while (!readings.empty() && !rest_.empty() && !rest_.starts_with(')')) {
      const Joint how = joint();
      if (rest_.empty() && how != Joint::over) break;
      is_below |= how == Joint::over;
      Readings longer;
      for (const Reading& next : factor()) {
        for (const Reading& so_far : readings) {
          if (how != Joint::over) longer.push_back(so_far * next);
          if (how == Joint::either || is_below) longer.push_back(so_far * next.to_the(-1));
        }
      }
      readings = std::move(longer);
    }
    return readings;
  }

  std::string_view rest_;
  int factors_ = 0;
};

std::optional<int> take_digit(std::string_view& text, bool is_raised) {
  static constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  for (int digit = 0; const char* const superscript : raised) {
    if (take_any(text, {is_raised ? superscript : std::to_string(digit)})) return digit;
    ++digit;
  }
  return std::nullopt;
}

}  // namespace

bool take_times(std::string_view& text) {
  std::string_view rest = support::trim(text);
  if (!take_any(rest, {"×", "x", "X", "*", "·", "⋅", "∙", "\\times", "\\cdot"})) return false;
  text = support::trim(rest);
  return true;
}

std::optional<int> take_power_of_ten(std::string_view& text) {
  constexpr int beyond_any_double = 9999;
  std::string_view rest = text;
  const bool is_raised = !take_any(rest, {"10^", "10**", "1e", "1E"});
  if (is_raised && !take_any(rest, {"10"})) return std::nullopt;
  const bool is_bracketed = take_any(rest, {"(", "{"});
  const int sign = take_any(rest, {"-", "\u2212", "\u2013", "⁻"}) ? -1 : 1;
  take_any(rest, {"+", "⁺"});
  std::optional<int> decade;
  while (const std::optional<int> digit = take_digit(rest, is_raised))
    decade = std::min(10 * decade.value_or(0) + *digit, beyond_any_double);
  if (!decade || (is_bracketed && !take_any(rest, {")", "}"}))) return std::nullopt;
  text = rest;
  return sign * *decade;
}

std::string plain_spelling(std::string_view text) {
  // U+039C is what a spreadsheet makes of µ when it puts a header in capitals.
  static constexpr auto spellings =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"\u00B5", "u"},
                                                                    {"\u03BC", "u"},
                                                                    {"\u039C", "u"},
                                                                    {"\\mu", "u"},
                                                                    {"\\cdot", "."},
                                                                    {"•", "."},
                                                                    {"$", ""},
                                                                    {"{", ""},
                                                                    {"}", ""},
                                                                    {"⁻", "^-"},
                                                                    {"¹", "1"},
                                                                    {"²", "2"},
                                                                    {"³", "3"},
                                                                    {"\u2212", "-"},
                                                                    {"\u2013", "-"},
                                                                    {"**", "^"},
                                                                    {"·", "."},
                                                                    {"⋅", "."},
                                                                    {"∙", "."},
                                                                    {"×", "."},
                                                                    {"\u00A0", " "},
                                                                    {"\u2009", " "},
                                                                    {"\u202F", " "},
                                                                    {"°", "deg"},
                                                                    {"º", "deg"},
                                                                    {"˚", "deg"},
                                                                    {"℃", "degC"},
                                                                    {"\u00C5", "angstrom"},
                                                                    {"\u212B", "angstrom"}});
  std::string plain{text};
  for (const auto& [from, to] : spellings) plain = support::replace_all(std::move(plain), from, to);
  return std::string{support::trim(plain)};
}

Readings read_unit(std::string_view plain) {
  return plain.size() > longest_unit ? Readings{} : UnitParser{plain}.parse();
}

}  // namespace capdip::cases
