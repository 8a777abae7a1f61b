#include "generator/verify/near_miss.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Op = Operation;
using Texts = std::vector<std::string>;

constexpr std::size_t longest_edited_number = 60;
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
Texts with_digit(const std::string& number, std::size_t replaced) {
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
  Search(const PrintedValue& printed, const std::vector<Sample>& derived)
      : expression_(printed.expression()),
        is_decimal_(printed.decimal_place().has_value()),
        derived_(derived),
        work_(derived.front().value.digits()) {}

  std::string run() {
    if (agrees(ExactNumber{-1})) return "the sign is wrong";
    if (try_digits(with_neighbours_swapped)) return "two digits are swapped: " + found_;
    if (try_term_signs()) return found_;
    // A short decimal is within its rounding of too many factors.
    const bool is_telling = !is_decimal_ || expression_.steps[0].literal.mantissa.size() > 3;
    if (is_telling && try_factors()) return found_;
    if (try_digits([](const std::string& n) { return with_digit(n, 0); })) {
      return "a digit is dropped: " + found_;
    }
    if (try_digits(without_a_digit)) return "a digit is too many: " + found_;
    if (try_digits([](const std::string& n) { return with_digit(n, 1); })) {
      return "one digit is wrong: " + found_;
    }
    return "";
  }

 private:
  /// Whether the expression, as it now is, equals `factor` times the derived value.
  bool agrees(const ExactNumber& factor = ExactNumber{1}) {
    if (work_.is_spent()) return false;
    try {
      return std::ranges::all_of(derived_, [&](Sample sample) {
        work_.spend(sample.value.digits());
        sample.value = sample.value * factor;
        return compare(expression_, sample, work_) != Agreement::none;
      });
    } catch (const std::domain_error&) {
      return false;
    }
  }

  template <class Edits>
  bool try_digits(const Edits& edits) {
    for (Token& step : expression_.steps) {
      std::string& number = step.literal.mantissa;
      // One digit can be turned into anything.
      const std::size_t shortest = expression_.steps.size() > 2 ? 1 : 2;
      if (number.size() < shortest || number.size() > longest_edited_number) continue;
      if (work_.is_spent()) return false;
      const std::string original = number;
      for (const std::string& edited : edits(original)) {
        number = edited;
        if (edited != original && agrees()) {
          found_ = fmt::format("{} should be {}", original, edited);
          return true;
        }
      }
      number = original;
    }
    return false;
  }

  bool try_term_signs() {
    for (Token& step : expression_.steps) {
      const Op original = step.operation;
      if (original != Op::add && original != Op::subtract && original != Op::negate) continue;
      step.operation = original == Op::negate ? Op::identity
                       : original == Op::add  ? Op::subtract
                                              : Op::add;
      if (agrees()) {
        found_ = fmt::format("the sign at character {} is wrong",
                             support::display_width(expression_.text.substr(0, step.place)) + 1);
        return true;
      }
      step.operation = original;
    }
    return false;
  }

  bool try_factors() {
    static const std::vector<ExactNumber> factors = find_simple_factors();
    for (const ExactNumber& size : factors) {
      for (const ExactNumber& factor : {size, -size}) {
        if (!agrees(factor)) continue;
        found_ = fmt::format("a factor is wrong: it is {} times the derived value", factor.str());
        return true;
      }
    }
    return false;
  }

  Expression expression_;
  bool is_decimal_;
  const std::vector<Sample>& derived_;
  Work work_;
  std::string found_;
};

}  // namespace

std::string near_miss(const PrintedValue& printed, const std::vector<Sample>& derived) {
  return Search{printed, derived}.run();
}

}  // namespace capdip::gen
