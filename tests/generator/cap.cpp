// The solver for the true cap, and the committed tables against fresh solves.
#include <capdip/all_angles.hpp>

#include "generator/all_angles/angle_fit.hpp"
#include "generator/all_angles/meniscus.hpp"
#include "testing.hpp"

using namespace capdip;
using namespace testing;

namespace {

gen::AnglePiece fit_piece(const gen::PiecePlan& plan) { return gen::fit_pieces({&plan, 1}).at(0); }

}  // namespace

TEST_CASE("the tables agree with fresh solves between their nodes, right up to the contact line") {
  for (const double angle : {6.3, 21.7, 47.1, 101.3, 133.9, 158.2, 169.3}) {
    if (is_sanitized && (angle < 30 || angle > 120)) continue;
    CAPTURE(angle);
    const gen::Meniscus fresh{gen::CapFlow{{angle, angle < 30 ? 11.5 : angle < 135 ? 9.5 : 7}}};
    const AllAngles model{degrees(angle), 1};
    const double b = model.contact_radius();
    Worst worst;
    worst(relative_error(model.drag_coefficient(), fresh.flow().drag()[0]));
    worst(relative_error(model.torque_coefficient(), fresh.torque()[0]));
    worst(relative_error(model.trim_angle(), fresh.trim_angle()[0]));
    worst(relative_error(model.contact_angle_deviation(), fresh.torque()[0] / (b * b)));
    worst(relative_error(model.far_field_amplitude(), fresh.far_field()[0]));
    Random random{4};
    for (int trial = 0; trial < 150; ++trial) {
      const double rho = trial == 0 ? b : b + random.log_uniform(1e-14, 1e4);
      worst(relative_error(model.height(rho, degrees(0)), fresh.height(rho - b)[0]));
      worst(relative_error(model.slope(rho, degrees(0)), fresh.slope(rho - b)[0]));
    }
    CHECK(worst.error < (angle <= 135 ? 1e-7 : 1e-5));
  }
}

TEST_CASE("the solver reproduces Stokes' flow at 90 degrees") {
  const gen::CapFlow flow{{90, 9}};
  CHECK(relative_error(flow.drag()[0], 1) < 1e-10);
  for (const double rho : {1.001, 1.5, 40.0})
    CHECK(relative_error(flow.stress(rho - 1)[0], -1.5 / std::pow(rho, 4)) < 1e-8);
}

TEST_CASE("the solver tends to two touching spheres") {
  const gen::Meniscus small{gen::CapFlow{{0.2, 10}}};
  CHECK(absolute_error(small.flow().drag()[0], 1.44933) < 2e-5);
  CHECK(absolute_error(small.torque()[0] - 3 * degrees(0.2).cos() * small.flow().drag()[0],
                       0.9492) < 2e-4);
}

TEST_CASE("fitting a piece afresh gives the committed coefficients") {
  const derived::AnglePiece& committed = derived::angle_pieces[3];
  const auto [digits, allowed] = is_sanitized ? std::pair{3.0, 1e-2} : std::pair{8.0, 1e-7};
  const gen::AnglePiece piece = fit_piece({committed.from_deg, committed.to_deg, digits, allowed});
  Worst worst;
  for (std::size_t j = 0; j < committed.drag.size(); ++j) {
    worst(absolute_error(piece.drag.at(j), committed.drag.at(j)));
    worst(absolute_error(piece.deviation.at(j), committed.deviation.at(j)));
    for (std::size_t i = 0; i < piece.height.size(); ++i)
      worst(absolute_error(piece.height[i].at(j), derived::cap_height[3].at(i).at(j)));
    for (std::size_t i = 0; i < piece.slope.size(); ++i)
      worst(absolute_error(piece.slope[i].at(j), derived::cap_slope[3].at(i).at(j)));
  }
  CHECK(worst.error < allowed);
}

TEST_CASE("a fit that has not converged is refused") {
  CHECK_REFUSED(fit_piece({70, 120, 2, 1e-7}), "the fit is off by");
}
