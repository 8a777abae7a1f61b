// The flow past a sphere that floats under gravity.
#include <capdip/capdip.hpp>

#include "particles.hpp"
#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/floating_range.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/bessel.hpp"
#include "solver/solution.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

double tilt_error(double value, double expected) {
  return std::abs(value - expected) / (std::abs(expected) + 0.1);
}

double moving_height(const Solved& model, double rho) {
  return model.height(rho, degrees(0)) - model.static_height(rho);
}

/// A third of the draws lie on an end of the range.
double with_ends(Random& random, double low, double high) {
  return std::lerp(low, high, std::clamp(random.uniform(-0.25, 1.25), 0.0, 1.0));
}

solver::Problem any_floating(Random& random, bool has_floor) {
  const double angle = with_ends(random, 5, 175);
  const double bond = std::pow(10, with_ends(random, random.pick(std::array{-10, -2, -2}), 1));
  const auto steepest = [](double limit, double room_deg) {
    return std::min(0.999 * std::abs(limit), degrees(std::min(room_deg, 60.0)).radians());
  };
  const double slope = with_ends(
      random, -steepest(solver::lightest_that_floats(angle, bond).slope_angle, 175 - angle),
      steepest(solver::heaviest_that_floats(angle, bond).slope_angle, angle - 5));
  solver::Problem problem{.angle_deg = angle,
                          .bond = bond,
                          .relative_density = solver::relative_density_at(angle, bond, slope)};
  if (has_floor)
    problem.depth =
        detail::least_depth_under_gravity(problem) + std::pow(10, with_ends(random, -2, 3)) - 0.01;
  return problem;
}

}  // namespace

TEST_CASE("the flow past a floating sphere agrees with the reference") {
  Worst drag;
  Worst tilt;
  Worst height;
  for (const auto& cells : reference("gravity")) {
    if (is_sanitized && cells[3] != "4") continue;
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const Solved model = afloat(solved(at(0), at(4), at(5), at(6)), at(1), at(2), at(3));
    const Solved centred = model.with_force_at_centre();
    drag(relative_error(model.drag_coefficient(), at(12)));
    drag(relative_error(model.spin_coefficient(), at(13)));
    tilt(tilt_error(model.trim_angle(), at(14)));
    tilt(tilt_error(model.contact_angle_deviation(), at(15)));
    height(tilt_error(moving_height(model, 2), at(16)));
    tilt(tilt_error(centred.trim_angle(), at(17)));
    tilt(tilt_error(centred.contact_angle_deviation(), at(18)));
  }
  MESSAGE("gravity: drag ", drag.error, ", tilt ", tilt.error, ", height ", height.error);
  CHECK(drag.error < 1e-6);
  CHECK(tilt.error < 1e-5);
  CHECK(height.error < 1e-4);
}

TEST_CASE("as the Bond number vanishes, everything joins the result without gravity" *
          doctest::skip(is_sanitized)) {
  for (const Solved& plain : {solved(70), solved(140, 0.5, 3, 1), solved(175, 0, 1e6, rigid)}) {
    for (const double force_depth : {0.0, 0.3}) {
      const Solved weightless = plain.with_force_at_depth(force_depth);
      const Solved model = afloat(weightless, 1e-30, 2);
      CHECK(relative_error(model.drag_coefficient(), weightless.drag_coefficient()) < 1e-7);
      CHECK(tilt_error(model.trim_angle(), weightless.trim_angle()) < 1e-5);
      CHECK(tilt_error(model.contact_angle_deviation(), weightless.contact_angle_deviation()) <
            1e-5);
      for (const double gap : {1e-15, 1e-9, 1e-3, 1.0, 30.0, 1e4}) {
        const double rho = weightless.contact_radius() + gap;
        CHECK(tilt_error(model.height(rho, degrees(40)), weightless.height(rho, degrees(40))) <
              1e-4);
        CHECK(tilt_error(model.slope(rho, degrees(40)), weightless.slope(rho, degrees(40))) < 1e-4);
      }
    }
  }
}

