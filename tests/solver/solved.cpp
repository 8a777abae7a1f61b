// capdip::Solved as a model: its refusals, pairs and batches, and the reuse of its work.
#include <pthread.h>

#include <capdip/solver.hpp>
#include <future>

#include "particles.hpp"
#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/interpolant.hpp"
#include "solver/cache.hpp"
#include "solver/watch.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

/// A watch sees only its own thread, so that one does all of the work.
template <class Action>
int count_of(solver::Step counted, const Action& action) {
  setenv("CAPDIP_NUM_THREADS", "1", 1);
  int count = 0;
  const solver::Watch watch{[&](solver::Step step) { count += step == counted ? 1 : 0; }};
  action();
  unsetenv("CAPDIP_NUM_THREADS");
  return count;
}

}  // namespace

TEST_CASE("what lies past the solver's range is refused with the reason, before any work") {
  const int solves = count_of(solver::Step::surface_done, [] {
    CHECK_REFUSED(solved(4.9), "from 5 to 175");
    CHECK_REFUSED(solved(175.1), "from 5 to 175");
    CHECK_REFUSED(solved(90, 0, -1), "must not be negative");
    CHECK_REFUSED(solved(90, 0, 0, std::nan("")), "finite");
    CHECK_REFUSED(solved(90, 0, 2e6), "at most 1e6");
    CHECK_REFUSED(solved(90, 0, 1, 0, 0.1), "nothing holds a viscous film");
    CHECK_REFUSED(solved(151, 0, 0, 0, 0.1), "wedge of at most 150");
    CHECK_REFUSED(solved(29, 0.1, 0, 0, 0.1), "wedge of at most 150");
    CHECK_REFUSED(solved(90, 0, 0, rigid).with_dilatational_boussinesq(1), "does not stretch");
    CHECK_REFUSED(solved(90).with_terms(9), "no series");
    CHECK_REFUSED(solved(90).flow({0.5, 0, 0}), "the fluids start at 1");
    CHECK_REFUSED(solved(90).height(0.9, degrees(0)), "starts at the contact line");
  });
  CHECK(solves == 0);
}

TEST_CASE("an infinite stress is refused, and missing in a batch") {
  const Solved wide = solved(140);
  const double b = wide.contact_radius();
  CHECK(solved(90).has_stress_at(1));
  CHECK(wide.has_stress_at(b * (1 + 1e-9)));
  CHECK(!wide.has_stress_at(b));
  CHECK_REFUSED(wide.stress(b, degrees(0)), "infinite");
  const std::array y{0.0, 0.0, 0.0};
  std::array z{b, 0.5, -2.0};
  batch::stresses(wide, y, z, z);
  CHECK((std::isnan(z[0]) && std::isnan(z[1])));
  CHECK(z[2] == wide.stress(2, degrees(180)));
}

TEST_CASE("it works in pairs and batches as the tables do") {
  const Solved model = solved(90, 0.4, 0, rigid).with_capillary_number(0.1);
  const AllAngles tabulated{model.particle()};
  const Pair pair{model, model.with_capillary_number(-0.2), 6, degrees(30)};
  const Pair same{tabulated, tabulated.with_capillary_number(-0.2), 6, degrees(30)};
  CHECK(relative_error(pair.force_along(), same.force_along()) < 1e-6);
  const std::array y{0.0, 1.5, -20.0};
  const std::array z{1.0, -0.5, 3.0};
  std::array<double, 3> found{};
  std::array<double, 3> expected{};
  const auto check = [&] {
    for (std::size_t i = 0; i < y.size(); ++i) CHECK(relative_error(found[i], expected[i]) < 1e-5);
  };
  batch::heights(pair, y, z, found);
  batch::heights(same, y, z, expected);
  check();
  batch::slopes(model.with_force_at_depth(0.3), y, z, found);
  batch::slopes(tabulated.with_force_at_depth(0.3), y, z, expected);
  check();
}

TEST_CASE("a fluid that one thread has condensed serves every other") {
  const auto condensed = [](double shear) {
    return count_of(solver::Step::fluid_done,
                    [shear] { static_cast<void>(solved(61.5, 0, shear).drag_coefficient()); });
  };
  CHECK(std::async(std::launch::async, condensed, 2.0).get() == 1);
  CHECK(condensed(3) == 0);
}

TEST_CASE("the cache forgets what has gone unused for longest, and survives a failure") {
  struct Megabyte {
    int number;
    static std::size_t bytes() { return 1 << 20; }
  };
  static solver::Cache<int, Megabyte> cache{2};
  int made = 0;
  const auto get = [&](int key) {
    return cache.get(key, [&](int) { return Megabyte{++made}; })->number;
  };
  CHECK(std::array{get(1), get(2), get(1), get(3), get(1), get(2)} == std::array{1, 2, 1, 3, 1, 4});
  CHECK_THROWS(cache.get(9, [](int) -> Megabyte { throw std::runtime_error{"stopped"}; }));
  CHECK(get(9) == 5);
}

