// Checks that owe nothing to the solver's method.
#include <capdip/solver.hpp>

#include "particles.hpp"
#include "solver/solution.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

/// The solver itself reaches further than the model does.
constexpr double nearly_flat = 179.9999;

}  // namespace

TEST_CASE("at 90 degrees the flow is Stokes' own, in both fluids and with slip") {
  for (const double slip : {0.0, 0.5}) {
    const Solved model = solved(90, 0.3, 0, 0, slip);
    const FirstOrder exact = FirstOrder{degrees(90), 1}.with_slip(slip);
    CHECK(relative_error(model.drag_coefficient(), 1.3 * exact.drag_coefficient()) < 1e-8);
    CHECK(relative_error(model.torque_coefficient(), 0.7 * exact.torque_coefficient()) < 1e-7);
    CHECK(relative_error(model.spin_coefficient(), 1.3 / 2 / (1 + 3 * slip)) < 1e-8);
    for (const double rho : {1.0, 1.001, 1.5, 40.0, 1e9}) {
      CAPTURE(rho);
      const Angle at = degrees(20);
      CHECK(relative_error(model.height(rho, at), 0.7 * exact.height(rho, at)) < 1e-7);
      CHECK(relative_error(model.slope(rho, at), 0.7 * exact.slope(rho, at)) < 1e-6);
      const double stokes = -1.5 / (1 + 3 * slip) * at.cos() / std::pow(rho, 4);
      CHECK(relative_error(model.stress(rho, at), 0.7 * stokes) < 1e-4);
    }
  }
  const auto exact = FirstOrder{degrees(90), 1}.flow({0.4, -1.1, 0.7});
  const auto above = solved(90, 0.3).flow({-0.4, -1.1, 0.7});
  CHECK(absolute_error(above.velocity.x, -exact.velocity.x) < 1e-6);
  CHECK(absolute_error(above.velocity.z, exact.velocity.z) < 1e-6);
  CHECK(absolute_error(above.pressure, 0.3 * exact.pressure) < 1e-5);
}

TEST_CASE("the slopes in cos Θ are the exact first-order terms, with slip too" *
          doctest::skip(is_sanitized)) {
  for (const double slip : {0.0, 0.5}) {
    const auto compare = [slip](const auto& quantity) {
      const auto change = [&](const auto& model_at) {
        return quantity(model_at(89.9)) - quantity(model_at(90.1));
      };
      const double exact = change([slip](double angle) {
        return FirstOrder{degrees(angle), 1}.with_slip(slip);
      });
      CHECK(relative_error(change([slip](double angle) { return solved(angle, 0, 0, 0, slip); }),
                           exact) < 5e-5);
    };
    compare([](const auto& m) { return m.drag_coefficient(); });
    compare([](const auto& m) { return m.torque_coefficient(); });
    compare([](const auto& m) { return m.trim_angle(); });
    compare([](const auto& m) { return m.far_field_amplitude(); });
  }
}

TEST_CASE("a thin film adds what it dissipates in Stokes' flow") {
  constexpr double thin = 1e-6;
  const Solved bare = solved(90);
  const auto rate = [&](const Solved& model) {
    return (model.drag_coefficient() - bare.drag_coefficient()) / thin;
  };
  CHECK(relative_error(rate(bare.with_boussinesq(thin)), 13.0 / 32) < 1e-4);
  CHECK(relative_error(rate(bare.with_dilatational_boussinesq(thin)), 1.0 / 32) < 1e-4);
  const double spin = bare.with_boussinesq(thin).spin_coefficient() - bare.spin_coefficient();
  CHECK(relative_error(spin / thin, 9.0 / 16) < 1e-4);
}

TEST_CASE("a thick film has the drag of Saffman and Delbrück") {
  constexpr double thick = 1e6;
  for (const double angle : {90, 45}) {
    if (is_sanitized && angle != 90) continue;
    const Solved model = solved(angle, 1, thick, rigid);
    const double b = model.contact_radius();
    const double logarithm = std::log(2 * (thick / 2) / b) - std::numbers::egamma;
    CHECK(relative_error(3 * model.drag_coefficient(), 4 * thick / logarithm) < 1e-4);
    CHECK(relative_error(model.spin_coefficient(), thick * b * b / 2) < 1e-4);
  }
}

