#include "generator/verify/verifier.hpp"

#include "generator/verify/printed_value.hpp"
#include "support/text.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace capdip::gen;

namespace {

bool agrees(const char* printed, const ExactNumber& derived) {
  return PrintedValue{printed, {{"k", 4}}}.agrees_with(derived);
}

int verify_paper_with(const char* from, const char* to, std::string& report) {
  std::istringstream claims{support::replace_all(std::string{published_claims()}, from, to)};
  std::ostringstream out;
  const int status = verify(claims, Source::paper, {}, {}, "csv", out);
  report = out.str();
  return status;
}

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
  CHECK_REFUSED(agrees("9^9^9", {}), "'^9^9'");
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
