#include <capdip/capdip.hpp>

#include "testing.hpp"

using namespace capdip;
using namespace testing;

TEST_CASE("the all-angles model matches the reference") {
  for (const auto& row : reference("all_angles")) {
    const double angle = std::stod(row[0]);
    CAPTURE(angle);
    const AllAngles m{degrees(angle), 1};
    const std::array values{m.drag_coefficient(),
                            m.torque_coefficient(),
                            m.trim_angle(),
                            m.contact_angle_deviation(),
                            m.far_field_amplitude(),
                            m.height(1.01 * m.contact_radius(), degrees(0)),
                            m.height(1.5, degrees(0)),
                            m.height(3, degrees(0))};
    for (std::size_t i = 0; i < values.size(); ++i)
      CHECK(relative_error(values.at(i), std::stod(row[i + 1])) < (angle <= 135 ? 1e-7 : 1e-5));
  }
}

TEST_CASE("at 90 degrees it has the exact values, and the exact slopes in epsilon") {
  const auto check = [](const auto& quantity) {
    const auto numerical = [&](double epsilon) {
      return quantity(AllAngles{radians(std::acos(epsilon)), 1});
    };
    const double at_right_angle = quantity(FirstOrder{degrees(90), 1});
    CHECK(relative_error(numerical(0), at_right_angle) < 1e-9);
    CHECK(relative_error(derivative(numerical, 0),
                         2 * (quantity(FirstOrder{degrees(60), 1}) - at_right_angle)) < 1e-7);
  };
  check([](const auto& m) { return m.drag_coefficient(); });
  check([](const auto& m) { return m.torque_coefficient(); });
  check([](const auto& m) { return m.trim_angle(); });
  check([](const auto& m) { return m.contact_angle_deviation(); });
  check([](const auto& m) { return m.far_field_amplitude(); });
  check([](const auto& m) { return m.height(1.2, degrees(0)); });
  check([](const auto& m) { return m.slope(1.2, degrees(0)); });
  check([](const auto& m) { return m.with_force_at_centre().trim_angle(); });
}

TEST_CASE("towards 0 degrees it tends to two touching spheres") {
  const auto at_zero = [](const auto& quantity) {
    // Richardson's extrapolation, which removes the terms in Θ² and Θ³.
    const auto at = [&](double angle) { return quantity(AllAngles{degrees(angle), 1}); };
    return (18 * at(5) - 9 * at(10) + 2 * at(15)) / 11;
  };
  CHECK(absolute_error(at_zero([](const auto& m) { return m.drag_coefficient(); }), 1.44933) <
        2e-5);
  // With the force at the centre, the surface carries the torque about the centre.
  CHECK(absolute_error(at_zero([](const auto& m) {
                         return m.with_force_at_centre().contact_angle_deviation() *
                                std::pow(m.contact_radius(), 2);
                       }),
                       0.9492) < 2e-4);
}

TEST_CASE("towards 180 degrees it tends to a disk moving edgewise") {
  const auto ratio = [](double gap) {
    const AllAngles m{degrees(180 - gap), 1};
    return m.drag_coefficient() / (16 * m.contact_radius() / (9 * pi));
  };
  // A cubic through four angles, taken to the limit.
  CHECK(absolute_error(10 * ratio(10) - 20 * ratio(15) + 15 * ratio(20) - 4 * ratio(25), 1.0) <
        1e-4);
}

TEST_CASE("the pieces of the tables join, and state an error within the target") {
  for (const derived::AnglePiece& piece : derived::angle_pieces) {
    CHECK(piece.error < (piece.from_deg < 135 ? 1e-7 : 1e-5));
    if (piece.to_deg == 170) continue;
    const AllAngles below{degrees(piece.to_deg), 1};
    const AllAngles above{degrees(piece.to_deg + 1e-12), 1};
    CHECK(relative_error(below.trim_angle(), above.trim_angle()) < 1e-8);
    CHECK(relative_error(below.slope(2, degrees(0)), above.slope(2, degrees(0))) < 1e-7);
  }
}

TEST_CASE("what the model lacks is refused with the reason") {
  CHECK_REFUSED(AllAngles(degrees(4.99), 1), "from 5 to 170");
  CHECK_REFUSED(AllAngles(degrees(170.01), 1), "from 5 to 170");
  CHECK(AllAngles{radians(170 * pi / 180), 1}.trim_angle() > 0);
  const AllAngles model{degrees(30), 1};
  CHECK(model.height(std::sin(pi / 6), degrees(0)) > 0);
  CHECK_REFUSED(model.height(0.499, degrees(0)), "contact line");
  CHECK_REFUSED(model.stress(2, degrees(0)), "capdip::Solved and the first-order model");
  CHECK_REFUSED(model.flow({2, 0, 0}), "capdip::Solved and the first-order model");
  CHECK_REFUSED(model.with_terms(9), "no series");
}

TEST_CASE("inference inverts the drag and never clamps") {
  Random random{12};
  for (int trial = 0; trial < 300; ++trial) {
    const double angle = trial == 0 ? 5 : trial == 1 ? 170 : random.uniform(5, 170);
    REQUIRE(absolute_error(
                infer_contact_angle(AllAngles{degrees(angle), 0}.drag_coefficient()).degrees(),
                angle) < 1e-9);
  }
  CHECK_REFUSED(infer_contact_angle(1.4494), "surfactant");
  CHECK_REFUSED(infer_contact_angle(1.449), "less than the 5 degrees");
  CHECK_REFUSED(infer_contact_angle(0.1), "more than the 170 degrees");
  // Callers hand it to algorithms by name, so it must have no overload.
  static_assert(std::is_same_v<decltype(infer_contact_angle), Angle<double>(double)>);
  CHECK_REFUSED(infer_contact_angle(-1), "positive");
  CHECK_REFUSED(infer_contact_angle(std::nan("")), "finite");
}
