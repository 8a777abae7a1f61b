// A match means that every number in a claim is right to the digits that it shows.
#include <fmt/args.h>
#include <fmt/format.h>

#include <utility>

#include "generator/verify/claim.hpp"
#include "testing.hpp"

using namespace capdip::gen;

namespace {

bool is_match(const char* quantity, const std::string& text, ClaimedCase at = {}) {
  static const QuantitiesByName quantities = all_quantities({});
  const Expression printed = parse_expression(text);
  at.is_slip_open = printed.uses("slip");
  return holds(printed, quantities.at(quantity), at);
}

/// A true formula, and the exact numbers that fill its gaps.
struct Truth {
  const char* quantity;
  const char* form;
  std::vector<std::string> numbers;
  ClaimedCase at = {};

  [[nodiscard]] std::string with(const std::vector<std::string>& others) const {
    fmt::dynamic_format_arg_store<fmt::format_context> gaps;
    for (const std::string& number : others) gaps.push_back("(" + number + ")");
    return fmt::vformat(form, gaps);
  }
};

const std::vector<Truth> truths{
    {"trim_epsilon", "{}", {"32/(3 pi) - 9/4"}},
    {"trim_epsilon", "{}/pi - {}", {"32/3", "9/4"}},
    {"ckm", "{} sqrt(1365 pi/2)", {"1/1024"}, {{{"k", 6}, {"m", 2}}}},
    {"tau_epsilon", "{}/65536", {"28035"}, {{{"nu", 4}}}},
    {"trim_angle", "{} + {} epsilon", {"1/2", "32/(3 pi) - 9/4"}},
    {"drag", "{} (1 + {} epsilon)", {"12/13", "63/104"}, {{}, fraction(1, 10)}},
    {"drag_constant", "({} + {} ell)/({} + ell)", {"1/3", "2/3", "1/3"}},
    {"drag_constant", "{} + {}/(ell + 1/3)", {"2/3", "1/9"}},
    {"drag",
     "(1 + 2 ell)/(1 + {} ell) + epsilon (ell^2/2 + {} ell + 1/16)/(ell + {})^2",
     {"3", "3/8", "1/3"}},
    {"tau_constant", "-{} KroneckerDelta(nu, 1)/(ell + {})", {"1/2", "1/3"}},
    {"tau_epsilon",
     "(2 nu + 1)({} nu^2 - {} nu + 27/4)/((nu + 1)(nu + 2)(2 nu - 3)(nu - 1/2))"
     " * (binomial(2 nu, nu)/4^nu)^2",
     {"24", "57/4"}}};

double value_at(const std::string& text, const Variables& point = {}) {
  Work work;
  return nearest_double(value_of(parse_expression(text), point, work).approximate(20));
}

/// The x at which `gap` is zero, by secants from `start`.
template <class Gap>
double root_near(double start, const Gap& gap) {
  double x = start * 1.001;
  for (int step = 0; step < 5 && gap(x) != gap(start); ++step) {
    start = std::exchange(x, x - gap(x) * (x - start) / (gap(x) - gap(start)));
  }
  return x;
}

}  // namespace

TEST_CASE("true claims match, and none does with one number changed or with two that cancel") {
  testing::Random random{5};
  for (int round = 0; round < testing::sweep_size(4); ++round) {
    for (const Truth& truth : truths) {
      const auto matches = [&](const std::vector<std::string>& numbers) {
        return is_match(truth.quantity, truth.with(numbers), truth.at);
      };
      const long digits = random.between(4, 10);
      const auto decimal = [digits](double x) { return fmt::format("{:.{}e}", x, digits - 1); };
      const auto ratio = [](double x) { return fmt::format("{:.0f}/10^12", x * 1e12); };
      std::vector<std::string> decimals;
      for (const std::string& number : truth.numbers) decimals.push_back(decimal(value_at(number)));

      const auto one = static_cast<std::size_t>(random.between(0, std::ssize(decimals) - 1));
      const std::size_t other = (one + 1) % decimals.size();
      const double right = value_at(decimals[one]);
      const double unit =
          std::pow(10, std::floor(std::log10(right)) + 1 - static_cast<double>(digits));
      const double wrong = right + unit * random.pick(std::array{-3, -2, 2, 3});
      const Variables point{{"nu", 1},
                            {"slip", fraction(random.between(1, 99), 50)},
                            {"epsilon", fraction(random.between(1, 99), 100)}};

      for (const bool is_exact : {true, false}) {
        const auto written = [&](double x) { return is_exact ? ratio(x) : decimal(x); };
        std::vector<std::string> numbers = is_exact ? truth.numbers : decimals;
        CAPTURE(truth.with(numbers));
        CHECK(matches(numbers));
        numbers[one] = written(wrong);
        CAPTURE(truth.with(numbers));
        CHECK_FALSE(matches(numbers));
        if (other == one) continue;
        const double target = value_at(truth.with(truth.numbers), point);
        numbers[other] = written(root_near(value_at(numbers[other]), [&](double x) {
          std::vector<std::string> tried = numbers;
          tried[other] = ratio(x);
          return value_at(truth.with(tried), point) - target;
        }));
        CAPTURE(truth.with(numbers));
        CHECK_FALSE(matches(numbers));
      }
    }
  }
}

