// Two fluids and the incompressible surface, against what owes nothing to the tables.
#include <algorithm>
#include <capdip/capdip.hpp>
#include <limits>

#include "interface_errors.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

constexpr Interface clean = Interface::clean;
constexpr Interface incompressible = Interface::incompressible;

using Model = AllAngles<>;
using Quantity = double (*)(const Model&);

/// In the order of the reference file, less the drag. Each changes sign when the fluids swap.
constexpr std::array<Quantity, 8> odd_quantities{
    [](const Model& m) { return m.torque_coefficient(); },
    [](const Model& m) { return m.trim_angle(); },
    [](const Model& m) { return m.contact_angle_deviation(); },
    [](const Model& m) { return m.far_field_amplitude(); },
    [](const Model& m) { return m.height(1.01 * m.contact_radius(), degrees(0)); },
    [](const Model& m) { return m.height(1.5, degrees(0)); },
    [](const Model& m) { return m.height(3, degrees(0)); },
    [](const Model& m) { return m.slope(1.2 * m.contact_radius(), degrees(0)); }};

double allowed(std::size_t quantity) { return quantity < 4 ? 1e-6 : 1e-5; }

double drag(double angle, double ratio, Interface surface) {
  return two_fluids(angle, ratio, surface).drag_coefficient();
}

}  // namespace

TEST_CASE("two fluids match the reference, under either surface") {
  Worst scalars;
  Worst heights;
  for (const auto& row : reference("interfaces")) {
    const Model model =
        two_fluids(std::stod(row[0]), std::stod(row[1]), row[2] == "1" ? incompressible : clean);
    scalars(relative_error(model.drag_coefficient(), std::stod(row[3])));
    for (std::size_t i = 0; i < 7; ++i) {
      (i < 4 ? scalars : heights)(scaled_error(model, odd_quantities.at(i), std::stod(row[i + 4])));
    }
  }
  MESSAGE("against the reference: scalars ", scalars.error, ", heights ", heights.error);
  CHECK(scalars.error < 1e-6);
  CHECK(heights.error < 1e-5);
}

TEST_CASE("the tables for two fluids state an error within the target") {
  for (const auto& [drag_error, scalars, meniscus] : derived::interfaces::errors) {
    CHECK(std::max(drag_error, scalars) <= 1e-6);
    CHECK(meniscus <= 1e-5);
  }
}

TEST_CASE("at 90 degrees a clean surface has the exact values, and the drag's exact slope") {
  for (const double ratio : {1e-9, 0.018, 0.5, 1.0, 7.0, 1e4}) {
    CAPTURE(ratio);
    const Model model = two_fluids(90, ratio, clean);
    CHECK(relative_error(model.drag_coefficient(), 1 + ratio) < 1e-7);
    // Stokes' flow gives h = cos ϑ / (2ρ²) for one fluid.
    const std::array stokes{
        1.5, 0.5, 1.5, 0.5, 0.5 / (1.01 * 1.01), 0.5 / 2.25, 0.5 / 9, -1 / std::pow(1.2, 3)};
    for (std::size_t i = 0; i < stokes.size(); ++i) {
      CHECK(scaled_error(model, odd_quantities.at(i), (1 - ratio) * stokes.at(i)) < allowed(i));
    }
    const auto at = [&](double epsilon) {
      return drag(std::acos(epsilon) * 180 / pi, ratio, clean);
    };
    CHECK(absolute_error(derivative(at, 0), 9 * (1 - ratio) / 16) < 1e-6 * (1 + ratio));
  }
}

TEST_CASE("swapping the fluids turns the solution upside down") {
  Random random{21};
  for (int trial = 0; trial < 40; ++trial) {
    const double angle = random.uniform(10, 170);
    const double ratio = random.log_uniform(1e-4, 1e4);
    const Interface surface = random.pick(std::array{clean, incompressible});
    const Model model = two_fluids(angle, ratio, surface);
    const Model swapped = two_fluids(180 - angle, 1 / ratio, surface);
    CHECK(relative_error(model.drag_coefficient(), ratio * swapped.drag_coefficient()) < 1e-7);
    for (const Quantity quantity : odd_quantities) {
      CHECK(scaled_error(model, quantity, -ratio * quantity(swapped)) < 1e-9);
    }
  }
}

