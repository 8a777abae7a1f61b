#include "generator/all_angles/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "generator/all_angles/chebyshev.hpp"
#include "solver/parallel.hpp"
#include "solver/solution.hpp"

namespace capdip::gen {
namespace {

/// The part of either fluid, over its own viscosity. Both hold the drag over the sum of the two.
struct Parts {
  Row lower;
  Row upper;
};

/// At one angle: for each surface, and each share of the upper fluid.
using Solves = std::vector<std::vector<Parts>>;

Row row_of(const solver::Solution& solution, solver::Side side, double softening,
           const Radii& radii) {
  const solver::FluidMeniscus meniscus = solution.meniscus(side);
  const double b = std::sin(solution.problem().angle_deg * std::numbers::pi / 180);
  std::vector<double> row{solution.drag(), meniscus.torque(), meniscus.at(0).height / b,
                          meniscus.torque() / (b * b), meniscus.far_field()};
  const auto read = [&](double xi, bool is_slope) {
    const double softened = softening / (1 - xi);
    const double rho = std::sqrt(b * b + xi * softened);
    const solver::MeniscusPoint profile = meniscus.at(xi * softened / ((rho + b) * b));
    row.push_back((is_slope ? rho * profile.slope : profile.height) * rho * std::sqrt(softened));
  };
  for (const double xi : radii.height) read(xi, false);
  for (const double xi : radii.slope) read(xi, true);
  return {row.data(), row.size()};
}

/// The solution over 1 + λ. The drags add; the fluids push on the surface from opposite sides.
Row whole(const Parts& parts, double share) {
  if (share == 0) return parts.lower;
  Row row = (1 - share) * parts.lower - share * parts.upper;
  row[scalar::drag] = (1 - share) * parts.lower[scalar::drag] + share * parts.upper[scalar::drag];
  return row;
}

void accept(double& worst, const Row& errors, double allowed) {
  const double found = largest(errors);
  if (!(found <= allowed))
    throw std::runtime_error(fmt::format("the fit is off by {:.1e}, more than {}", found, allowed));
  worst = std::max(worst, found);
}

class Fitter {
 public:
  explicit Fitter(const Plan& plan)
      : plan_(plan),
        has_upper_(plan.ratio_terms > 1),
        nodes_(plan.angle_terms / (has_upper_ ? 2 : 1)),
        checks_(check_count),
        ends_(has_upper_ ? 1 : 2) {
    solver::for_each_index(nodes_.size() + checks_.size() + ends_.size(), [this](std::size_t i) {
      if (i < nodes_.size()) {
        nodes_[i] = solve(chebyshev_node(i, plan_.angle_terms), plan_.degree, false);
      } else if (i -= nodes_.size(); i < checks_.size()) {
        checks_[i] = solve(checked_x(i), plan_.degree + 1, true);
      } else {
        i -= checks_.size();
        ends_[i] = solve(checked_x(i * (check_count - 1)), plan_.degree, true);
      }
    });
  }

  [[nodiscard]] std::vector<Table> tables() const {
    std::vector<Table> all;
    for (std::size_t surface = 0; surface < nodes_[0].size(); ++surface) {
      Table& table = all.emplace_back(Table{interpolated(surface), {}});
      for (std::size_t i = 0; i < check_count; ++i) check(table, surface, i);
    }
    return all;
  }

 private:
  static constexpr std::size_t check_count = 7;

  /// Extrema of the series in the angle, over the part that is solved.
  [[nodiscard]] double checked_x(std::size_t check) const {
    return chebyshev_extremum(check * nodes_.size() / (check_count - 1), plan_.angle_terms);
  }

  /// The upper fluid's share at y.
  [[nodiscard]] double share_at(double y) const {
    const double raised = std::exp(y * ratio_span());
    const double share = (raised * (1 + share_offset) - share_offset) / (1 + raised);
    return has_upper_ ? std::clamp(share, 0.0, 1.0) : 0;
  }

