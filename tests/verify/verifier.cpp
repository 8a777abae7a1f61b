#include "generator/verify/verifier.hpp"

#include <fmt/format.h>

#include "generator/verify/printed_value.hpp"
#include "support/text.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace capdip::gen;

namespace {

bool agrees(const char* printed, const ExactNumber& derived) {
  Work work{derived.digits()};
  const std::array samples{Sample{derived, 0, {{"k", 4}, {"slip", 0}}}};
  return compare(parse_expression(printed), samples, work).agrees();
}

int verify_paper_with(const char* from, const char* to, std::string& report) {
  std::istringstream claims{support::replace_all(std::string{published_claims()}, from, to)};
  std::ostringstream out;
  const int status = verify(claims, Source::paper, {}, {}, capdip::support::Format::csv, out);
  report = out.str();
  return status;
}

/// How one system prints a power, a fraction, a product and a root.
struct Syntax {
  const char* pi;
  const char* minus;
  const char* power;
  const char* fraction;
  const char* product;
  const char* root;
};

constexpr std::array syntaxes{
    Syntax{"pi", " - ", "{}**{}", "{}/({})", "{}*{}", "sqrt({})"},
    Syntax{"Pi", " - ", "{}^{}", "({})/({})", "{} {}", "Sqrt[{}]"},
    Syntax{"Pi", "-", "{}^{}", "{}/({})", "{}*{}", "({})^(1/2)"},
    Syntax{"%pi", "-", "{}^{}", "({})/({})", "{}*{}", "sqrt({})"},
    Syntax{"\\pi", " - ", "{}^{{{}}}", "\\frac{{{}}}{{{}}}", "{} \\, {}", "\\sqrt{{{}}}"},
    Syntax{"π", " \u2212 ", "{}^{}", "{}/({})", "{}·{}", "√({})"}};

/// ± numerator √radicand / (2^twos π^pis).
struct Term {
  bool is_negative;
  long numerator;
  long radicand;
  long twos;
  long pis;

  [[nodiscard]] ExactNumber value() const {
    return ExactNumber{fraction(is_negative ? -numerator : numerator, power_of_two(twos)), radicand,
                       -2 * pis};
  }

  [[nodiscard]] std::string text(const Syntax& in) const {
    const auto fill = [](const char* form, const auto&... parts) {
      return fmt::format(fmt::runtime(form), parts...);
    };
    return (is_negative ? in.minus : "+") +
           fill(in.fraction, fill(in.product, numerator, fill(in.root, radicand)),
                fill(in.product, fill(in.power, 2, twos), fill(in.power, in.pi, pis)));
  }
};

}  // namespace

TEST_CASE("a changed digit in the paper's values is a mismatch, even in a known misprint") {
  std::string report;
  CHECK(verify_paper_with("28035/65536", "28035/65536", report) == 0);
  CHECK(report.find("mismatch") == std::string::npos);
  CHECK(verify_paper_with("28035/65536", "28036/65536", report) == 1);
  CHECK(report.find("28036/65536,28035/65536,mismatch") != std::string::npos);
  CHECK(verify_paper_with("458474445/", "458474446/", report) == 1);
  CHECK(verify_paper_with("1.14625", "1.14623", report) == 1);
  CHECK(verify_paper_with("sqrt(1365", "sqrt(1356", report) == 1);
}

TEST_CASE("a decimal is judged at its printed precision, and an expression exactly") {
  const ExactNumber slope = ExactNumber{fraction(32, 3), 1, -2} - ExactNumber{fraction(9, 4)};
  for (const char* right : {"1.1", "1.145", "1.1453054526", "11.45e-1", "(128 - 27*pi)/(12*pi)"})
    CHECK(agrees(right, slope));
  for (const char* wrong : {"1.146", "1.1450", "1", "-1.145", "1145/1000", "32/3*pi-9/4"})
    CHECK_FALSE(agrees(wrong, slope));
  CHECK(agrees("sqrt(8) - sqrt(2)", ExactNumber{1, 2}));
  CHECK(agrees("010/k", ExactNumber{fraction(5, 2)}));
  CHECK(agrees("\u22123/2", ExactNumber{fraction(-3, 2)}));
}

TEST_CASE("a value that cannot be read is refused with the place") {
  CHECK_REFUSED(agrees("1 + π + foo", {}), "at character 9, 'foo'");
  CHECK_REFUSED(agrees("Sqrt[2)", {}), "at character 7, ')', ']' should stand here");
  CHECK_REFUSED(agrees("1 485/512", {}), "a second number needs an operator");
  CHECK_REFUSED(agrees("2^(1/3)", {}), "multiple of 1/2");
  CHECK_REFUSED(agrees("\\sqrt[3]{2}", {}), "only square roots");
  CHECK_REFUSED(agrees("1/0", {}), "divides by zero");
  CHECK_REFUSED(agrees("sqrt(-1)", {}), "positive");
  CHECK_REFUSED(agrees("", {}), "ends too early");
  CHECK_REFUSED(agrees("1e999999999", {}), "not a value");
  CHECK_REFUSED(agrees(std::string(100000, '(').c_str(), {}), "nest");
}

