// Elastic films.
#include <capdip/solver.hpp>
#include <numeric>

#include "particles.hpp"
#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/nonnegative.hpp"
#include "solver/response.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

Solved with_elasticity(const Solved& viscous, double elastic) {
  Particle<> particle = viscous.particle();
  particle.elastic_boussinesq = elastic;
  return Solved{particle};
}

}  // namespace

TEST_CASE("the complex drag agrees with its reference" * doctest::skip(is_sanitized)) {
  Worst worst;
  for (const auto& cells : reference("viscoelastic")) {
    const auto at = [&](std::size_t i) { return std::stod(cells[i]); };
    const Solved model = with_elasticity(in_trough(at(1), deep, at(2), at(3), rigid), at(4));
    // As in the reference's own column of convergence, an error is a share of the magnitude.
    worst(std::hypot(model.drag_coefficient() - at(5), model.elastic_drag_coefficient() - at(6)) /
          std::hypot(at(5), at(6)));
  }
  MESSAGE("elastic films ", worst.error);
  CHECK(worst.error < 1e-6);
}

TEST_CASE("a slight elasticity gives the viscous film's drag and spin, and their slopes") {
  for (const Solved& viscous :
       {solved(90, 0, 3, rigid), solved(90, 0.5, 2, 1), in_trough(flat, 0.3, 1, 1e5, rigid)}) {
    const double shear = viscous.particle().boussinesq;
    const Solved model = with_elasticity(viscous, 1e-5 * shear);
    CHECK(relative_error(model.drag_coefficient(), viscous.drag_coefficient()) < 1e-7);
    CHECK(relative_error(model.spin_coefficient(), viscous.spin_coefficient()) < 1e-7);
    const auto slope = [&](double (Solved::*coefficient)() const) {
      return derivative(
          [&](double share) { return (viscous.with_boussinesq(share * shear).*coefficient)(); }, 1,
          0.01);
    };
    CHECK(relative_error(1e5 * model.elastic_drag_coefficient(), slope(&Solved::drag_coefficient)) <
          1e-5);
    CHECK(relative_error(1e5 * model.elastic_spin_coefficient(), slope(&Solved::spin_coefficient)) <
          1e-5);
    CHECK(viscous.elastic_drag_coefficient() == 0);
    if (is_sanitized) break;
  }
}

TEST_CASE("every complex drag gives back its film") {
  Random random{41};
  for (const Solved& probe :
       {solved(90, 0, 0, rigid), in_trough(flat, 0.3, 1, 0, rigid), solved(90, 0.5, 0, 1)}) {
    const auto response =
        solver::Response::of(detail::problem_of(probe.particle()), solver::translation());
    for (int trial = 0; trial < 100; ++trial) {
      const solver::Complex film =
          std::polar(random.log_uniform(1e-2, 1e6), -random.uniform(0, pi / 2));
      CHECK(std::abs(response->boussinesq_for(response->at(film)) / film - 1.0) < 1e-8);
    }
    if (is_sanitized) break;
  }
}

TEST_CASE("many elastic films are interpolated as well as viscous ones" *
          doctest::skip(is_sanitized)) {
  Random random{42};
  detail::Evaluator evaluator;
  Worst worst;
  for (int row = 0; row < 1000; ++row) {
    solver::Problem problem =
        detail::problem_of(solved(90, 0, random.log_uniform(0.2, 8), rigid).particle());
    problem.elastic = random.log_uniform(0.2, 8);
    worst(std::abs(evaluator.complex_drag(problem) / detail::Evaluator{}.complex_drag(problem) -
                   1.0));
  }
  CHECK((0 < worst.error && worst.error < 1e-7));
}

TEST_CASE("nothing steady exists in an elastic film") {
  const Solved model = with_elasticity(solved(90), 1);
  CHECK_REFUSED(model.trim_angle(), "elastic film");
  CHECK_REFUSED(model.flow({2, 0, 0}), "elastic film");
  CHECK_REFUSED(Mobility{model}, "elastic film");
  CHECK_REFUSED(model.with_slip(1), "nothing holds");
  CHECK_REFUSED(AllAngles{model.particle()}, "capdip::Solved");
}

TEST_CASE("a fit without negative factors cannot be bettered by any column") {
  Random random{43};
  for (int trial = 0; trial < 50; ++trial) {
    const auto rows = static_cast<std::size_t>(random.between(3, 12));
    std::vector<double> columns(8 * rows);
    std::vector<double> rest(rows);
    for (auto* numbers : {&columns, &rest})
      std::ranges::generate(*numbers, [&] { return random.uniform(-1, 1); });
    const std::vector<double> factors = solver::fit_nonnegative(columns, rest);
    for (std::size_t i = 0; i < columns.size(); ++i)
      rest[i % rows] -= factors[i / rows] * columns[i];
    for (std::size_t k = 0; k < factors.size(); ++k) {
      const double gain = std::inner_product(rest.begin(), rest.end(), &columns[k * rows], 0.0);
      CHECK(factors[k] >= 0);
      CHECK((factors[k] > 0 ? std::abs(gain) : gain) < 1e-10);
    }
  }
}