  [[nodiscard]] Solves solve(double x, int degree, bool is_check) const {
    const double angle = plan_.angle_deg(x);
    const Radii radii = is_check ? checked_radii() : radial_nodes();
    const std::size_t terms = plan_.ratio_terms;
    Solves all(has_upper_ ? 2 : 1);
    for (std::size_t surface = 0; surface < all.size(); ++surface) {
      for (std::size_t j = 0; j < terms + (is_check && has_upper_ ? 1 : 0); ++j) {
        const double share =
            share_at(is_check ? chebyshev_extremum(j, terms) : chebyshev_node(j, terms));
        const solver::Solution solution{
            {.angle_deg = angle,
             .viscosity_ratio = share < 1 ? share / (1 - share) : HUGE_VAL,
             .is_incompressible = surface == 1,
             .degree = degree}};
        const auto row = [&](solver::Side side) {
          return row_of(solution, side, plan_.softening(angle), radii);
        };
        all[surface].push_back(
            {row(solver::Side::lower), has_upper_ ? row(solver::Side::upper) : Row{}});
      }
    }
    return all;
  }

  [[nodiscard]] Row factors_at(double x, std::size_t size) const {
    return plan_.factors != nullptr ? plan_.factors(plan_.angle_deg(x), size) : Row(1, size);
  }

  [[nodiscard]] std::vector<std::vector<Row>> interpolated(std::size_t surface) const {
    const std::size_t angles = plan_.angle_terms;
    const std::size_t ratios = plan_.ratio_terms;
    std::vector<std::vector<Row>> coefficients(ratios);
    for (std::size_t i = 0; i < angles; ++i) {
      std::vector<Row> rows;
      for (std::size_t j = 0; j < ratios; ++j) {
        const Row series = to_radial_series(
            i < nodes_.size() ? nodes_[i][surface][j].lower
                              : nodes_[angles - 1 - i][surface][ratios - 1 - j].upper);
        rows.emplace_back(series / factors_at(chebyshev_node(i, angles), series.size()));
      }
      for (std::size_t j = 0; const Row& row : interpolate(rows)) coefficients[j++].push_back(row);
    }
    for (std::vector<Row>& series : coefficients) {
      series = interpolate(series);
      if (plan_.factors == nullptr) continue;
      for (Row& row : series) row = row.apply([](double value) { return std::round(value); });
    }
    return coefficients;
  }

  /// One fluid's row at the checked radii, as the table gives it.
  [[nodiscard]] Row tabulated(const Table& table, double x, double y) const {
    std::vector<Row> in_ratio;
    for (const std::vector<Row>& series : table.coefficients)
      in_ratio.push_back(sum_series(series, x));
    const Row row = sum_series(in_ratio, y);
    return to_values(row * factors_at(x, row.size()), checked_radii());
  }

  /// With two fluids most quantities pass through zero. So an error is then relative to the
  /// quantity plus what each fluid alone would give under a clean surface.
  void check(Table& table, std::size_t surface, std::size_t i) const {
    const double x = checked_x(i);
    const std::vector<Parts>& clean = checks_[i][0];
    for (std::size_t j = 0; j < clean.size(); ++j) {
      const double y = chebyshev_extremum(j, plan_.ratio_terms);
      const double share = share_at(y);
      const Row truth = whole(checks_[i][surface][j], share);
      Row scale = std::abs(truth);
      // The shares run from 1 down to 0.
      if (has_upper_)
        scale += (1 - share) * std::abs(clean.back().lower) + share * std::abs(clean.front().upper);
      scale[scalar::drag] = truth[scalar::drag];
      const auto error_of = [&](const Parts& parts) -> Row {
        return (whole(parts, share) - truth) / scale;
      };
      const Row error = error_of({tabulated(table, x, y), tabulated(table, -x, -y)});
      Errors& errors = table.errors;
      accept(errors.drag, {error[scalar::drag]}, plan_.scalar_error_allowed);
      accept(errors.scalars, error[std::slice(0, scalar::count, 1)], plan_.scalar_error_allowed);
      accept(errors.meniscus, error[std::slice(scalar::count, error.size() - scalar::count, 1)],
             plan_.meniscus_error_allowed);
      if (const std::size_t end = i / (check_count - 1);
          i % (check_count - 1) == 0 && end < ends_.size())
        accept(errors.convergence, error_of(ends_[end][surface][j]), plan_.meniscus_error_allowed);
    }
  }

  const Plan& plan_;
  bool has_upper_;
  std::vector<Solves> nodes_;
  std::vector<Solves> checks_;
  std::vector<Solves> ends_;
};

}  // namespace

double ratio_span() { return std::log((1 + share_offset) / share_offset); }

std::vector<Table> fit_tables(const Plan& plan) { return Fitter{plan}.tables(); }

}  // namespace capdip::gen
