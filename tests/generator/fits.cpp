// Parts of the committed tables, fitted afresh with coarser elements.
#include <capdip/all_angles.hpp>
#include <functional>

#include "generator/all_angles/angle_fit.hpp"
#include "generator/all_angles/interface_fit.hpp"
#include "interface_errors.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

gen::AnglePiece fit_piece(const gen::PiecePlan& plan) { return gen::fit_pieces({&plan, 1}).at(0); }

/// A scalar of a fresh table, by the formula at the head of interfaces.hpp.
double series_of(const gen::SurfaceTable& table, std::size_t column, double x, double y) {
  std::vector<double> in_ratio;
  for (const std::vector<gen::Row>& series : table.coefficients)
    in_ratio.push_back(gen::sum_series(series, x)[column]);
  return gen::coefficient_unit(column) * gen::sum_series(in_ratio, y);
}

}  // namespace

TEST_CASE("fitting a piece afresh gives the committed coefficients") {
  const derived::AnglePiece& committed = derived::angle_pieces[3];
  const auto [degree, allowed] = is_sanitized ? std::pair{3, 1e-1} : std::pair{7, 1e-6};
  const gen::AnglePiece piece = fit_piece({committed.from_deg, committed.to_deg, degree, allowed});
  Worst worst;
  for (std::size_t j = 0; j < committed.drag.size(); ++j) {
    worst(absolute_error(piece.drag.at(j), committed.drag.at(j)));
    worst(absolute_error(piece.deviation.at(j), committed.deviation.at(j)));
    for (std::size_t i = 0; i < piece.height.size(); ++i)
      worst(absolute_error(piece.height[i].at(j), derived::cap_height[3].at(i).at(j)));
    for (std::size_t i = 0; i < piece.slope.size(); ++i)
      worst(absolute_error(piece.slope[i].at(j), derived::cap_slope[3].at(i).at(j)));
  }
  MESSAGE("one fluid, refitted: ", worst.error);
  CHECK(worst.error < allowed / 10);
}

TEST_CASE("fitting the middle angles afresh gives the values of the tables for two fluids") {
  const auto [degree, allowed] = is_sanitized ? std::pair{3, 1e-2} : std::pair{7, 1e-6};
  const gen::InterfacePlan plan{.widest_deg = 100,
                                .angle_terms = 8,
                                .degree = degree,
                                .scalar_error_allowed = allowed,
                                .meniscus_error_allowed = 10 * allowed};
  const gen::InterfaceTables tables = gen::fit_interfaces(plan);
  Random random{5};
  Worst worst;
  for (std::size_t trial = 0; trial < 100; ++trial) {
    const double angle = random.uniform(80, 100);
    const double ratio = random.log_uniform(1e-4, 1e4);
    const AllAngles<> model =
        two_fluids(angle, ratio, trial % 2 == 0 ? Interface::clean : Interface::incompressible);
    const double share = ratio / (1 + ratio);
    const double x = std::log(std::tan(angle * pi / 360)) / gen::angle_span(plan);
    const double y =
        std::log((share + gen::share_offset) / (1 - share + gen::share_offset)) / gen::ratio_span();
    const gen::SurfaceTable& table = tables.at(trial % 2);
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
  CHECK_REFUSED(fit_piece({70, 120, 2, 1e-7}), "the fit is off by");
  CHECK_REFUSED(
      gen::fit_interfaces({.widest_deg = 100, .angle_terms = 4, .ratio_terms = 6, .degree = 2}),
      "the fit is off by");
}
