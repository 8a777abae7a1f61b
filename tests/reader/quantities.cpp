// Property tests of the parsers for units and ranges.
#include <fmt/format.h>

#include "runtime/cli/sequence.hpp"
#include "runtime/units/quantity.hpp"
#include "testing.hpp"

using namespace capdip::cli;
using capdip::cases::Dimension;
using namespace testing;
using enum Dimension;

namespace {

double number(std::string_view text, Dimension dimension = none) {
  return capdip::cases::parse_quantity(text, dimension).number;
}

}  // namespace

TEST_CASE("a number with a unit is the very double that its SI spelling gives") {
  struct Spelling {
    const char* unit;
    Dimension dimension;
    int decade;
  };
  constexpr auto spellings = std::to_array<Spelling>({{"", length, 0},
                                                      {"um", length, -6},
                                                      {"\u00B5m", length, -6},
                                                      {"\u03BCm", length, -6},
                                                      {"NM", length, -9},
                                                      {"cP", viscosity, -3},
                                                      {"mPa·s", viscosity, -3},
                                                      {"MPA S", viscosity, -3},
                                                      {"P", viscosity, -1},
                                                      {"Pa*s", viscosity, 0},
                                                      {"dyn/cm", tension, -3},
                                                      {"mJ/m²", tension, -3},
                                                      {"mm / s", speed, -3},
                                                      {"g/cm^3", density, 3},
                                                      {"µm²/s", diffusion, -12},
                                                      {"°", angle, 0}});
  Random random{19};
  for (int trial = 0; trial < 3000; ++trial) {
    const auto [unit, dimension, decade] = random.pick(spellings);
    const std::string digits =
        fmt::format("{:+.{}f}", random.uniform(-1000, 1000), random.between(0, 9));
    const long exponent = random.between(0, 1) * random.between(-20, 20);
    const std::string text =
        fmt::format(" {}{}{}{} ", digits, exponent == 0 ? "" : fmt::format("E{:+}", exponent),
                    random.pick(std::array{"", " ", "\u00A0"}), unit);
    CAPTURE(text);
    REQUIRE(number(text, dimension) == std::stod(fmt::format("{}e{}", digits, exponent + decade)));
  }
  CHECK(number("20 °C", temperature) == 293.15);
  CHECK(relative_error(number("1rad", angle), 57.29577951308232) < 1e-15);
}

TEST_CASE("a speed is read in any spelling that the grammar makes") {
  struct Part {
    const char* text;
    double in_si;
  };
  constexpr auto lengths = std::to_array<Part>({{"m", 1},
                                                {"mm", 1e-3},
                                                {"µm", 1e-6},
                                                {"microns", 1e-6},
                                                {"nanometres", 1e-9},
                                                {"centimeter", 1e-2},
                                                {"Å", 1e-10}});
  constexpr auto times = std::to_array<Part>({{"s", 1},
                                              {"ms", 1e-3},
                                              {"sec", 1},
                                              {"min", 60},
                                              {"minute", 60},
                                              {"h", 3600},
                                              {"hour", 3600}});
  for (const Part& above : lengths) {
    for (const Part& below : times) {
      for (const char* form : {"3 {}/{}", "3{} per {}", "3 {}_per_{}", "3 {} {}-1", "3 {}·{}⁻¹",
                               "3 {}*{}^-1", "3 {} {}**(-1)", "3 {} / ({})"}) {
        const std::string text = fmt::format(fmt::runtime(form), above.text, below.text);
        CAPTURE(text);
        REQUIRE(relative_error(number(text, speed), 3 * above.in_si / below.in_si) < 1e-15);
      }
    }
  }
  CHECK(number("2 ms-1", speed) == 2);
  CHECK(number("2 N s/m2", viscosity) == 2);
  CHECK(number("2 grams per cubic centimetre", density) == 2000);
  CHECK(number("0.75D+02") == 75);
  CHECK(relative_error(number("212 °F", temperature), 373.15) < 1e-15);
}

TEST_CASE("any text gives a finite number or an error") {
  constexpr std::array pieces{"1", "0",  "9", ".",   "e",   "-",    "+", "m",
                              "µ", "/s", " ", "nan", "inf", "\xC2", ",", "e308"};
  Random random{20};
  for (int trial = 0; trial < 5000; ++trial) {
    std::string text;
    for (long count = random.between(0, 6); count > 0; --count) text += random.pick(pieces);
    CAPTURE(text);
    double value = 0;
    const std::string error = thrown_by([&] { return value = number(text, length); });
    REQUIRE((error.empty() ? std::isfinite(value)
                           : error.find_first_of("'") != std::string::npos ||
                                 error == "the value is missing"));
  }
}

TEST_CASE("a wrong unit or number is named") {
  CHECK_REFUSED(number("5cP", length), "'cP' is a unit of viscosity; length takes m,");
  CHECK_REFUSED(number("5furlong", length), "'furlong' is an unknown unit");
  CHECK_REFUSED(number("1MPa.s", viscosity), "'MPa.s' is an unknown unit");
  CHECK_REFUSED(number("3um"), "pure number");
  for (const char* text : {"0,3", "1 000", "1.2.3", "1-", "abc", "+-1"})
    CHECK_REFUSED(number(text), "not a number");
  CHECK_REFUSED(number("1e999"), "finite");
}

TEST_CASE("a range keeps its ends and stays between them") {
  CHECK(parse_range("-5:5:101")[1] == -4.9);
  Random random{21};
  for (int trial = 0; trial < 300; ++trial) {
    const double start = random.log_uniform(1e-3, 1e307);
    const Range range{start, start * random.uniform(1, 2), random.between(2, 50)};
    REQUIRE(range[0] == range.start);
    REQUIRE(range[range.count - 1] == range.stop);
    for (long i = 1; i < range.count; ++i) REQUIRE(range[i - 1] <= range[i]);
  }
  for (const char* text : {"1:2:0", "1:2:1", "1:2:2.5", "1:2:1e9"})
    CHECK_REFUSED(parse_range(text), "the count is");
  CHECK_REFUSED(parse_range("1:2"), "start:stop:count");
}
