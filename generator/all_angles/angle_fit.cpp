#include "generator/all_angles/angle_fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "generator/all_angles/solves.hpp"

namespace capdip::gen {
namespace {

constexpr std::size_t angle_terms = 16;
constexpr std::array<std::size_t, 7> checked_extrema{0, 1, 5, 8, 11, 15, angle_terms};

// The pieces shrink towards 0° and 180°, where the solution is singular.
constexpr std::array<PiecePlan, 6> committed_plans{{{5, 12, 9, 2e-8},
                                                    {12, 30, 9, 2e-8},
                                                    {30, 70, 9, 2e-8},
                                                    {70, 120, 9, 2e-8},
                                                    {120, 150, 9, 2e-8},
                                                    {150, 170, 9, 1e-6}}};

Job job_at(double angle_deg, int degree, const Radii& radii) {
  return {{{.angle_deg = angle_deg, .degree = degree}},
          std::pow(std::cos(angle_deg * std::numbers::pi / 360), 2),
          radii};
}

/// The nodes, the finer solves that check them, and both ends at the resolution of the nodes.
std::vector<Job> jobs_of(const PiecePlan& plan) {
  std::vector<Job> jobs;
  const auto add = [&](double x, int degree, const Radii& radii) {
    jobs.push_back(job_at(std::lerp(plan.from_deg, plan.to_deg, (1 + x) / 2), degree, radii));
  };
  for (std::size_t i = 0; i < angle_terms; ++i) {
    add(chebyshev_node(i, angle_terms), plan.degree, radial_nodes());
  }
  for (const std::size_t i : checked_extrema) {
    add(chebyshev_extremum(i, angle_terms), plan.degree + 1, checked_radii());
  }
  for (const double end : {1, -1}) add(end, plan.degree, checked_radii());
  return jobs;
}

AnglePiece piece_of(const PiecePlan& plan, const std::vector<Row>& table) {
  const auto series = [&table](std::size_t column) {
    Chebyshev coefficients;
    for (const Row& row : table) coefficients.push_back(row[column]);
    return coefficients;
  };
  AnglePiece piece{.from_deg = plan.from_deg,
                   .to_deg = plan.to_deg,
                   .drag = series(scalar::drag),
                   .torque = series(scalar::torque),
                   .trim_angle = series(scalar::trim_angle),
                   .deviation = series(scalar::deviation),
                   .far_field = series(scalar::far_field)};
  for (std::size_t i = 0; i < height_terms + slope_terms; ++i) {
    (i < height_terms ? piece.height : piece.slope).push_back(series(scalar::count + i));
  }
  return piece;
}

double accepted_error(const PiecePlan& plan, const Row& values, const Row& truth) {
  const double error = largest(values / truth - 1.0);
  if (!(error <= plan.error_allowed)) {
    throw std::runtime_error(fmt::format("from {}° to {}° the fit is off by {:.1e}, more than {}",
                                         plan.from_deg, plan.to_deg, error, plan.error_allowed));
  }
  return error;
}

/// The drag is even in Θ to leading order, so two small angles extrapolate to the limit.
double touching_drag() {
  const auto drag = [](double angle_deg) {
    return solve(job_at(angle_deg, 10, {}))[0].lower[scalar::drag];
  };
  return (4 * drag(2) - drag(4)) / 3;
}

/// From the solutions of jobs_of(plan), each of which is one row.
AnglePiece fitted(const PiecePlan& plan, std::span<const Solution> solutions) {
  const auto checks = solutions.subspan(angle_terms, checked_extrema.size());
  const auto ends = solutions.last(2);

  std::vector<Row> at_nodes;
  for (const Solution& node : solutions.first(angle_terms)) {
    at_nodes.push_back(to_radial_series(node[0].lower));
  }
  const std::vector<Row> table = interpolate(at_nodes);

  AnglePiece piece = piece_of(plan, table);
  piece.convergence = std::max(accepted_error(plan, ends.front()[0].lower, checks.front()[0].lower),
                               accepted_error(plan, ends.back()[0].lower, checks.back()[0].lower));
  for (std::size_t i = 0; i < checks.size(); ++i) {
    const Row series = sum_series(table, chebyshev_extremum(checked_extrema.at(i), angle_terms));
    const Row values = to_values(series, checked_radii());
    piece.error = std::max(piece.error, accepted_error(plan, values, checks[i][0].lower));
  }
  return piece;
}

}  // namespace

std::vector<AnglePiece> fit_pieces(std::span<const PiecePlan> plans) {
  std::vector<Job> jobs;
  for (const PiecePlan& plan : plans) {
    for (const Job& job : jobs_of(plan)) jobs.push_back(job);
  }
  const std::vector<Solution> solutions = solve_in_parallel(jobs, "solving for one fluid");
  std::vector<AnglePiece> pieces;
  for (const PiecePlan& plan : plans) {
    const std::size_t count = jobs.size() / plans.size();
    pieces.push_back(fitted(plan, std::span{solutions}.subspan(pieces.size() * count, count)));
  }
  return pieces;
}

AngleTables fit_angles() { return {fit_pieces(committed_plans), touching_drag()}; }

}  // namespace capdip::gen
