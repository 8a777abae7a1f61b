#include "generator/verify/printed_value.hpp"

#include <cln/integer_io.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

constexpr int max_depth = 32;
constexpr std::size_t max_exponent_digits = 5;
constexpr int max_operands = 1000;

Rational power_of_ten(long exponent) { return power(10, exponent); }

class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  bool take(std::string_view token) {
    rest_ = support::trim(rest_);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  template <class Predicate>
  std::string take_while(Predicate predicate) {
    const std::string_view run{rest_.begin(), std::ranges::find_if_not(rest_, predicate)};
    rest_.remove_prefix(run.size());
    return std::string{run};
  }

  std::string take_digits() { return take_while(support::is_digit); }

  /// -1 after a minus sign, and otherwise 1.
  long take_sign() {
    if (take("-")) return -1;
    take("+");
    return 1;
  }

 private:
  std::string_view rest_;
};

/// GiNaC has a parser, but it reads 1.5 as a float and would try to expand 9^9^9.
class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, const Indices& indices) : in_(text), indices_(indices) {}

  ExactNumber parse() {
    ExactNumber value = sum(0);
    if (!in_.rest().empty()) fail();
    return value;
  }

 private:
  [[noreturn]] void fail() const {
    throw std::domain_error(in_.rest().empty()
                                ? "it ends too early"
                                : "it goes wrong at '" + support::abridged(in_.rest(), 20) + "'");
  }

  ExactNumber sum(int depth) {
    if (depth > max_depth) throw std::domain_error("its brackets nest more than 32 deep");
    ExactNumber value;
    do {
      const ExactNumber sign{in_.take_sign()};
      value = value + sign * product(depth);
    } while (in_.rest().starts_with('+') || in_.rest().starts_with('-'));
    return value;
  }

  ExactNumber product(int depth) {
    for (ExactNumber value = operand(depth);;) {
      if (in_.take("*")) {
        value = value * operand(depth);
      } else if (in_.take("/")) {
        value = value / operand(depth);
      } else {
        return value;
      }
    }
  }

  ExactNumber operand(int depth) {
    if (++operands_ > max_operands) throw std::domain_error("it has more than 1000 operands");
    if (const bool is_root = in_.take("sqrt("); is_root || in_.take("(")) {
      const ExactNumber inner = sum(depth + 1);
      if (!in_.take(")")) fail();
      return is_root ? inner.sqrt() : inner;
    }
    if (in_.take("pi") || in_.take("π")) return ExactNumber::pi();
    if (const std::string digits = in_.take_digits(); !digits.empty()) {
      return ExactNumber{Integer{digits.c_str()}};
    }
    const Scanner before = in_;
    const auto index = indices_.find(in_.take_while([](char c) { return c >= 'a' && c <= 'z'; }));
    if (index != indices_.end()) return ExactNumber{index->second};
    in_ = before;
    fail();
  }

  Scanner in_;
  const Indices& indices_;
  int operands_ = 0;
};

struct Decimal {
  Integer digits;
  long last_place;
};

std::optional<Decimal> parse_decimal(std::string_view text) {
  Scanner in{text};
  const long sign = in.take_sign();
  const std::string whole = in.take_digits();
  const bool has_point = in.take(".");
  const std::string decimals = has_point ? in.take_digits() : "";
  long exponent = 0;
  const bool has_exponent = in.take("e");
  if (has_exponent) {
    const long exponent_sign = in.take_sign();
    const std::string digits = in.take_digits();
    if (digits.empty() || digits.size() > max_exponent_digits) return std::nullopt;
    exponent = exponent_sign * std::stol(digits);
  }
  if (!(has_point || has_exponent) || !in.rest().empty() || (whole + decimals).empty()) {
    return std::nullopt;
  }
  return Decimal{sign * Integer{(whole + decimals).c_str()}, exponent - std::ssize(decimals)};
}

}  // namespace

PrintedValue::PrintedValue(std::string_view text, const Indices& indices) {
  const std::string plain = support::replace_all(support::lower_case(text), "\u2212", "-");
  if (const std::optional<Decimal> decimal = parse_decimal(plain)) {
    value_ = ExactNumber{decimal->digits * power_of_ten(decimal->last_place)};
    last_place_ = decimal->last_place;
    digits_ = std::ssize(plain);
    return;
  }
  try {
    value_ = ExpressionParser{plain, indices}.parse();
  } catch (const std::domain_error& error) {
    throw std::invalid_argument(fmt::format(
        "'{}' is not a value: {}; write a decimal, or integers, pi and sqrt() with + - * /",
        support::abridged(text), error.what()));
  }
}

Rational PrintedValue::approximate(const ExactNumber& number) const {
  return cln::rational(number.approximate(digits_ + 40));
}

bool PrintedValue::agrees_with(const ExactNumber& derived) const {
  if (!last_place_) return value_ == derived;
  return 2 * cln::abs(approximate(derived - value_)) <= power_of_ten(*last_place_);
}

std::string PrintedValue::show(const ExactNumber& derived) const {
  if (!last_place_) return derived.str();
  const long places = std::max(3 - *last_place_, 3L);
  const Integer scaled = cln::round1(approximate(derived) * power_of_ten(places));
  std::string digits = to_string(cln::abs(scaled));
  const auto decimals = static_cast<std::size_t>(places);
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return (scaled < 0 ? "-" : "") + digits.insert(digits.size() - decimals, ".");
}

}  // namespace capdip::gen
