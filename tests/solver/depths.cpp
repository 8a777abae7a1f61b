// Disks, and a liquid of finite depth.
#include <capdip/solver.hpp>

#include "particles.hpp"
#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/mesh.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

TEST_CASE("the drag and the spin agree with the reference for disks and floors") {
  Worst worst;
  for (const auto& cells : reference("depths")) {
    if (is_sanitized && cells[2] != "0.3") continue;
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const Solved model = in_trough(at(1), at(2), at(3), at(4), at(5), at(6));
    worst(relative_error(model.drag_coefficient(), at(7)));
    worst(relative_error(model.spin_coefficient(), at(8)));
  }
  MESSAGE("disks and floors ", worst.error);
  CHECK(worst.error < 1e-6);
}

TEST_CASE("a disk on a deep liquid has its closed forms" * doctest::skip(is_sanitized)) {
  CHECK(relative_error(in_trough(flat, deep).drag_coefficient(), 16 / (9 * pi)) < 1e-9);
  CHECK(relative_error(in_trough(flat, deep, 0, 0, rigid).drag_coefficient(), 8 / (3 * pi)) < 1e-9);
  CHECK(relative_error(in_trough(flat, deep).spin_coefficient(), 2 / (3 * pi)) < 1e-9);
  // Hughes, Pailthorpe and White, by a Hankel transform.
  const Solved in_film = in_trough(flat, deep, 0, 10, rigid);
  CHECK(relative_error(3 * in_film.drag_coefficient() / 40, 0.395194) < 2e-6);
  CHECK(relative_error(2 * in_film.spin_coefficient() / 10, 1.076676) < 2e-6);
}

/// The bounds are the error of that reflection, which falls like 1/H².
TEST_CASE("a distant floor adds its reflection of a point force" * doctest::skip(is_sanitized)) {
  for (const auto& [depth, bound] : {std::pair{30.0, 1e-3}, {1000.0, 1e-6}, {1e9, 2e-8}}) {
    for (const Solved& model :
         {in_trough(60, depth, 0.5, 3, 1), in_trough(flat, depth, 0, 100, rigid)}) {
      Particle<> bottomless = model.particle();
      bottomless.liquid_depth = deep;
      constexpr double step = 0.01;
      double integral = 0;
      for (double k = 1e-9 / depth; k < 50 / depth; k *= std::exp(step)) {
        const auto [across, along] = wave_mobilities(k, model.particle());
        const auto [deep_across, deep_along] = wave_mobilities(k, bottomless);
        integral += (across + along - deep_across - deep_along) * k * k * step;
      }
      const double expected = 1 / Solved{bottomless}.drag_coefficient() + 0.75 * integral;
      CHECK(relative_error(1 / model.drag_coefficient(), expected) < bound);
    }
  }
}

TEST_CASE("at 90 degrees a floor makes Faxén's sphere between two walls" *
          doctest::skip(is_sanitized)) {
  constexpr double h = 0.1;
  const double faxen =
      1 - 1.004 * h + 0.418 * std::pow(h, 3) + 0.21 * std::pow(h, 4) - 0.169 * std::pow(h, 5);
  CHECK(relative_error(1 / in_trough(90, 1 / h).drag_coefficient(), faxen) < 5e-5);
}

#ifdef __cpp_lib_math_special_functions
TEST_CASE("a disk in a thin layer has the drag of Evans and Sackmann" *
          doctest::skip(is_sanitized)) {
  constexpr double depth = 0.001;
  for (const double shear : {100.0, 1e4, 1e6}) {
    const double e = 1 / std::sqrt(shear * depth);
    const double limit =
        4 * shear * (e * e / 2 + e * std::cyl_bessel_k(1, e) / std::cyl_bessel_k(0, e));
    CHECK(relative_error(3 * in_trough(flat, depth, 0, shear, rigid).drag_coefficient(), limit) <
          depth);
  }
}
#endif