/// The load is that of Stokes' flow, t = -3/(2ρ⁴), and the unloaded meniscus is K₁(kρ).
TEST_CASE("a half-immersed sphere in a flat surface tilts as Bessel's functions say" *
          doctest::skip(is_sanitized)) {
  for (const double bond : {0.01, 0.5, 10.0}) {
    const double k = std::sqrt(bond);
    const auto [k0, k1] = solver::bessel_k(k);
    const solver::Rule rule = solver::Rule::gauss(80);
    double work = 0;
    for (int i = 0; i < rule.size(); ++i) {
      const double inverse = (1 + rule.node(i)) / 2;
      work -= 0.75 * rule.weight(i) * inverse * solver::bessel_k(k / inverse).k1 / k1;
    }
    const double trim = (1.5 + work) / (2 + k * k0 / k1);
    const Solved model = afloat(solved(90), bond, 0.5);
    CHECK(model.static_depth() == 0);
    CHECK(relative_error(model.drag_coefficient(), 1) < 1e-8);
    CHECK(relative_error(model.trim_angle(), trim) < 1e-7);
    if (bond == 0.5) CHECK(relative_error(trim, 0.44544273) < 1e-8);
  }
}

TEST_CASE("at 90 degrees the drag grows with the slope by 191/192" * doctest::skip(is_sanitized)) {
  constexpr double bond = 1e-12;
  const auto drag = [](double slope) {
    return afloat(solved(90), bond, solver::relative_density_at(90, bond, slope))
        .drag_coefficient();
  };
  CHECK(relative_error(derivative(drag, 0, 0.01), 191.0 / 192) < 1e-5);
}

TEST_CASE("over the whole range the horizontal forces balance, and the results converge") {
  Random random{42};
  Worst imbalance;
  Worst change;
  for (int trial = 0; trial < (is_sanitized ? 1 : 24); ++trial) {
    solver::Problem problem = any_floating(random, trial % 3 != 0);
    problem.viscosity_ratio = trial % 4 == 1 ? random.log_uniform(0.01, 100) : 0;
    problem.shear = trial % 2 == 0 ? random.log_uniform(0.01, 1e4) : 0;
    problem.is_incompressible = trial % 4 == 0;
    problem.dilatation = trial % 4 == 2 ? random.log_uniform(0.01, 1e4) : 0;
    const auto surface = solver::floating_surface(problem);
    const auto tilt_of = [&](const solver::Solution& solution) {
      return solver::FloatingTilt{*surface, problem.angle_deg, solution.floating_meniscus().loads(),
                                  0};
    };
    const solver::Solution solution{problem};
    const auto [alpha, deviation, edge_height] = tilt_of(solution);
    // The part of the drag that the wall does not bear returns to it as tension and pressure.
    const double b = surface->contact_radius();
    const double tension = b * std::sin(surface->slope_angle()) * (2 * alpha - deviation);
    const double pressure = problem.bond * surface->depth() * b * b * alpha;
    imbalance((std::abs(solution.floating_load().horizontal + tension + pressure)) /
              (3 * solution.drag() + std::abs(tension)));
    if (is_sanitized) continue;
    ++problem.degree;
    const solver::Solution finer{problem};
    change(10 * relative_error(solution.drag(), finer.drag()));
    change(tilt_error(alpha, tilt_of(finer).trim_angle));
  }
  MESSAGE("gravity: imbalance ", imbalance.error, ", change with the degree ", change.error);
  CHECK(imbalance.error < 1e-6);
  CHECK(change.error < 1e-5);
}

TEST_CASE("under gravity no element folds") {
  Random random{43};
  for (int trial = 0; trial < sweep_size(300); ++trial) {
    const solver::Problem problem = any_floating(random, trial % 4 != 0);
    CAPTURE(problem.angle_deg);
    CAPTURE(problem.bond);
    CAPTURE(problem.relative_density);
    CAPTURE(problem.depth);
    REQUIRE(detail::obstacle_to(problem) == detail::Obstacle::none);
    int folds = 0;
    for (const solver::Side side : {solver::Side::lower, solver::Side::upper}) {
      const solver::Mesh mesh{problem, side};
      for (const solver::Element& element : mesh.elements()) {
        for (const double along : {-1, 0, 1}) {
          for (const double across : {-1, 0, 1})
            folds += mesh.point({element, along, across}).jacobian() > 0 ? 0 : 1;
        }
      }
    }
    CHECK(folds == 0);
  }
}