TEST_CASE("an exact number reads back from its own text") {
  testing::Random random{3};
  for (int trial = 0; trial < 300; ++trial) {
    ExactNumber number;
    for (long term = random.between(0, 4); term > 0; --term) {
      number = number + ExactNumber{fraction(random.between(-50, 50), random.between(1, 50)),
                                    random.between(1, 20), random.between(-4, 4)};
    }
    CAPTURE(number.str());
    REQUIRE(agrees(number.str().c_str(), number));
    REQUIRE_FALSE(agrees(number.str().c_str(), number + ExactNumber{power(10, -60)}));
  }
}

TEST_CASE("random numbers read back in each syntax, and changed ones never match") {
  testing::Random random{4};
  for (int trial = 0; trial < 600; ++trial) {
    const Syntax syntax = random.pick(syntaxes);
    std::vector<Term> terms(static_cast<std::size_t>(random.between(1, 3)));
    ExactNumber number;
    for (Term& term : terms) {
      term = {random.between(0, 1) == 1, random.between(1, 1'000'000'000'000),
              random.between(1, 999), random.between(0, 70), random.between(0, 3)};
      number = number + term.value();
    }
    const auto text = [&] {
      std::string sum;
      for (const Term& term : terms) sum += term.text(syntax);
      return sum;
    };
    CAPTURE(text());
    REQUIRE(agrees(text().c_str(), number));
    ++(terms.back().*
       random.pick(std::array{&Term::numerator, &Term::radicand, &Term::twos, &Term::pis}));
    REQUIRE_FALSE(agrees(text().c_str(), number));
  }
}

TEST_CASE("operators bind as in mathematics") {
  for (const auto& [text, numerator, denominator] : {std::tuple{"-2^2", -4, 1},
                                                     {"2^3^2", 512, 1},
                                                     {"2**-2*3", 3, 4},
                                                     {"3·2⁻¹⁰", 3, 1024},
                                                     {"2(k + 1)(k − 1)", 30, 1},
                                                     {"1/2/4", 1, 8},
                                                     {"\\frac12 k", 2, 1},
                                                     {"{3 \\over 4}", 3, 4},
                                                     {"Rational(3, 4)", 3, 4},
                                                     {"S(3)/4", 3, 4},
                                                     {"1.5*k/8", 3, 4},
                                                     {"7!!/3!", 35, 2},
                                                     {"Binomial[-1/2, 2]", 3, 8},
                                                     {"gamma(-3/2)/sqrt(pi)", 4, 3}}) {
    const std::string shown = text;
    CAPTURE(shown);
    CHECK(agrees(text, ExactNumber{fraction(numerator, denominator)}));
    CHECK_FALSE(agrees(text, ExactNumber{fraction(numerator + 1, denominator)}));
  }
}

TEST_CASE("a decimal beside other numbers is rounded, unless it looks exact") {
  const ExactNumber slope = ExactNumber{fraction(32, 3), 1, -2} - ExactNumber{fraction(9, 4)};
  for (const char* right : {"32/(3 pi) - 2.25", "10.667/pi - 9/4", "114.53 × 10^-2", "1.1453`"})
    CHECK(agrees(right, slope));
  for (const char* wrong : {"32/(3 pi) - 2.2", "10.668/pi - 9/4", "114.54 × 10^-2"})
    CHECK_FALSE(agrees(wrong, slope));
}

TEST_CASE("an ambiguous form is refused with both readings") {
  CHECK_REFUSED(agrees("32/3π", {}), "ambiguous; write 32/(3π) or (32/3)*π");
  CHECK_REFUSED(agrees("√15π/8", {}), "ambiguous; write √(15π) or (√15)*π");
  CHECK_REFUSED(agrees("1\\frac{1}{2}", {}), "ambiguous; write 1 + \\frac{1}{2} or 1*\\frac{1}{2}");
}

TEST_CASE("too much work is refused at a stated limit") {
  std::string roots = "1";
  for (int i = 100; i < 599; ++i) roots += fmt::format("*sqrt({}{:7>1997})", i, 1);
  CHECK_REFUSED(agrees(roots.c_str(), {}), "passes the limit of");
  CHECK_REFUSED(agrees(("1." + std::string(1'000'000, '1')).c_str(), {}), "limit of 10000 digits");
  for (const char* tower :
       {"9^9^9", "2^2^2^2^2^2^2", "(10^9)!", "binomial(10^30, 10^29)", "(1 + sqrt(2))^(10^9)"}) {
    CHECK_REFUSED(agrees(tower, {}), "passes the limit of");
  }
  CHECK_REFUSED(agrees("(1 + pi)^9999", {}), "more than 16 unlike terms");
  CHECK_REFUSED(agrees("pi^(10^30)", {}), "limit");
}