TEST_CASE("as either viscosity vanishes, the tables for one fluid are met") {
  for (const double angle : {10.0, 17.3, 64.0, 118.5, 151.0, 170.0}) {
    CAPTURE(angle);
    const Model below{degrees(angle), 1};
    const Model above{degrees(180 - angle), 1};
    CHECK(relative_error(drag(angle, 1e-30, clean), below.drag_coefficient()) < 1e-6);
    CHECK(relative_error(drag(angle, 1e300, clean), 1e300 * above.drag_coefficient()) < 1e-6);
    for (std::size_t i = 0; i < odd_quantities.size(); ++i) {
      const Quantity quantity = odd_quantities.at(i);
      CHECK(relative_error(quantity(two_fluids(angle, 1e-30, clean)), quantity(below)) <
            allowed(i));
      CHECK(relative_error(quantity(two_fluids(angle, 1e300, clean)), -1e300 * quantity(above)) <
            allowed(i));
    }
  }
}

TEST_CASE("towards 180 degrees the drag tends to that of a disk in either surface") {
  // The force on the disk over μ U b, by a cubic through four angles.
  const auto limit = [](double ratio, Interface surface) {
    const auto at = [&](double gap) {
      return 3 * pi * drag(180 - gap, ratio, surface) / degrees(gap).sin();
    };
    return 10 * at(10) - 20 * at(15) + 15 * at(20) - 4 * at(25);
  };
  CHECK(relative_error(limit(0, incompressible), 8) < 2e-4);
  CHECK(relative_error(limit(1e-30, clean), 16.0 / 3) < 2e-4);
}

TEST_CASE("the fit of Fischer, Dhar and Heinig lies a few percent below the incompressible drag") {
  for (const double angle : {10, 45, 90, 135, 170}) {
    const double fit = 2 * std::sqrt(std::tanh(32 * (1 + degrees(angle).cos()) / (9 * pi * pi)));
    const double shortfall = 1 - fit / drag(angle, 0, incompressible);
    CAPTURE(angle);
    CHECK(shortfall > 0.005);
    CHECK(shortfall < 0.045);
  }
}

TEST_CASE("the line of action and a pair follow the interface") {
  const Model model = two_fluids(60, 0.92, incompressible).with_capillary_number(0.1);
  const Model deep = model.with_force_at_depth(0.4);
  const double couple = -1.5 * 0.4 * model.drag_coefficient() * 0.1;
  CHECK(relative_error(deep.trim_angle() - model.trim_angle(), couple / 0.75) < 1e-13);
  CHECK(relative_error(deep.height(2, degrees(0)) - model.height(2, degrees(0)), couple / 2) <
        1e-13);
  // Side by side, eq. 5.12 is 27π H² / d⁵.
  const double amplitude = 0.1 * two_fluids(60, 0.92, incompressible).far_field_amplitude();
  CHECK(relative_error(Pair{model, model, 4, degrees(90)}.force_along(),
                       27 * pi * amplitude * amplitude / 1024) < 1e-13);
  CHECK(relative_error(AllAngles{degrees(60.0F), 0.1F}
                           .with_viscosity_ratio(0.92F)
                           .with_interface(incompressible)
                           .trim_angle(),
                       model.trim_angle()) < 1e-6);
}