TEST_CASE("an evaluator interpolates between a bounded number of solves" *
          doctest::skip(is_sanitized)) {
  const auto evaluator = std::make_shared<detail::Evaluator>();
  Random random{12};
  std::vector<Solved> models;
  const int fluids = count_of(solver::Step::fluid_done, [&] {
    for (int row = 0; row < 500; ++row) {
      const Solved alone = solved(random.uniform(90, 150), 0, random.log_uniform(1e-2, 1e3), rigid);
      static_cast<void>(models.emplace_back(alone.particle(), evaluator).drag_coefficient());
    }
  });
  CHECK(fluids <= 8 + 16);
  for (const Solved& interpolated : std::span{models}.last(3)) {
    const Solved alone{interpolated.particle()};
    CHECK(relative_error(interpolated.drag_coefficient(), alone.drag_coefficient()) < 1e-8);
    CHECK(relative_error(interpolated.trim_angle(), alone.trim_angle()) < 1e-7);
    CHECK(relative_error(interpolated.height(1.2, degrees(0)), alone.height(1.2, degrees(0))) <
          1e-6);
  }
}

TEST_CASE("a tilt's solve gives the drag too") {
  const Solved alone = solved(90, 0.5, 3, rigid);
  const Solved model{alone.particle(), std::make_shared<detail::Evaluator>()};
  double drag = 0;
  CHECK(count_of(solver::Step::surface_done, [&] {
          static_cast<void>(model.trim_angle());
          drag = model.drag_coefficient();
        }) == 1);
  CHECK(drag == alone.drag_coefficient());
}

TEST_CASE("rows that differ in several ways cost little more than the cheaper way to answer them") {
  // It stands in for the solver, and notes each fluid that would be condensed.
  static std::vector<solver::Problem> fluids;
  const auto fluids_for = [](int rows, const auto& draw) {
    fluids.clear();
    detail::Interpolant<double> interpolant{[](const solver::Problem& problem) {
      if (std::ranges::count(fluids, problem.without_surface()) == 0)
        fluids.push_back(problem.without_surface());
      return problem.angle_deg;
    }};
    Random random{29};
    count_of(solver::Step::fluid_done, [&] {
      for (int row = 0; row < rows; ++row) {
        const solver::Problem problem = draw(random);
        CHECK(relative_error(interpolant.at(problem), problem.angle_deg) < 1e-9);
      }
    });
    return std::ssize(fluids);
  };
  const auto slipping = [](Random& random) {
    return solver::Problem{.angle_deg = random.uniform(40, 85), .slip = random.uniform(0.02, 0.5)};
  };
  CHECK(fluids_for(20, slipping) == 20);
  CHECK(fluids_for(3000, slipping) <= 2 * 16 * 16);
  CHECK(fluids_for(3000, [](Random& random) {
          return solver::Problem{.angle_deg = random.uniform(40, 85),
                                 .viscosity_ratio = random.uniform(0.1, 0.9),
                                 .shear = random.uniform(1, 50)};
        }) <= 3 * 16);
}

TEST_CASE("a model refuses each field that it does not list") {
  const Particle<> plain{degrees(60), 0.1, 0.5};
  Particle<> slipping = plain;
  slipping.slip = 1;
  CHECK(detail::uses_only(plain));
  CHECK(detail::uses_only(slipping, &Particle<>::slip));
  // To this list, slip is a field that was added later.
  CHECK(!detail::uses_only(slipping, &Particle<>::terms, &Particle<>::boussinesq));
}

TEST_CASE("what leaves the range of a double is its limit, or is refused") {
  const double without_slip = solved(90).drag_coefficient();
  for (const double slip : {1e-310, 1e-200, 1e-49})
    CHECK(relative_error(solved(90, 0, 0, 0, slip).drag_coefficient(), without_slip) < 1e-8);
  CHECK(relative_error(solved(90, 1e-310, 1e-310, 1e-310).drag_coefficient(), without_slip) < 1e-8);
  CHECK_REFUSED(solved(90, 1.7e308, 0, rigid).drag_coefficient(), "beyond the range of a double");
}

TEST_CASE("it solves on the small stack that musl gives a thread" * doctest::skip(is_sanitized)) {
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, 128 << 10);
  const auto solve = [](void* pressure) -> void* {
    const Solved model = solved(83.7, 0, 1, 2);
    *static_cast<double*>(pressure) = model.trim_angle() * model.flow({1, 0, 1}).pressure;
    return nullptr;
  };
  double product = 0;
  pthread_t thread{};
  REQUIRE(pthread_create(&thread, &small, solve, &product) == 0);
  pthread_join(thread, nullptr);
  CHECK(product > 0);
}