TEST_CASE("no element folds, and every point is found again") {
  Random random{21};
  for (int trial = 0; trial < sweep_size(500); ++trial) {
    const bool is_disk = trial % 5 == 0;
    solver::Problem problem{
        .angle_deg = is_disk ? 180 : std::clamp(random.uniform(0, 180), 5.0, 175.0),
        .is_disk = is_disk};
    problem.depth =
        problem.draught() +
        problem.least_gap() * std::max(1.0, random.log_uniform(0.5, trial % 3 == 0 ? 1e16 : 1e3));
    CAPTURE(problem.angle_deg);
    CAPTURE(problem.depth);
    const solver::Mesh mesh{problem, solver::Side::lower};
    double least = HUGE_VAL;
    Worst miss;
    for (const solver::Element& element : mesh.elements()) {
      for (const double along : {-1, 0, 1}) {
        for (const double across : {-1, 0, 1})
          least = std::min(least, mesh.point({element, along, across}).jacobian());
      }
      const solver::MeshPoint point =
          mesh.point({element, random.uniform(-1, 1), random.uniform(-1, 1)});
      if (std::abs(point.along) > 1e-8)
        miss(std::abs(mesh.point(mesh.locate(point.at)).at - point.at) / std::abs(point.along));
    }
    CHECK(least > 0);
    CHECK(miss.error < 1e-6);
  }
}

TEST_CASE("the drag falls with depth and rises with every viscosity" *
          doctest::skip(is_sanitized)) {
  Random random{22};
  for (const double angle : {flat, 5.0, random.uniform(20, 160), 175.0}) {
    const double ratio = random.log_uniform(1e-2, 1e2);
    const double shear = random.log_uniform(1e-2, 1e5);
    const double dilatation = random.log_uniform(1e-2, 1e5);
    const double draught = std::isnan(angle) ? 0 : 1 + degrees(angle).cos();
    double before = HUGE_VAL;
    for (const double gap : {std::isnan(angle) ? 0.001 : 0.01, random.log_uniform(0.02, 3),
                             random.log_uniform(5, 1e5), deep}) {
      CAPTURE(angle);
      CAPTURE(gap);
      const auto drag = [&](double r, double s, double d) {
        return in_trough(angle, draught + gap, r, s, d).drag_coefficient();
      };
      const double usual = drag(ratio, shear, dilatation);
      CHECK(usual < std::exchange(before, usual));
      CHECK(usual < drag(2 * ratio, shear, dilatation));
      CHECK(usual < drag(ratio, 2 * shear, dilatation));
      CHECK(usual < drag(ratio, shear, 2 * dilatation));
    }
  }
}

TEST_CASE("the flow sticks to the floor and the disk, and is Couette's between them") {
  const Solved model = in_trough(flat, 0.01, 0, 0, rigid);
  for (const double share : {0.0, 0.4, 1.0}) {
    for (const double z : {0.0, 0.5})
      CHECK(absolute_error(model.flow({0.01 * share, 0.1, z}).velocity.z, -share) < 5e-3);
  }
  CHECK(absolute_error(model.flow({0.01, 3, 4}).velocity.z, -1.0) < 1e-12);
  CHECK(!model.has_flow_at({0.02, 0, 0}));
  CHECK_REFUSED(model.flow({0.02, 0, 0}), "the floor lies at 0.01");
}

TEST_CASE("what a disk or a floor rules out is refused with the reason") {
  CHECK_REFUSED(in_trough(flat, deep).trim_angle(), "a disk lies flat");
  CHECK_REFUSED(in_trough(90, 5).height(2, degrees(0)), "above a floor");
  CHECK_REFUSED(in_trough(90, 5).torque_coefficient(), "above a floor");
  CHECK_REFUSED(in_trough(flat, deep, 0, 0, 0, 0.1), "a disk has no slip");
  CHECK_REFUSED(in_trough(60, 1.505), "the least depth is 1.51 radii");
  CHECK_REFUSED(in_trough(flat, 0.0009), "the least depth is 0.001 radii");
  for (const Solved& model : {in_trough(flat, deep), in_trough(90, 5)}) {
    CHECK_REFUSED(FirstOrder{model.particle()}, "a sphere on a deep liquid");
    CHECK_REFUSED(AllAngles{model.particle()}, "a sphere on a deep liquid");
  }
}

TEST_CASE("depths and angles near a floor are interpolated as well as any" *
          doctest::skip(is_sanitized)) {
  Random random{23};
  const auto check = [&](const auto& draw) {
    detail::Evaluator evaluator;
    for (int row = 0; row < 60; ++row) {
      solver::Problem problem = detail::problem_of(draw().particle());
      problem.degree = solver::degree_for_drag;
      const double drag = evaluator.drag(problem);
      if (row >= 57) CHECK(relative_error(drag, detail::Evaluator{}.drag(problem)) < 1e-7);
    }
  };
  check([&] { return in_trough(90, 1 + random.log_uniform(0.01, 0.6), 0, 2, rigid); });
  check([&] { return in_trough(flat, random.log_uniform(0.07, 4), 0, 30, rigid); });
  check([&] { return in_trough(random.uniform(60.7, 62.5), 1.5); });
}
