// Property tests of the parsers for units and ranges.
#include <fmt/format.h>

#include "runtime/cli/quantity.hpp"
#include "runtime/cli/sequence.hpp"
#include "testing.hpp"

using namespace capdip::cli;
using namespace testing;
using enum Dimension;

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
    REQUIRE(parse_flag("--x", text, dimension) ==
            std::stod(fmt::format("{}e{}", digits, exponent + decade)));
  }
  CHECK(parse_flag("--x", "20 °C", temperature) == 293.15);
  CHECK(relative_error(parse_flag("--x", "1rad", angle), 57.29577951308232) < 1e-15);
}

TEST_CASE("any text gives a finite number or an error that names the flag") {
  constexpr std::array pieces{"1", "0",  "9", ".",   "e",   "-",    "+", "m",
                              "µ", "/s", " ", "nan", "inf", "\xC2", ",", "e308"};
  Random random{20};
  for (int trial = 0; trial < 5000; ++trial) {
    std::string text;
    for (long count = random.between(0, 6); count > 0; --count) text += random.pick(pieces);
    CAPTURE(text);
    double value = 0;
    const std::string error = thrown_by([&] { return value = parse_flag("--x", text, length); });
    REQUIRE((error.empty() ? std::isfinite(value) : error.starts_with("--x: ")));
  }
}

TEST_CASE("a wrong unit or number is named") {
  CHECK_REFUSED(parse_flag("--radius", "5cP", length),
                "'cP' is a unit of viscosity; length takes m,");
  CHECK_REFUSED(parse_flag("--radius", "5furlong", length), "'furlong' is an unknown unit");
  CHECK_REFUSED(parse_flag("--viscosity", "1MPa.s", viscosity), "'MPa.s' is an unknown unit");
  CHECK_REFUSED(parse_flag("--ca", "3um"), "pure number");
  for (const char* text : {"0,3", "1 000", "1.2.3", "1-", "abc", "+-1"})
    CHECK_REFUSED(parse_flag("--ca", text), "not a number");
  CHECK_REFUSED(parse_flag("--ca", "1e999"), "finite");
}

TEST_CASE("a range keeps its ends and stays between them") {
  CHECK(parse_range("--y", "-5:5:101")[1] == -4.9);
  Random random{21};
  for (int trial = 0; trial < 300; ++trial) {
    const double start = random.log_uniform(1e-3, 1e307);
    const Range range{start, start * random.uniform(1, 2), random.between(2, 50)};
    REQUIRE(range[0] == range.start);
    REQUIRE(range[range.count - 1] == range.stop);
    for (long i = 1; i < range.count; ++i) REQUIRE(range[i - 1] <= range[i]);
  }
  for (const char* text : {"1:2:0", "1:2:1", "1:2:2.5", "1:2:1e9"})
    CHECK_REFUSED(parse_range("--y", text), "the count is");
  CHECK_REFUSED(parse_range("--y", "1:2"), "start:stop:count");
}