TEST_CASE("in any true claim, a number with dots or an error bar matches only within them") {
  testing::Random random{6};
  for (int round = 0; round < testing::sweep_size(2); ++round) {
    for (const Truth& truth : truths) {
      const auto one = static_cast<std::size_t>(random.between(0, std::ssize(truth.numbers) - 1));
      const auto matches = [&](const std::string& number) {
        std::vector<std::string> numbers = truth.numbers;
        numbers[one] = number;
        return is_match(truth.quantity, truth.with(numbers), truth.at);
      };
      const long places = random.between(5, 9);
      const double scale = std::pow(10, places);
      const double units = std::floor(value_at(truth.numbers[one]) * scale);
      const auto off_by = [&](long shift) {
        return fmt::format("{:.{}f}", (units + static_cast<double>(shift)) / scale, places);
      };
      const long bar = random.between(2, 9);
      const std::string plus_or_minus = fmt::format(" ± {}e-{}", bar, places);
      const long side = random.pick(std::array{-1, 1});
      CAPTURE(truth.with(truth.numbers));
      CAPTURE(off_by(0));
      CHECK(matches(off_by(0) + "..."));
      CHECK_FALSE(matches(off_by(side) + "..."));
      CHECK(matches(off_by(side * (bar - 1)) + plus_or_minus));
      CHECK_FALSE(matches(off_by(side * (bar + 1)) + plus_or_minus));
    }
  }
}

TEST_CASE("no wrong digit is excused by an error bar, by dots, by a double or by another number") {
  for (const std::string text :
       {"0.5727(2)", "1.1456(2)", "1.145 ± 0.0003", "1.1453(0)", "1.14531...", "1.1452...",
        "1.145305452627100499", "1.1453054526271004", "10.68/pi - 2.25", "3.398 - 2.25"}) {
    CAPTURE(text);
    CHECK_FALSE(is_match("trim_epsilon", text));
  }
  for (const std::string text : {"1486./512.", "1.486e3/512", "1.49d3/512.d0", "1485/512.1",
                                 "1.5*496/256", "0.500*1486/256"}) {
    CAPTURE(text);
    CHECK_FALSE(is_match("tau_epsilon", text, {{{"nu", 2}}}));
    CHECK_FALSE(is_match("tau_nu", text + "*epsilon", {{{"nu", 2}}}));
  }
  CHECK_FALSE(is_match("drag_epsilon", "0.5624..."));
  CHECK_FALSE(is_match("drag", "1 + 0.300 epsilon + 0.347 epsilon^2"));
  CHECK_FALSE(is_match("drag", "1 + 0.562 epsilon", {{}, power(10, -50)}));
  CHECK_FALSE(is_match("trim_angle", "0.500 (1 + 2.30 epsilon)"));
}

TEST_CASE("the values of the decimals must serve everywhere, however small the difference") {
  const std::string constant = "-0.5 KroneckerDelta(nu, 1)/(ell + 0.333)";
  CHECK(is_match("tau_constant", constant));
  CHECK_FALSE(is_match("tau_constant", constant + " + KroneckerDelta(nu, 64)/10^90"));
  CHECK_FALSE(is_match("drag_constant", "(0.333 + 0.667 ell)/(0.333 + ell) + ell/10^600"));
}