TEST_CASE("the surface meets the tilted contact line, and its slope is its derivative" *
          doctest::skip(is_sanitized)) {
  const Solved model =
      afloat(solved(120), 0.1, 10).with_force_at_centre().with_capillary_number(1e-5);
  // The surface is continued to the circle at rest, since the line also moves along it.
  const Vector<double> edge = model.contact_line(degrees(0));
  const double b = model.contact_radius();
  CHECK(std::abs(model.height(b, degrees(0)) + model.slope(b, degrees(0)) * (edge.z - b) - edge.x) <
        1e-9);
  const Solved fast = model.with_capillary_number(1);
  const auto height = [&](double rho) { return fast.height(rho, degrees(30)); };
  for (const double rho : {1.05, 2.0, 9.0})
    CHECK(std::abs(derivative(height, rho) - fast.slope(rho, degrees(30))) < 1e-6);
  const std::array y{0.0, -1.0, 0.1};
  const std::array z{-2.0, 1.0, 0.1};
  std::array<double, 3> heights{};
  batch::heights(fast, y, z, heights);
  CHECK(relative_error(heights[0], fast.height(2, degrees(180))) < 1e-14);
  CHECK(relative_error(heights[1], fast.height(std::sqrt(2), degrees(45))) < 1e-14);
  CHECK(std::isnan(heights[2]));
}

TEST_CASE("rows that share their solves give what each gives alone, up to sinking" *
          doctest::skip(is_sanitized)) {
  Random random{44};
  for (const auto varied :
       {&Particle<>::bond, &Particle<>::relative_density, &Particle<>::liquid_depth}) {
    const auto evaluator = std::make_shared<detail::Evaluator>();
    const Particle<> usual = afloat(solved(90), 0.1, 8.79, 3).particle();
    for (int row = 0; row < 14; ++row) {
      Particle<> particle = usual;
      particle.*varied *= random.uniform(0.96, 0.98);
      const Solved shared{particle, evaluator};
      const double trim = shared.trim_angle();
      if (row < 13) continue;
      const Solved alone{particle};
      CHECK(trim != alone.trim_angle());
      CHECK(tilt_error(trim, alone.trim_angle()) < 1e-6);
      CHECK(relative_error(shared.drag_coefficient(), alone.drag_coefficient()) < 1e-7);
    }
  }
}

TEST_CASE("what gravity rules out is refused") {
  const Solved model = afloat(solved(70), 0.3, 2);
  CHECK_REFUSED(model.torque_coefficient(), "with gravity");
  CHECK_REFUSED(model.far_field_amplitude(), "with gravity");
  CHECK_REFUSED(model.stress(2, degrees(0)), "with gravity");
  CHECK_REFUSED(model.flow({3, 0, 0}), "with gravity");
  CHECK_REFUSED(Mobility{model}, "with gravity");
  CHECK_REFUSED((Pair{model, model, 5, degrees(0)}.force()), "with gravity");
  CHECK_REFUSED(model.with_slip(0.1), "without slip");
  CHECK_REFUSED(afloat(in_trough(flat, deep), 0.3, 2), "only for a sphere");
  CHECK_REFUSED(FirstOrder{model.particle()}, "without gravity");
  CHECK_REFUSED(AllAngles{model.particle()}, "without gravity");
  CHECK_REFUSED(afloat(model, 10.1, 1), "at most 10");
  CHECK_REFUSED(afloat(model, -1, 1), "negative");
  CHECK_REFUSED(afloat(model, 0.3, 2, 1.8), "least depth is 1.807568");
  CHECK_REFUSED(afloat(solved(170), 0.1, 15), "beyond the solver's range");
  CHECK_REFUSED(afloat(solved(5), 0.001, 2), "beyond the solver's range");
  CHECK_REFUSED(afloat(model, 1e-11, 2, 5).trim_angle(), "at least 1e-10");
}
