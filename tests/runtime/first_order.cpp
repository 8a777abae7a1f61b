#include <capdip/capdip.hpp>
#include <limits>

#include "testing.hpp"

using namespace capdip;
using namespace testing;

static_assert(tables::tau(1).constant.exact == "-3/2");
static_assert(tables::tau(6).epsilon.exact == "3144141/16777216");
static_assert(tables::tau(2).epsilon.value == 1485.0 / 512);
static_assert(!std::is_constructible_v<FirstOrder<double>, double, double>,
              "a bare number is no angle");
static_assert(std::is_same_v<decltype(FirstOrder{degrees(75), 0.3}), FirstOrder<double>>);
static_assert(std::is_same_v<decltype(FirstOrder{degrees(75.0F), 0.3F}.trim_angle()), float>);

TEST_CASE("the tables are indexed as the paper prints them, and know their bounds") {
  static_assert(tables::ckm(6, 4).factor == "-3/1024" && tables::ckm(6, 4).radicand == "91");
  static_assert(tables::ckm(3, 2).value == 0 && tables::kyn(2, 2, 0).exact == "0");
  static_assert(tables::kyn(0, 1, 0).exact == "-3/2" && tables::kyn(2, 3, 2).value == -3.0 / 16);
  CHECK_REFUSED(tables::tau(0), "nu is 0");
  CHECK_REFUSED(tables::tau(tables::order + 1), "CAPDIP_ORDER");
  CHECK_REFUSED(tables::ckm(tables::degree + 1, 0), "CAPDIP_DEGREE");
  CHECK_REFUSED(tables::ckm(2, 4), "m is 4");
  CHECK_REFUSED(tables::kyn(2, 1, 2), "m is 2");
  CHECK_REFUSED(tables::kyn(2, -1, 0), "n is -1");
}

TEST_CASE("angles in degrees are exact at right angles and agree with radians elsewhere") {
  for (const double right : {90, -90, 270, 450, 36090}) CHECK(degrees(right).cos() == 0);
  for (const double straight : {0, 180, -180, 720}) CHECK(degrees(straight).sin() == 0);
  Random random{5};
  for (int trial = 0; trial < 1000; ++trial) {
    const Angle angle = degrees(random.uniform(-1000, 1000));
    REQUIRE(absolute_error(angle.cos(), radians(angle.radians()).cos()) < 1e-14);
    REQUIRE(absolute_error(angle.sin(), radians(angle.radians()).sin()) < 1e-14);
  }
}

TEST_CASE("the whole series gives the closed sums, and nine terms the paper's numbers") {
  const FirstOrder model{degrees(60), 2};  // so that ε Ca = 1
  CHECK(absolute_error(model.trim_angle(), 1 + 32 / (3 * pi) - 2.25) < 2e-15);
  CHECK(absolute_error(model.contact_angle_deviation(), 3 + 16 / pi - 2.25) < 2e-15);
  CHECK(absolute_error(model.drag_coefficient(), 1 + 9.0 / 32) < 1e-15);
  CHECK(absolute_error(model.far_field_amplitude(), 1 + 11.0 / 8) < 1e-15);
  CHECK(absolute_error(model.with_terms(9).trim_angle(), 1 + 1.14599) < 5e-6);
  CHECK(absolute_error(model.with_terms(9).contact_angle_deviation(), 3 + 2.863) < 5e-4);
  CHECK(absolute_error(model.with_terms(1).height(2, degrees(0)), model.far_field_amplitude() / 4) <
        1e-16);
  CHECK(absolute_error(model.with_terms(40).stress(2, degrees(0)), model.stress(2, degrees(0))) <
        1e-15);
}

TEST_CASE("a force at the centre reverses the trend with epsilon") {
  const FirstOrder model = FirstOrder{degrees(60), 2}.with_force_at_centre();
  CHECK(absolute_error(model.trim_angle(), 1 - 0.3547) < 5e-5);
  CHECK(absolute_error(model.contact_angle_deviation(), 3 - 0.1570) < 5e-5);
  CHECK(relative_error(1e9 * model.height(1e9, degrees(0)), -1.5) < 1e-8);
}

TEST_CASE("the height satisfies eq. 4.7") {
  Random random{6};
  for (int trial = 0; trial < 100; ++trial) {
    const FirstOrder model =
        FirstOrder{degrees(random.uniform(10, 170)), 1}.with_force_at_depth(random.uniform(-1, 1));
    const double rho = random.uniform(1.05, 5);
    const Angle azimuth = degrees(random.uniform(0, 360));
    const double radial =
        derivative([&](double r) { return r * model.slope(r, azimuth); }, rho, 2e-4) / rho;
    REQUIRE(absolute_error(radial - model.height(rho, azimuth) / (rho * rho),
                           -model.stress(rho, azimuth)) < 1e-9);
  }
}

TEST_CASE("bad input is refused with its cause") {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const double angle : {0.0, 180.0, -5.0, 400.0, nan, infinity}) {
    CHECK_REFUSED(FirstOrder(degrees(angle), 0.1), "between 0 and 180");
  }
  const FirstOrder model{degrees(75), 0.3};
  for (const double bad : {nan, infinity, -infinity}) {
    CHECK_REFUSED(FirstOrder(degrees(75), bad), "capillary number");
    CHECK_REFUSED(model.height(bad, degrees(0)), "rho");
    CHECK_REFUSED(model.slope(2, degrees(bad)), "azimuth");
    CHECK_REFUSED(model.contact_line(degrees(bad)), "azimuth");
    CHECK_REFUSED(model.with_force_at_depth(bad), "depth");
  }
  CHECK_REFUSED(model.stress(1 - 1e-14, degrees(0)), "rho is 0.99999999999999");
  CHECK_REFUSED(model.with_terms(0), "terms is 0");
  CHECK_REFUSED(model.with_terms(tables::order + 1), "CAPDIP_ORDER");
  CHECK(model.height(1e300, degrees(0)) == 0);
}

TEST_CASE("physical scales give Stokes' drag and Einstein's diffusion") {
  const Scales water{1e-6, 1e-3, 0.072, -2e-3};
  CHECK(relative_error(water.capillary_number(), -1 / 36000.0) < 1e-15);
  CHECK(relative_error(water.reynolds_number(1000), 2e-3) < 1e-15);
  CHECK(relative_error(water.bond_number(1000), 1.362e-7) < 1e-4);
  CHECK(relative_error(water.drag_force(FirstOrder{degrees(90), 0}), -6e-12 * pi) < 1e-15);
  CHECK(relative_error(water.viscous_torque(FirstOrder{degrees(90), 0}), -3e-18 * pi) < 1e-15);
  // A sphere of 1 µm in bulk water, where f = 2, diffuses at 0.2147 µm²/s.
  CHECK(relative_error(diffusion_coefficient(2.0, 293.15, 1e-6, 1e-3), 0.2147e-12) < 2e-4);
  CHECK(relative_error(drag_from_diffusion(0.2147e-12, 293.15, 1e-6, 1e-3), 2) < 2e-4);
  CHECK_REFUSED(Scales(0.0, 1, 1, 1), "radius is 0");
  CHECK_REFUSED(diffusion_coefficient(1.0, -5, 1, 1), "temperature");
}