TEST_CASE("a sunken particle and its image are two touching spheres" *
          doctest::skip(is_sanitized)) {
  // Each is even in Θ to leading order, so two small angles extrapolate to the limit.
  const auto limit = [](const auto& quantity) {
    const auto at = [&](double angle) { return quantity({.angle_deg = angle, .degree = 9}); };
    return (4 * at(2) - at(4)) / 3;
  };
  const auto drag = [](const solver::Problem& problem) { return solver::Solution{problem}.drag(); };
  const auto torque_about_centre = [&](const solver::Problem& problem) {
    return solver::Solution{problem}.meniscus(solver::Side::lower).torque() -
           3 * degrees(problem.angle_deg).cos() * drag(problem);
  };
  constexpr double zeta_of_3 = 1.2020569031595942;
  CHECK(absolute_error(limit(drag), 1.44933) < 1e-5);
  CHECK(absolute_error(limit(torque_about_centre), 0.9492) < 5e-5);
  CHECK(absolute_error(limit([](const solver::Problem& problem) { return solver::spin(problem); }),
                       0.75 * zeta_of_3) < 1e-6);
}

TEST_CASE("with slip at 40 degrees it agrees with rings of Stokeslets" *
          doctest::skip(is_sanitized)) {
  const Solved model = solved(40, 0, 0, 0, 0.2);
  CHECK(relative_error(model.drag_coefficient(), 1.22832232) < 1e-7);
  CHECK(relative_error(model.torque_coefficient(), 3.53810507) < 1e-7);
  CHECK(relative_error(model.trim_angle(), 3.78936653) < 1e-7);
}

TEST_CASE("a particle that barely dips in is the disk of Hughes, Pailthorpe and White" *
          doctest::skip(is_sanitized)) {
  // The Boussinesq number on the disk's radius, 3f / (4 Bq) and 2 spin / Bq, by a Hankel transform.
  constexpr std::array<std::array<double, 3>, 5> exact{{{100, 0.211257, 1.008309},
                                                        {10, 0.395194, 1.076676},
                                                        {1, 1.212696, 1.623452},
                                                        {0.1, 7.31839, 5.91550},
                                                        {0.01, 65.059, 44.875}}};
  solver::Problem disk{.angle_deg = nearly_flat};
  const double b = degrees(nearly_flat).sin();
  CHECK(relative_error(3 * pi * solver::Solution{disk}.drag(), 16 * b / 3) < 1e-5);
  disk.is_incompressible = true;
  CHECK(relative_error(3 * pi * solver::Solution{disk}.drag(), 8 * b) < 1e-5);
  for (const auto& [shear, drag, spin] : exact) {
    disk.shear = shear * b;
    CHECK(relative_error(3 * solver::Solution{disk}.drag() / (4 * disk.shear), drag) < 2e-5);
    CHECK(relative_error(2 * solver::spin(disk) / (disk.shear * b * b), spin) < 2e-5);
  }
}

TEST_CASE("the drag rises with every viscosity and falls with slip" * doctest::skip(is_sanitized)) {
  Random random{11};
  const auto viscosity = [&] { return random.log_uniform(1e-3, 5e5); };
  for (const double angle : {5.0, random.uniform(5, 60), random.uniform(60, 120), 175.0}) {
    for (int trial = 0; trial < 12; ++trial) {
      const double ratio = random.log_uniform(1e-3, 1e3);
      const double shear = viscosity();
      const double dilatation = viscosity();
      CAPTURE(angle);
      CAPTURE(trial);
      // A film that outweighs the rest hides a change of less than this.
      const double drag = solved(angle, ratio, shear, dilatation).drag_coefficient() * (1 - 1e-12);
      CHECK(solved(angle, 2 * ratio, shear, dilatation).drag_coefficient() > drag);
      CHECK(solved(angle, ratio, 2 * shear, dilatation).drag_coefficient() > drag);
      CHECK(solved(angle, ratio, shear, 2 * dilatation).drag_coefficient() > drag);
      CHECK(solved(angle, ratio, shear, rigid).drag_coefficient() > drag);
    }
  }
  for (const double angle : {5.0, random.uniform(30, 150), 150.0}) {
    const double dilatation = angle < 100 ? rigid : 0;
    double before = solved(angle, 0, 0, dilatation).drag_coefficient();
    for (const double slip : {random.log_uniform(1e-5, 1e-2), random.log_uniform(0.1, 100), 1e6}) {
      const double drag = solved(angle, 0, 0, dilatation, slip).drag_coefficient();
      CHECK((0 < drag && drag < before));
      before = drag;
    }
  }
}
