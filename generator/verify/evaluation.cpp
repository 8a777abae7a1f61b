#include "generator/verify/evaluation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "generator/verify/spellings.hpp"

namespace capdip::gen {
namespace {

constexpr double base_digits = 100'000;
/// Euclid's algorithm is quadratic, so work is counted in squared digits: this many operations on
/// the longest numbers take a fraction of a second.
constexpr double longest_operations = 10;
/// An operation on short numbers costs like one on this many digits.
constexpr double overhead_digits = 700;

constexpr long largest_multiple = 16;
/// The even ν whose factorials and powers stand in at the generic index.
constexpr long stand_in_index = 100;

Integer whole_number(const ExactNumber& value, const char* rule) {
  const std::optional<Rational> number = value.as_rational();
  if (!number || cln::denominator(*number) != 1) throw std::domain_error(rule);
  return cln::numerator(*number);
}

ExactNumber half(const ExactNumber& value) { return value * ExactNumber{fraction(1, 2)}; }

/// Every operation is paid for before it is carried out.
class Evaluator {
 public:
  Evaluator(const Variables& variables, Work& work) : variables_(variables), work_(work) {
    const auto nu = variables.find("nu");
    if (nu != variables.end() && nu->second >= generic_index(false)) {
      generic_ = cln::numerator(nu->second);
    }
  }

  ExactNumber leaf(const Token& step) {
    if (step.operation == Op::number) {
      const Literal& number = step.literal;
      work_.spend(static_cast<double>(std::ssize(number.mantissa) + std::abs(number.last_place())));
      return ExactNumber{number.tried()};
    }
    if (constants().contains(step.name)) return constants().at(step.name);
    const auto variable = variables_.find(step.name);
    if (variable == variables_.end()) {
      throw std::domain_error(fmt::format("{} has no value here", step.name));
    }
    return ExactNumber{variable->second};
  }

  /// `b` is zero for an operation on one value.
  ExactNumber apply(Op operation, const ExactNumber& a, const ExactNumber& b) {
    if (operation == Op::identity) return a;
    pay(a, b);
    switch (operation) {
      case Op::negate:
        return -a;
      case Op::root:
        return a.sqrt();
      case Op::factorial:
        return gamma(a + one_);
      case Op::double_factorial:
        return double_factorial(whole_number(a, "!! takes a whole number"));
      case Op::gamma:
        return gamma(a);
      case Op::add:
        return a + b;
      case Op::subtract:
        return a - b;
      case Op::multiply:
        return a * b;
      case Op::divide:
        return a / b;
      case Op::power:
        return power(a, b);
      case Op::binomial:
        return binomial(a, b);
      default:
        return delta(whole_number(a - b, "a delta takes whole numbers"));
    }
  }

 private:
  /// A whole number aν + b, where a is zero except at the generic index.
  struct Linear {
    Integer multiple;     ///< aν
    Integer offset;       ///< b
    Integer standing_in;  ///< the whole, at the small index
  };

  [[nodiscard]] Linear linear(const Integer& n) const {
    if (!generic_ || 2 * largest_multiple * cln::abs(n) < *generic_) return {0, n, n};
    const Integer a = cln::round1(n, *generic_);
    const Integer b = n - a * *generic_;
    if (cln::abs(a) > largest_multiple || cln::abs(b) > regular_index) {
      throw std::domain_error(
          fmt::format("a general formula needs a*nu + b here, with whole numbers up to {} and {}",
                      largest_multiple, regular_index));
    }
    return {n - b, b, a * (stand_in_index + cln::mod(*generic_, 2)) + b};
  }

  void pay(const ExactNumber& a, const ExactNumber& b) {
    // Each product of two terms is compared with the terms found so far.
    const long first = std::max(a.term_count(), 1L);
    const long second = std::max(b.term_count(), 1L);
    work_.spend(a.digits() + b.digits(), first * second * (first + second) / 2);
  }

  ExactNumber times(const ExactNumber& a, const ExactNumber& b) {
    return apply(Op::multiply, a, b);
  }
  ExactNumber over(const ExactNumber& a, const ExactNumber& b) { return apply(Op::divide, a, b); }

  ExactNumber delta(const Integer& n) {
    return cln::zerop(linear(n).standing_in) ? one_ : ExactNumber{};
  }

  ExactNumber power(const ExactNumber& base, const ExactNumber& exponent) {
    const Integer halves =
        whole_number(exponent + exponent, "an exponent must be a multiple of 1/2");
    if (cln::oddp(halves)) return whole_power(base.sqrt(), halves);
    return whole_power(base, cln::ash(halves, -1));
  }

