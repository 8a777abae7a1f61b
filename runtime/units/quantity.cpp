#include "runtime/units/quantity.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_digit;

/// digits · 10^exponent, kept apart so that 1.7mm/s becomes the very double that 0.0017 is.
struct Decimal {
  std::string digits;
  long exponent = 0;
  bool is_negative = false;
};

/// Returns whether it is a minus.
bool take_sign(std::string_view& text) {
  for (const std::string_view sign : {"-", "+", "\u2212"}) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    return sign != "+";
  }
  return false;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits{text.begin(), std::ranges::find_if_not(text, is_digit)};
  text.remove_prefix(digits.size());
  return digits;
}

/// Fortran marks its exponents with D.
long take_exponent(std::string_view& text) {
  constexpr long beyond_any_double = 100'000'000;
  if (text.find_first_of("eEdD") != 0) return 0;
  std::string_view rest = text.substr(1);
  const bool is_negative = take_sign(rest);
  const std::string_view digits = take_digits(rest);
  if (digits.empty()) return 0;
  text = rest;
  long exponent = 0;
  for (const char digit : digits)
    exponent = std::min(10 * exponent + (digit - '0'), beyond_any_double);
  return is_negative ? -exponent : exponent;
}

Decimal take_decimal(std::string_view& text) {
  Decimal decimal;
  decimal.is_negative = take_sign(text);
  decimal.digits = take_digits(text);
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    const std::string_view fraction = take_digits(text);
    decimal.digits += fraction;
    decimal.exponent = -std::ssize(fraction);
  }
  decimal.exponent += take_exponent(text);
  return decimal;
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

}  // namespace

Value parse_quantity(std::string_view text, Dimension wanted, const std::optional<Unit>& column) {
  std::string_view rest = support::trim(text);
  if (rest.empty()) throw std::invalid_argument("the value is missing");
#ifdef __cpp_lib_to_chars
  // Most cells of a long table are plain numbers that need no scaling.
  if (is_digit(rest[0]) && (!column || *column == Unit{wanted})) {
    double number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    if (error == std::errc{} && end == rest.data() + rest.size()) return {number, wanted, !column};
  }
#endif
  Decimal decimal = take_decimal(rest);
  rest = support::trim(rest);
  if (decimal.digits.empty() &&
      support::is_one_of(support::lower_case(rest), {"nan", "inf", "infinity"})) {
    refuse_non_finite(text);
  }
  // No unit starts like this; 1 000 and 0,3 must not be read as 1 and 0.
  const bool goes_on = !rest.empty() && (is_digit(rest[0]) || rest.find_first_of(".,-+") == 0);
  if (decimal.digits.empty() || goes_on) {
    throw std::invalid_argument(support::in_quotes(text) + " is not a number such as 0.3 or 2e-6");
  }
  const Unit unit = rest.empty() ? column.value_or(Unit{wanted}) : parse_unit(rest, wanted);
  const double number = to_double(std::move(decimal), unit.decade) * unit.factor + unit.offset;
  if (!std::isfinite(number)) refuse_non_finite(text);
  return {number, unit.dimension, rest.empty() && !column};
}

std::optional<Dimension> own_dimension(std::string_view text, Dimension wanted) {
  const std::string with_point = support::replace_all(std::string{text}, ",", ".");
  text = with_point;
  if (take_decimal(text).digits.empty() || text.empty()) return std::nullopt;
  const std::optional<Unit> unit = find_unit(text, wanted);
  return unit ? std::optional{unit->dimension} : std::nullopt;
}

}  // namespace capdip::cases
