// Parts of the committed tables, fitted afresh with coarser elements.
#include <capdip/all_angles.hpp>
#include <functional>

#include "generator/all_angles/chebyshev.hpp"
#include "generator/all_angles/plans.hpp"
#include "interface_errors.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

gen::Plan coarser(gen::Plan plan, int degree, double scalar_error, double meniscus_error) {
  if (plan.ratio_terms > 1) plan.angle_terms = 8;
  plan.degree = degree;
  plan.scalar_error_allowed = scalar_error;
  plan.meniscus_error_allowed = meniscus_error;
  return plan;
}

/// A scalar of a fresh table, by the formula at the head of interfaces.hpp.
double series_of(const gen::Table& table, std::size_t column, double x, double y) {
  std::vector<double> in_ratio;
  for (const std::vector<gen::Row>& series : table.coefficients)
    in_ratio.push_back(gen::sum_series(series, x)[column]);
  return gen::coefficient_unit(column) * gen::sum_series(in_ratio, y);
}

}  // namespace

TEST_CASE("fitting a piece afresh gives the committed coefficients") {
  const derived::AnglePiece& committed = derived::angle_pieces[3];
  const auto [degree, allowed] = is_sanitized ? std::pair{3, 1e-1} : std::pair{7, 1e-6};
  const gen::Table piece =
      gen::fit_tables(coarser(gen::plan_of_piece(3), degree, allowed, allowed)).at(0);
  Worst worst;
  for (std::size_t j = 0; j < committed.drag.size(); ++j) {
    const gen::Row& row = piece.coefficients.at(0).at(j);
    worst(absolute_error(row[gen::scalar::drag], committed.drag.at(j)));
    worst(absolute_error(row[gen::scalar::deviation], committed.deviation.at(j)));
    std::size_t column = gen::scalar::count;
    for (const auto& series : derived::cap_height[3])
      worst(absolute_error(row[column++], series.at(j)));
    for (const auto& series : derived::cap_slope[3])
      worst(absolute_error(row[column++], series.at(j)));
  }
  MESSAGE("one fluid, refitted: ", worst.error);
  CHECK(worst.error < allowed / 10);
}

TEST_CASE("fitting the middle angles afresh gives the values of the tables for two fluids") {
  const auto [degree, allowed] = is_sanitized ? std::pair{3, 1e-2} : std::pair{7, 1e-6};
  const std::vector<gen::Table> tables =
      gen::fit_tables(coarser(gen::plan_of_two_fluids(100), degree, allowed, 10 * allowed));
  Random random{5};
  Worst worst;
  for (std::size_t trial = 0; trial < 100; ++trial) {
    const double angle = random.uniform(80, 100);
    const double ratio = random.log_uniform(1e-4, 1e4);
    const AllAngles<> model =
        two_fluids(angle, ratio, trial % 2 == 0 ? Interface::clean : Interface::incompressible);
    const double share = ratio / (1 + ratio);
    const double x = std::log(std::tan(angle * pi / 360)) / gen::angle_span(100);
    const double y =
        std::log((share + gen::share_offset) / (1 - share + gen::share_offset)) / gen::ratio_span();
    const gen::Table& table = tables.at(trial % 2);
    worst(relative_error((1 + ratio) * series_of(table, gen::scalar::drag, x, y),
                         model.drag_coefficient()));
    const double torque =
        std::pow(std::cos(angle * pi / 360), 4) * series_of(table, gen::scalar::torque, x, y) -
        ratio * std::pow(std::sin(angle * pi / 360), 4) *
            series_of(table, gen::scalar::torque, -x, -y);
    worst(scaled_error(model, std::mem_fn(&AllAngles<>::torque_coefficient), torque));
  }
  MESSAGE("two fluids, refitted: ", worst.error);
  CHECK(worst.error < allowed);
}

TEST_CASE("a fit that has not converged is refused") {
  for (const gen::Plan& plan : {gen::plan_of_piece(3), gen::plan_of_two_fluids(100)})
    CHECK_REFUSED(gen::fit_tables(coarser(plan, 2, 1e-6, 1e-5)), "the fit is off by");
}
