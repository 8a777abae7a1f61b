#include "generator/verify/printed_value.hpp"

#include <cln/integer_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Op = Operation;

constexpr long max_decimal_digits = 10'000;
constexpr double max_slip_digits = 400;
/// Shorter decimals inside an expression, such as 0.5 and 1.5, are meant as fractions.
constexpr long least_rounded_digits = 3;
constexpr long guard_digits = 40;

Rational power_of_ten(long exponent) { return power(10, exponent); }

long significant_digits(const Literal& literal) {
  const std::string& digits = literal.mantissa;
  const std::size_t first = std::min(digits.find_first_of("123456789"), digits.size());
  return std::ranges::count_if(digits.substr(first), support::is_digit);
}

bool has_operations(const Expression& expression, std::initializer_list<Op> operations) {
  std::vector<Op> found;
  for (const Token& step : expression.steps) {
    if (step.operation != Op::negate) found.push_back(step.operation);
  }
  return std::ranges::equal(found, operations);
}

bool is_one_decimal(const Expression& expression) {
  return expression.steps[0].literal.is_decimal && has_operations(expression, {Op::number});
}

/// Makes 1.5 × 10^-3 the one decimal 1.5e-3.
void fold_power_of_ten(Expression& expression) {
  std::vector<Token>& steps = expression.steps;
  if (!steps[0].literal.is_decimal || steps.back().operation != Op::multiply ||
      !has_operations(expression, {Op::number, Op::number, Op::number, Op::power, Op::multiply})) {
    return;
  }
  const std::size_t ten = steps[1].operation == Op::negate ? 2 : 1;
  const auto is_plain = [](const Literal& n) {
    return !n.is_decimal && n.exponent == 0 && !n.mantissa.empty() && n.mantissa.size() <= 5;
  };
  const Literal& exponent = steps[ten + 1].literal;
  const bool is_negative = steps[ten + 2].operation == Op::negate;
  if (steps[ten].literal.mantissa != "10" || !is_plain(steps[ten].literal) || !is_plain(exponent) ||
      steps.size() != ten + (is_negative ? 5 : 4)) {
    return;
  }
  steps[0].literal.exponent += (is_negative ? -1 : 1) * std::stol(exponent.mantissa);
  steps.resize(ten);
}

void require_short_decimals(const Expression& expression) {
  for (const Token& step : expression.steps) {
    const Literal& literal = step.literal;
    if (literal.is_decimal && std::max(std::ssize(literal.mantissa) - 1,
                                       std::abs(last_place(literal))) > max_decimal_digits) {
      throw error_at(expression.text, step.place,
                     fmt::format("a decimal passes the limit of {} digits", max_decimal_digits));
    }
  }
}

/// The same number, moved by half a unit of its last digit.
Literal nudged(const Literal& literal, long direction) {
  std::string digits = literal.mantissa;
  std::erase(digits, '.');
  return {to_string(cln::abs(10 * Integer{digits.c_str()} + 5 * direction)),
          last_place(literal) - 1};
}

/// How far the roundings of its decimals can move `value` towards the sign of `direction`.
Rational rounding_reach(const Expression& printed, const Variables& variables,
                        const ExactNumber& value, long direction, Work& work) {
  if (is_one_decimal(printed)) return power_of_ten(last_place(printed.steps[0].literal)) / 2;
  Rational reach = 0;
  for (std::size_t i = 0; i < printed.steps.size(); ++i) {
    const Literal& literal = printed.steps[i].literal;
    if (!literal.is_decimal || significant_digits(literal) < least_rounded_digits) continue;
    Expression moved = printed;
    Rational furthest = 0;
    try {
      for (const long side : {-1, 1}) {
        moved.steps[i].literal = nudged(literal, side);
        const ExactNumber change = value_of(moved, variables, work) - value;
        furthest = cln::max(furthest, direction * cln::rational(change.approximate(
                                                      guard_digits + significant_digits(literal))));
      }
    } catch (const std::domain_error&) {
      if (work.is_spent()) throw;
      continue;  // It is an exponent or the like, which has to be exact.
    }
    reach = reach + furthest;
  }
  return reach;
}

