#include "generator/verify/near_miss.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Real = cln::cl_R;
using Texts = std::vector<std::string>;

constexpr std::size_t longest_edited_number = 60;
constexpr long rough_digits = 20;
constexpr long largest_simple_number = 10;
constexpr std::string_view all_digits = "0123456789";

Texts with_neighbours_swapped(const std::string& number) {
  Texts texts;
  for (std::size_t i = 0; i + 1 < number.size(); ++i) {
    const std::size_t next = number[i + 1] == '.' ? i + 2 : i + 1;
    if (number[i] == '.' || next == number.size()) continue;
    std::string& text = texts.emplace_back(number);
    std::swap(text[i], text[next]);
  }
  return texts;
}

/// With one digit in place of `replaced` characters. A last digit more always fits a decimal that
/// is close, so that is left out.
template <std::size_t replaced>
Texts with_digit(const std::string& number) {
  const bool has_point = number.find('.') != std::string::npos;
  Texts texts;
  for (std::size_t i = 0; i < number.size() + (replaced == 0 && !has_point ? 1 : 0); ++i) {
    if (replaced == 1 && number[i] == '.') continue;
    for (const char digit : all_digits) {
      texts.emplace_back(number).replace(i, replaced, 1, digit);
    }
  }
  return texts;
}

Texts without_a_digit(const std::string& number) {
  const bool has_point = number.find('.') != std::string::npos;
  Texts texts;
  for (std::size_t i = 0; number.size() > 2 && i < number.size() - (has_point ? 1 : 0); ++i) {
    if (number[i] != '.') texts.emplace_back(number).erase(i, 1);
  }
  return texts;
}

/// Simplest first.
std::vector<ExactNumber> find_simple_factors() {
  std::vector<Rational> fractions;
  for (long sum = 2; sum < 2 * largest_simple_number; ++sum) {
    for (long p = std::max(1L, sum - largest_simple_number); p < sum && p <= largest_simple_number;
         ++p) {
      if (std::gcd(p, sum) == 1) fractions.push_back(fraction(p, sum - p));
    }
  }
  for (const long large : {12, 16, 32, 64, 100, 1000}) {
    fractions.insert(fractions.end(), {large, fraction(1, large)});
  }
  std::vector<ExactNumber> factors(fractions.begin() + 1, fractions.end());
  for (const Rational& scale : {Rational{1}, Rational{2}, Rational{4}}) {
    for (const ExactNumber& irrational :
         {ExactNumber{scale, 1, 2}, ExactNumber{1, cln::numerator(scale), 1}}) {
      factors.insert(factors.end(), {irrational, ExactNumber{1} / irrational});
    }
  }
  factors.insert(factors.end(), {ExactNumber{1, 2}, ExactNumber{fraction(1, 2), 2}});
  return factors;
}

class Search {
 public:
  Search(Expression printed, const std::vector<Sample>& derived)
      : printed_(std::move(printed)), derived_(derived), work_(derived.front().value.digits()) {}

  std::string run() {
    const Real value = value_of(printed_, derived_[0].variables, work_).approximate(rough_digits);
    if (is_multiple(ExactNumber{-1})) return "the sign is wrong";
    if (try_digits(with_neighbours_swapped)) return "two digits are swapped: " + found_;
    if (try_term_signs()) return fmt::format("the sign at character {} is wrong", found_);
    if (try_factors(value))
      return fmt::format("a factor is wrong: it is {} times the derived value", found_);
    if (try_digits(with_digit<0>)) return "a digit is dropped: " + found_;
    if (try_digits(without_a_digit)) return "a digit is too many: " + found_;
    if (try_digits(with_digit<1>)) return "one digit is wrong: " + found_;
    return "";
  }

 private:
  /// For the expression as it now is.
  bool agrees(const std::vector<Sample>& samples) {
    try {
      return !work_.is_spent() && compare(printed_, samples, work_).agrees();
    } catch (const UnreadableValue&) {
      return false;
    }
  }

  bool is_multiple(const ExactNumber& factor) {
    std::vector<Sample> samples = derived_;
    for (Sample& sample : samples) sample.value = sample.value * factor;
    return agrees(samples);
  }

  bool try_digits(Texts (*edits)(const std::string&)) {
    for (Step& step : printed_.steps) {
      std::string& number = step.literal.mantissa;
      // One digit can be turned into anything.
      const std::size_t shortest = printed_.number_at(printed_.steps.size() - 1) ? 2 : 1;
      if (number.size() < shortest || number.size() > longest_edited_number) continue;
      const std::string original = number;
      for (const std::string& edited : edits(original)) {
        number = edited;
        found_ = original + " should be " + edited;
        if (edited != original && agrees(derived_)) return true;
      }
      number = original;
    }
    return false;
  }

  bool try_term_signs() {
    for (Step& step : printed_.steps) {
      if (step.kind != Kind::sign) continue;
      const Op original = step.operation;
      step.operation = original == Op::negate ? Op::identity
                       : original == Op::add  ? Op::subtract
                                              : Op::add;
      found_ = std::to_string(support::display_width(printed_.text.substr(0, step.place)) + 1);
      if (agrees(derived_)) return true;
      step.operation = original;
    }
    return false;
  }

  /// Only those that come within a tenth of `value`, the claim's at the first sample.
  bool try_factors(const Real& value) {
    // A short decimal is within its rounding of too many factors.
    if (printed_.lone_decimal() && printed_.lone_decimal()->mantissa.size() <= 3) return false;
    static const std::vector<ExactNumber> factors = find_simple_factors();
    const Real derived = derived_[0].value.approximate(rough_digits);
    for (const ExactNumber& size : factors) {
      const ExactNumber factor = value * derived < 0 ? -size : size;
      found_ = factor.str();
      const Real gap = factor.approximate(rough_digits) * derived - value;
      if (10 * cln::abs(gap) < cln::abs(value) && is_multiple(factor)) return true;
    }
    return false;
  }

  Expression printed_;
  const std::vector<Sample>& derived_;
  Work work_;
  std::string found_;
};

}  // namespace

std::string near_miss(const Expression& printed, const std::vector<Sample>& derived) {
  return Search{printed, derived}.run();
}

}  // namespace capdip::gen