TEST_CASE("an interface beyond the tables is refused with the reason") {
  CHECK_REFUSED(two_fluids(9.99, 0.1, clean), "from 10 to 170 for a viscous upper fluid");
  CHECK_REFUSED(two_fluids(9.99, 0, incompressible), "from 10 to 170");
  CHECK_REFUSED(two_fluids(170.01, 1, clean), "from 10 to 170");
  CHECK_REFUSED(two_fluids(60, -0.1, clean), "must not be negative");
  CHECK_REFUSED(two_fluids(60, std::nan(""), clean), "finite");
  CHECK_REFUSED(two_fluids(60, std::numeric_limits<double>::infinity(), clean), "finite");
  CHECK_REFUSED(Model(degrees(60), 1).with_slip(0.1), "without slip");
  CHECK(two_fluids(5, 0, clean).trim_angle() == Model{degrees(5), 1}.trim_angle());
}

TEST_CASE("inference finds every angle that has the drag") {
  Random random{22};
  int ambiguous = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const double angle = trial == 0 ? 10 : trial == 1 ? 170 : random.uniform(10, 170);
    const double ratio = trial % 2 == 0 ? random.uniform(0.7, 1.4) : random.log_uniform(1e-3, 1e3);
    const Interface surface = random.pick(std::array{clean, incompressible});
    CAPTURE(angle);
    CAPTURE(ratio);
    const double measured = drag(angle, ratio, surface);
    std::vector<double> found;
    for (const Angle<double>& each : infer_contact_angles(measured, ratio, surface)) {
      found.push_back(each.degrees());
      CHECK(relative_error(drag(found.back(), ratio, surface), measured) < 1e-13);
    }
    CHECK(std::ranges::is_sorted(found));
    CHECK(std::ranges::count_if(found, [&](double a) { return std::abs(a - angle) < 1e-7; }) == 1);
    ambiguous += found.size() > 1 ? 1 : 0;
  }
  CHECK(ambiguous >= 3);
}

TEST_CASE("the branches of the drag are monotonic, and cover the tables") {
  for (const Interface surface : {clean, incompressible}) {
    for (const double ratio : {0.0, 0.5, 0.8, 0.92, 1.0, 1.15, 40.0}) {
      CAPTURE(ratio);
      const auto at = [&](double angle) { return drag(angle, ratio, surface); };
      const double first = ratio == 0 && surface == clean ? 5 : 10;
      const std::vector<double> turns = detail::turning_points(at, first, 170);
      CHECK((turns.front() == first && turns.back() == 170));
      for (std::size_t branch = 1; branch < turns.size(); ++branch) {
        std::vector<double> drags;
        for (int i = 0; i <= 100; ++i)
          drags.push_back(at(std::lerp(turns[branch - 1], turns[branch], i / 100.0)));
        if (drags.front() > drags.back()) std::ranges::reverse(drags);
        CHECK(std::ranges::is_sorted(drags));
      }
    }
  }
}

TEST_CASE("for equal viscosities the angles come in mirrored pairs") {
  const auto both = infer_contact_angles(2.031720618, 1, clean);
  REQUIRE(both.size() == 2);
  CHECK(absolute_error(both[0].degrees(), 60.0) < 1e-4);
  CHECK(absolute_error(both[1].degrees(), 120.0) < 1e-4);
  // Stokes' drag is the least, and the tables may lie on either side of it.
  const auto one = infer_contact_angles(2, 1, clean);
  REQUIRE(one.size() == 1);
  CHECK(absolute_error(one[0].degrees(), 90.0) < 1e-3);
  CHECK(infer_contact_angles(1.99, 1, clean).empty());
}

TEST_CASE("a drag that fits no angle is refused with the other surface") {
  CHECK(absolute_error(infer_contact_angles(1.218008168, 0, incompressible).at(0).degrees(), 90.0) <
        1e-5);
  CHECK_REFUSED(infer_contact_angle(1.535417613), "an incompressible surface gives it at 45 deg");
  CHECK_REFUSED(infer_contact_angle(3), "fits an incompressible surface either");
  CHECK_REFUSED(infer_contact_angles(1, -1, clean), "viscosity ratio");
  CHECK_REFUSED(infer_contact_angles(std::nan(""), 1, clean), "finite");
}
