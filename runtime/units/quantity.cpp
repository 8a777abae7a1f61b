#include "runtime/units/quantity.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>

#include "runtime/units/unit_grammar.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_digit;
using support::take_any;
using support::trim;

/// digits · 10^exponent, kept apart so that 1.7mm/s becomes the very double that 0.0017 is.
struct Decimal {
  std::string digits;
  long exponent = 0;
  bool is_negative = false;
  enum Power { none, after_e, after_times } power = none;
};

/// The parts of a text. A number that is not there has no digits.
struct Parts {
  Decimal value = {};
  std::string_view unit = {};
  std::optional<Decimal> bar = {};
  std::string_view unit_of_bar = {};
};

/// Returns whether it is a minus.
bool take_sign(std::string_view& text) {
  return !take_any(text, {"+"}) && take_any(text, {"-", "\u2212"});
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits{text.begin(), std::ranges::find_if_not(text, is_digit)};
  text.remove_prefix(digits.size());
  return digits;
}

/// Takes e-3, Fortran's D-3, or ×10⁻³.
void take_power(std::string_view& text, Decimal& decimal) {
  constexpr long beyond_any_double = 100'000'000;
  if (text.empty()) return;
  std::string_view rest = text;
  if (take_any(rest, {"e", "E", "d", "D"})) {
    const bool is_negative = take_sign(rest);
    const std::string_view digits = take_digits(rest);
    if (digits.empty()) return;
    long exponent = 0;
    for (const char digit : digits)
      exponent = std::min(10 * exponent + (digit - '0'), beyond_any_double);
    decimal.exponent += is_negative ? -exponent : exponent;
    decimal.power = Decimal::after_e;
  } else if (const auto decade = take_times(rest) ? take_power_of_ten(rest) : std::nullopt) {
    decimal.exponent += *decade;
    decimal.power = Decimal::after_times;
  } else {
    return;
  }
  text = rest;
}

Decimal take_decimal(std::string_view& text) {
  Decimal decimal;
  decimal.is_negative = take_sign(text);
  decimal.digits = take_digits(text);
  if (take_any(text, {"."})) {
    const std::string_view fraction = take_digits(text);
    decimal.digits += fraction;
    decimal.exponent = -std::ssize(fraction);
  }
  take_power(text, decimal);
  return decimal;
}

/// Leaves in `text` what stands before a ±, and returns what stands after it.
std::optional<std::string_view> cut_at_plus_minus(std::string_view& text) {
  for (std::size_t cut = 0; cut < text.size(); ++cut) {
    std::string_view after = text.substr(cut);
    if (after[0] != '+' && after[0] != '\\' && !after.starts_with("±")) continue;
    if (!take_any(after, {"±", "+/-", "+/\u2212", "+-", "\\pm"})) continue;
    text = text.substr(0, cut);
    return trim(after);
  }
  return std::nullopt;
}

Parts parts_of(std::string_view text) {
  const bool is_grouped = take_any(text, {"("});
  Parts parts{take_decimal(text)};
  if (text.empty() && !is_grouped) return parts;
  const bool is_concise = text.size() > 1 && text[0] == '(' && is_digit(text[1]);
  std::optional<std::string_view> rest =
      is_concise ? std::exchange(text, {}).substr(1) : cut_at_plus_minus(text);
  parts.unit = trim(text);
  if (!rest) return is_grouped ? Parts{} : parts;

  Decimal& bar = parts.bar.emplace(take_decimal(*rest));
  // The 20 of 0.785(20) counts in the last digit.
  if (is_concise && bar.exponent == 0) bar.exponent = parts.value.exponent;
  if (is_grouped || is_concise) {
    if (!take_any(*rest, {")"})) return {};
    Decimal shared;
    take_power(*rest, shared);
    parts.value.exponent += shared.exponent;
    bar.exponent += shared.exponent;
  }
  parts.unit_of_bar = trim(*rest);
  if (parts.unit.empty() && !parts.unit_of_bar.starts_with('%'))
    parts.unit = std::exchange(parts.unit_of_bar, {});
  return parts;
}

/// NaN if it is too large or too small for a double.
double to_double(Decimal decimal, int decade) {
  const bool is_zero = decimal.digits.find_first_not_of('0') == std::string::npos;
  std::string& text = decimal.digits.append("e").append(std::to_string(decimal.exponent + decade));
  double value = 0;
#ifdef __cpp_lib_to_chars
  std::from_chars(text.data(), text.data() + text.size(), value);
#else
  value = std::strtod(text.c_str(), nullptr);  // With no decimal mark, the locale has no say.
#endif
  if (value == 0 && !is_zero) return std::nan("");
  return decimal.is_negative ? -value : value;
}