/// Enough to resolve the last digit of any decimal in `expression`.
long precision_for(const Expression& expression) {
  long digits = 0;
  for (const Token& step : expression.steps) {
    if (!step.literal.is_decimal) continue;
    digits = std::max({digits, std::ssize(step.literal.mantissa), -last_place(step.literal)});
  }
  return digits + guard_digits;
}

}  // namespace

Agreement compare(const Expression& printed, const Sample& derived, Work& work) {
  const ExactNumber value = value_of(printed, derived.variables, work);
  const ExactNumber difference = derived.value - value;
  if (difference.term_count() == 0 && cln::zerop(derived.uncertainty)) return Agreement::exact;
  const auto is_decimal = [](const Token& step) { return step.literal.is_decimal; };
  if (std::ranges::none_of(printed.steps, is_decimal) && cln::zerop(derived.uncertainty)) {
    return Agreement::none;
  }
  const long digits = precision_for(printed);
  work.spend(static_cast<double>(digits), difference.term_count());
  const Rational gap = cln::rational(difference.approximate(digits));
  const Rational allowed = derived.uncertainty + rounding_reach(printed, derived.variables, value,
                                                                gap < 0 ? -1 : 1, work);
  return allowed > 0 && cln::abs(gap) <= allowed ? Agreement::rounded : Agreement::none;
}

UnreadableValue::UnreadableValue(std::string_view text, std::string_view cause)
    : invalid_argument(fmt::format("'{}' is not a value: {}", support::abridged(text), cause)) {}

PrintedValue::PrintedValue(std::string_view text, const Indices& indices,
                           const WithPoint& with_point)
    : indices_(indices.begin(), indices.end()) {
  try {
    expression_ = parse_expression(text, with_point);
    fold_power_of_ten(expression_);
    require_short_decimals(expression_);
  } catch (const std::domain_error& error) {
    throw UnreadableValue{text, error.what()};
  }
}

std::optional<long> PrintedValue::decimal_place() const {
  if (!is_one_decimal(expression_)) return std::nullopt;
  return last_place(expression_.steps[0].literal);
}

Agreement PrintedValue::agreement(const Sample& derived, Work& work) const {
  try {
    return compare(expression_, derived, work);
  } catch (const std::domain_error& error) {
    throw UnreadableValue{expression_.text, error.what()};
  }
}

bool PrintedValue::agrees_with(const ExactNumber& derived) const {
  Work work{derived.digits()};
  return agreement({indices_, derived}, work) != Agreement::none;
}

std::string PrintedValue::show(const Sample& derived) const {
  const std::optional<long> place = decimal_place();
  const bool is_exact = cln::zerop(derived.uncertainty);
  if (!place && is_exact) return derived.value.str();
  long places = place ? std::max(3 - *place, 3L) : max_decimal_digits;
  if (!is_exact) {
    places = std::min(places, std::ssize(to_string(cln::floor1(1 / derived.uncertainty))) - 1);
  }
  const Rational value = cln::rational(derived.value.approximate(precision_for(expression_)));
  const Integer scaled = cln::round1(value * power_of_ten(places));
  std::string digits = to_string(cln::abs(scaled));
  const auto decimals = static_cast<std::size_t>(places);
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return (scaled < 0 ? "-" : "") + digits.insert(digits.size() - decimals, ".");
}

Rational read_slip(std::string_view text, const WithPoint& with_point) {
  std::optional<Rational> slip;
  try {
    Work work;
    slip = value_of(parse_expression(text, with_point), {}, work).as_rational();
  } catch (const std::domain_error& error) {
    throw UnreadableValue{text, error.what()};
  }
  if (!slip || *slip < 0 || digits_of(*slip) > max_slip_digits) {
    throw std::invalid_argument(fmt::format(
        "'{}' is not a slip length, which is a fraction of up to {} digits and not negative",
        support::abridged(text), max_slip_digits));
  }
  return *slip;
}

}  // namespace capdip::gen