  ExactNumber whole_power(const ExactNumber& base, const Integer& exponent) {
    const Integer count = linear(exponent).standing_in;
    const Integer size = cln::abs(count);
    ExactNumber result = one_;
    for (uintC bit = cln::integer_length(size); bit-- > 0;) {
      result = times(result, result);
      if (cln::logbitp(bit, size)) result = times(result, base);
    }
    return count < 0 ? over(one_, result) : result;
  }

  ExactNumber factorial(const Integer& n) {
    if (n < 0) throw std::domain_error("a factorial or a gamma function has a pole");
    const auto [multiple, offset, standing_in] = linear(n);
    const Integer first = cln::zerop(multiple) ? n : standing_in - offset;
    const double size = nearest_double(first);
    work_.spend(size * std::log10(size + 1));
    ExactNumber result{gen::factorial(cln::cl_I_to_long(first))};
    if (cln::zerop(multiple)) return result;
    for (Integer i = multiple + 1; i <= n; ++i) result = times(result, ExactNumber{i});
    for (Integer i = multiple; i > n; --i) result = over(result, ExactNumber{i});
    return result;
  }

  ExactNumber gamma(const ExactNumber& x) {
    const Integer halves =
        whole_number(x + x, "a factorial or a gamma function takes a multiple of 1/2");
    const Integer n = cln::ash(halves, -1);
    if (cln::evenp(halves)) return factorial(n - 1);
    // Euler's reflection, and Legendre's duplication for Γ(n + ½).
    if (n < 0) return over(ExactNumber{cln::evenp(n) ? 1 : -1, 1, 2}, gamma(one_ - x));
    return over(over(factorial(2 * n), factorial(n)), whole_power(ExactNumber{4}, n)) * root_pi_;
  }

  ExactNumber double_factorial(const Integer& n) {
    const ExactNumber product =
        times(whole_power(ExactNumber{2}, cln::ash(n + 1, -1)), gamma(half(ExactNumber{n + 2})));
    return cln::evenp(n) ? product : product / root_pi_;
  }

  ExactNumber binomial(const ExactNumber& top, const ExactNumber& bottom) {
    const Integer k = whole_number(bottom, "a binomial coefficient takes a whole number below");
    const Rational n = fraction(
        whole_number(top + top, "a binomial coefficient takes a multiple of 1/2 above"), 2);
    const bool is_count = n >= 0 && cln::denominator(n) == 1;
    // It must not change from zero to non-zero beyond regular_index.
    const auto is_negative = [this](const Integer& i) { return linear(i).standing_in < 0; };
    if (is_negative(k) || (is_count && is_negative(cln::numerator(n) - k))) return {};
    if (is_count && !generic_) {
      // Much shorter than its factorials. An upper limit on it also keeps n within a long.
      work_.spend(nearest_double(n) * std::log10(2.0));
      return ExactNumber{gen::binomial(cln::cl_I_to_long(cln::numerator(n)), cln::cl_I_to_long(k))};
    }
    if (is_count) return over(over(gamma(top + one_), gamma(top - bottom + one_)), factorial(k));
    return over(over(gamma(bottom - top), gamma(-top)), factorial(k)) *
           ExactNumber{cln::evenp(k) ? 1 : -1};
  }

  const Variables& variables_;
  Work& work_;
  std::optional<Integer> generic_;
  ExactNumber one_{1};
  ExactNumber root_pi_{1, 1, 1};
};

}  // namespace

Work::Work(double derived_digits)
    : max_digits_(base_digits + 4 * derived_digits),
      left_(longest_operations * max_digits_ * max_digits_) {}

void Work::spend(double digits, long operations) {
  if (!(digits <= max_digits_)) {
    throw std::domain_error(fmt::format("a number passes the limit of {:.0f} digits", max_digits_));
  }
  left_ -= static_cast<double>(operations) * std::pow(digits + overhead_digits, 2);
  if (is_spent()) {
    throw std::domain_error(
        fmt::format("the work passes the limit of {} operations on {:.0f} digits",
                    longest_operations, max_digits_));
  }
}

Integer generic_index(bool is_odd) {
  static const Integer arbitrary{"72950183641927305846"};
  return arbitrary + (is_odd ? 1 : 0);
}

std::vector<ExactNumber> values_of(const Expression& expression, const Variables& variables,
                                   Work& work) {
  Evaluator evaluator{variables, work};
  std::vector<ExactNumber> values;
  for (const Step& step : expression.steps) {
    const int count = arity(step.operation);
    try {
      values.push_back(count == 0 ? evaluator.leaf(step)
                                  : evaluator.apply(step.operation, values[step.left],
                                                    count == 2 ? values.back() : ExactNumber{}));
    } catch (const std::domain_error& error) {
      const auto nu = variables.find("nu");
      const bool has_index = nu != variables.end() && nu->second <= regular_index;
      throw error_at(expression.text, step.place,
                     error.what() + (has_index ? " for nu=" + to_string(nu->second) : ""));
    }
  }
  return values;
}

}  // namespace capdip::gen