[[noreturn]] void refuse_non_finite(std::string_view text) {
  throw std::invalid_argument(support::in_quotes(text) +
                              " is not a finite number within the range of a double");
}

void require_number(const Decimal& decimal, std::string_view unit, std::string_view text) {
  if (decimal.digits.empty() &&
      support::is_one_of(support::lower_case(unit), {"nan", "inf", "infinity"})) {
    refuse_non_finite(text);
  }
  // No unit starts like this; 1 000 and 0,3 must not be read as 1 and 0.
  const bool goes_on = !unit.empty() && (is_digit(unit[0]) || unit.find_first_of(".,-+") == 0);
  if (decimal.digits.empty() || goes_on) {
    throw std::invalid_argument(support::in_quotes(text) + " is not a number such as 0.3 or 2e-6");
  }
}

/// In SI units or degrees. `unit` is that of the value.
double error_of(const Parts& parts, const Unit& unit, std::string_view text) {
  const Decimal& bar = parts.bar.value();
  const auto refuse = [text](const char* reason) {
    throw std::invalid_argument("the error bar of " + support::in_quotes(text) + reason);
  };
  require_number(bar, parts.unit_of_bar, text);
  if (bar.is_negative) refuse(" is negative");
  // A program writes 2e-5, and a person 0.2e-4 or 2×10⁻⁵, who may mean the value too. So does
  // LaTeX's siunitx.
  if (parts.value.power == Decimal::none && bar.power != Decimal::none &&
      (bar.power == Decimal::after_times || bar.digits[0] == '0' ||
       text.find("\\pm") != std::string_view::npos)) {
    refuse(" has a power of ten that may hold for the value too; write (7.85 ± 0.2)e-3 if it does");
  }
  if (parts.unit_of_bar == "%")
    return std::abs(to_double(parts.value, unit.decade)) * unit.factor * to_double(bar, -2);
  const Unit own = parts.unit_of_bar.empty() ? unit : parse_unit(parts.unit_of_bar, unit.dimension);
  if (own.dimension != unit.dimension) refuse(" has another kind of unit than the value");
  return to_double(bar, own.decade) * own.factor;
}

}  // namespace

Value parse_quantity(std::string_view text, Dimension wanted, const std::optional<Unit>& column) {
  const std::string_view rest = trim(text);
  if (rest.empty()) throw std::invalid_argument("the value is missing");
#ifdef __cpp_lib_to_chars
  // Most cells of a long table are plain numbers that need no scaling.
  if (is_digit(rest[0]) && (!column || *column == Unit{wanted})) {
    double number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    if (error == std::errc{} && end == rest.data() + rest.size()) return {number, wanted, !column};
  }
#endif
  const Parts parts = parts_of(rest);
  // Other programs print values in many more forms, whose parts would be taken for a unit.
  if (rest.find_first_of(" (") != std::string_view::npos && !parts.value.digits.empty()) {
    for (const std::string_view part : {parts.unit, parts.unit_of_bar}) {
      if (part.empty() || !(is_digit(part[0]) || (part[0] == '(' && !find_unit(part, wanted))))
        continue;
      throw std::invalid_argument(
          support::in_quotes(text) +
          " is not a number in a form that is read: "
          "0.785 um, 7.85e-1 um, 0.785 ± 0.02 um, (7.85 ± 0.2)e-1 um or 0.785(20) um");
    }
  }
  require_number(parts.value, parts.unit, text);
  const Unit unit =
      parts.unit.empty() ? column.value_or(Unit{wanted}) : parse_unit(parts.unit, wanted);
  const double number = to_double(parts.value, unit.decade) * unit.factor + unit.offset;
  const double error = parts.bar ? error_of(parts, unit, text) : 0;
  if (!std::isfinite(number) || !std::isfinite(error)) refuse_non_finite(text);
  return {number, unit.dimension, parts.unit.empty() && !column, error, unit.size()};
}

std::string own_unit(std::string_view text) {
  const std::string with_points = support::replace_all(std::string{text}, ",", ".");
  const Parts parts = parts_of(with_points);
  return parts.value.digits.empty() ? "" : std::string{parts.unit};
}

bool has_error_bar(std::string_view text) {
  const Parts parts = parts_of(support::replace_all(std::string{text}, ",", "."));
  return !parts.value.digits.empty() && parts.bar;
}

}  // namespace capdip::cases
