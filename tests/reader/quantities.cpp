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

TEST_CASE("a power of ten may be written out, in a number and in a unit") {
  for (const char* text :
       {"7.85×10⁻¹", "7.85 x 10^-1", "7.85*10^(-1)", "7.85e\u22121", "7.85·10**-1"}) {
    CAPTURE(text);
    CHECK(number(text) == 0.785);
  }
  CHECK(number("7.85×10⁻¹ µm²/s", diffusion) == 7.85e-13);
  CHECK(capdip::cases::parse_unit("10^-12 m^2/s", diffusion).decade == -12);
}

TEST_CASE("a prefix keeps its case wherever it stands") {
  CHECK(number("2 mm/ms", speed) == 2);
  CHECK_REFUSED(number("2 mm/Ms", speed), "M is mega");
  CHECK_REFUSED(number("72 mN/m2", tension), "unknown unit");
  CHECK(number("2 Mg/m3", density) == 2000);
  CHECK(number("2 mg/m3", density) == 2e-6);
}

TEST_CASE("a surface viscosity is read in the units of its field") {
  for (const char* text :
       {"2e-3 Pa·s·m", "2e-3 N·s/m", "2 mN·s/m", "2e-3 kg/s", "2 sP", "2 g/s", "2000 msP",
        "2 surface poise", "2 mPa s m", "2 mNs/m", "2000 µN s m⁻¹", "2 dyn s/cm"}) {
    CAPTURE(text);
    CHECK(number(text, surface_viscosity) == 2e-3);
  }
  CHECK_REFUSED(number("2 mPa.s", surface_viscosity), "is a unit of viscosity");
  CHECK_REFUSED(number("2 sP", viscosity), "is a unit of surface viscosity");
}

TEST_CASE("an error bar is read in the unit of its value") {
  using capdip::cases::parse_quantity;
  const auto in_column = capdip::cases::parse_unit("um2/s", diffusion);
  for (const std::string text :
       {"0.785 ± 0.02", "0.785+/-0.020", "0.785+-2e-2", "0.785(20)", "0.785(0.02)",
        "(7.85 ± 0.2)e-1", "7.85(20)×10⁻¹", "7.85e-1(20)"}) {
    CAPTURE(text);
    for (const auto& value :
         {parse_quantity(text, diffusion, in_column), parse_quantity(text + " µm²/s", diffusion)}) {
      CHECK(value.number == 7.85e-13);
      CHECK(value.error == 2e-14);
    }
  }
  CHECK(parse_quantity("0.785", none).error == 0);
  CHECK(parse_quantity("5 um ± 20 nm", length).error == 2e-8);
  CHECK(parse_quantity("25 ± 0.5 °C", temperature).error == 0.5);
  CHECK(relative_error(parse_quantity("5um ± 2%", length).error, 1e-7) < 1e-15);
}

TEST_CASE("an error bar that is unclear is refused") {
  CHECK_REFUSED(number("1 ± -0.1"), "is negative");
  CHECK_REFUSED(number("1 ±"), "not a number");
  CHECK_REFUSED(number("1(2"), "not a number");
  CHECK_REFUSED(number("7.85 ± 0.2×10⁻¹"), "may hold for the value too");
  CHECK_REFUSED(number("5 um ± 1 s", length), "'s' is an unknown unit");
}

TEST_CASE("any text gives a finite number or an error") {
  constexpr std::array pieces{"1", "0",   "9",   ".",    "e", "-",    "+", "m", "µ", "/s",
                              " ", "nan", "inf", "\xC2", ",", "e308", "±", "(", ")", "×10^"};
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
