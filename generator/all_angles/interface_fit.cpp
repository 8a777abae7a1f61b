#include "generator/all_angles/interface_fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <stdexcept>

#include "generator/all_angles/chebyshev.hpp"
#include "generator/all_angles/solves.hpp"

namespace capdip::gen {
namespace {

using Solutions = std::span<const Solution>;

constexpr std::size_t check_count = 6;

/// The contact angle, in radians, at the tables' variable x.
double angle_at(const InterfacePlan& plan, double x) {
  return 2 * std::atan(std::exp(x * angle_span(plan)));
}

/// The upper fluid's share at the tables' variable y.
double share_at(double y) {
  const double raised_ratio = std::exp(y * ratio_span());
  return std::clamp((raised_ratio * (1 + share_offset) - share_offset) / (1 + raised_ratio), 0.0,
                    1.0);
}

/// Extrema of the series in the angle, from the widest angle to 90°.
double checked_x(const InterfacePlan& plan, std::size_t check) {
  return chebyshev_extremum(check * plan.angle_terms / (2 * (check_count - 1)), plan.angle_terms);
}

/// A clean surface at each share, then an incompressible one.
Job job_at(double angle, int degree, const std::vector<double>& shares, const Radii& radii) {
  Job job{{}, softening_per_radius * std::sin(angle), radii};
  for (const bool is_incompressible : {false, true}) {
    for (const double share : shares) {
      job.problems.push_back({.angle_deg = angle * 180 / std::numbers::pi,
                              .viscosity_ratio = share < 1 ? share / (1 - share) : HUGE_VAL,
                              .is_incompressible = is_incompressible,
                              .degree = degree});
    }
  }
  return job;
}

/// The checks, then the nodes. Only angles from 90° up are solved: the upper fluid gives the rest.
std::vector<Job> jobs_of(const InterfacePlan& plan) {
  std::vector<double> node_shares;
  std::vector<double> checked_shares;
  for (std::size_t j = 0; j <= plan.ratio_terms; ++j) {
    if (j < plan.ratio_terms) node_shares.push_back(share_at(chebyshev_node(j, plan.ratio_terms)));
    checked_shares.push_back(share_at(chebyshev_extremum(j, plan.ratio_terms)));
  }
  std::vector<Job> jobs;
  for (std::size_t i = 0; i < check_count; ++i) {
    const double angle = angle_at(plan, checked_x(plan, i));
    jobs.push_back(job_at(angle, plan.degree + 1, checked_shares, checked_radii()));
  }
  for (std::size_t i = 0; i < plan.angle_terms / 2; ++i) {
    const double angle = angle_at(plan, chebyshev_node(i, plan.angle_terms));
    jobs.push_back(job_at(angle, plan.degree, node_shares, radial_nodes()));
  }
  return jobs;
}

/// What the tables leave out of a row, so that they hold numbers of one size at any angle.
Row factors_at(const InterfacePlan& plan, double x, std::size_t size) {
  const double angle = angle_at(plan, x);
  Row factors(std::pow(std::cos(angle / 2), 4), size);
  factors[scalar::drag] = 1;
  factors[scalar::trim_angle] /= std::pow(std::sin(angle), 2);
  factors[scalar::deviation] = factors[scalar::trim_angle];
  for (std::size_t column = 0; column < size; ++column) factors[column] *= coefficient_unit(column);
  return factors;
}

std::vector<std::vector<Row>> interpolated(const InterfacePlan& plan, Solutions at_nodes,
                                           std::size_t surface) {
  const std::size_t angles = plan.angle_terms;
  const std::size_t ratios = plan.ratio_terms;
  std::vector<std::vector<Row>> in_ratio;
  for (std::size_t i = 0; i < angles; ++i) {
    std::vector<Row> rows;
    for (std::size_t j = 0; j < ratios; ++j) {
      // The lower fluid at (x, y) is the upper one at (-x, -y).
      const Row& row = i < angles / 2
                           ? at_nodes[i][surface * ratios + j].lower
                           : at_nodes[angles - 1 - i][(surface + 1) * ratios - 1 - j].upper;
      rows.emplace_back(to_radial_series(row) /
                        factors_at(plan, chebyshev_node(i, angles), row.size()));
    }
    in_ratio.push_back(interpolate(rows));
  }
  std::vector<std::vector<Row>> coefficients;
  for (std::size_t j = 0; j < ratios; ++j) {
    std::vector<Row> rows;
    for (const std::vector<Row>& series : in_ratio) rows.push_back(series[j]);
    for (Row& row : coefficients.emplace_back(interpolate(rows))) {
      for (double& value : row) value = std::round(value);
    }
  }
  return coefficients;
}

/// One fluid's row at the checked radii, as the tables give it.
Row tabulated(const InterfacePlan& plan, const SurfaceTable& table, double x, double y) {
  std::vector<Row> in_ratio;
  for (const std::vector<Row>& series : table.coefficients) {
    in_ratio.push_back(sum_series(series, x));
  }
  const Row row = sum_series(in_ratio, y);
  return to_values(row * factors_at(plan, x, row.size()), checked_radii());
}

/// The solution over 1 + λ. The drags add; the fluids push on the surface from opposite sides.
Row whole(const Row& lower, const Row& upper, double share) {
  Row row = (1 - share) * lower - share * upper;
  row[scalar::drag] = (1 - share) * lower[scalar::drag] + share * upper[scalar::drag];
  return row;
}

void accept(double& worst, const Row& errors, double allowed) {
  const double found = largest(errors);
  if (!(found <= allowed)) {
    throw std::runtime_error(
        fmt::format("for two fluids the fit is off by {:.1e}, more than {}", found, allowed));
  }
  worst = std::max(worst, found);
}

/// Most quantities pass through zero, so an error is relative to the quantity plus what each fluid
/// alone would give under a clean surface.
InterfaceErrors measured_errors(const InterfacePlan& plan, const SurfaceTable& table,
                                Solutions checks, std::size_t surface) {
  InterfaceErrors errors;
  const std::size_t shares = plan.ratio_terms + 1;
  for (std::size_t i = 0; i < check_count; ++i) {
    const double x = checked_x(plan, i);
    // The shares run from 1 down to 0.
    const Row lower_alone = std::abs(checks[i][shares - 1].lower);
    const Row upper_alone = std::abs(checks[i][0].upper);
    for (std::size_t j = 0; j < shares; ++j) {
      const double y = chebyshev_extremum(j, plan.ratio_terms);
      const double share = share_at(y);
      const Parts& parts = checks[i][surface * shares + j];
      const Row truth = whole(parts.lower, parts.upper, share);
      const Row found = whole(tabulated(plan, table, x, y), tabulated(plan, table, -x, -y), share);
      const Row error =
          (found - truth) / (std::abs(truth) + (1 - share) * lower_alone + share * upper_alone);
      accept(errors.drag, {found[scalar::drag] / truth[scalar::drag] - 1},
             plan.scalar_error_allowed);
      accept(errors.scalars, error[std::slice(0, scalar::count, 1)], plan.scalar_error_allowed);
      accept(errors.meniscus, error[std::slice(scalar::count, error.size() - scalar::count, 1)],
             plan.meniscus_error_allowed);
    }
  }
  return errors;
}

}  // namespace

double angle_span(const InterfacePlan& plan) {
  return std::log(std::tan(plan.widest_deg * std::numbers::pi / 360));
}

double ratio_span() { return std::log((1 + share_offset) / share_offset); }

InterfaceTables fit_interfaces(const InterfacePlan& plan) {
  const std::vector<Solution> solutions =
      solve_in_parallel(jobs_of(plan), "solving for two fluids");
  InterfaceTables tables;
  for (std::size_t surface = 0; surface < tables.size(); ++surface) {
    SurfaceTable& table = tables.at(surface);
    table.coefficients = interpolated(plan, Solutions{solutions}.subspan(check_count), surface);
    table.errors = measured_errors(plan, table, solutions, surface);
  }
  return tables;
}

}  // namespace capdip::gen
