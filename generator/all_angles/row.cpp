#include "generator/all_angles/row.hpp"

#include <algorithm>
#include <cmath>

#include "generator/all_angles/chebyshev.hpp"

namespace capdip::gen {
namespace {

// Each series is in 2 ξ^(1/root) - 1.
constexpr double height_root = 2;
constexpr double slope_root = 4;

double xi_at(double x, double root) { return std::pow((1 + x) / 2, root); }
double variable_at(double xi, double root) { return 2 * std::pow(xi, 1 / root) - 1; }

std::vector<double> part(const Row& row, std::size_t start, std::size_t count) {
  return {&row[start], &row[start] + count};
}

Row joined(const Row& scalars, const std::vector<double>& height,
           const std::vector<double>& slope) {
  Row row(scalar::count + height.size() + slope.size());
  double* next = std::copy_n(&scalars[0], scalar::count, &row[0]);
  next = std::copy(height.begin(), height.end(), next);
  std::copy(slope.begin(), slope.end(), next);
  return row;
}

}  // namespace

Radii radial_nodes() {
  const auto nodes = [](std::size_t count, double root) {
    std::vector<double> xi(count);
    for (std::size_t i = 0; i < count; ++i) xi[i] = xi_at(chebyshev_node(i, count), root);
    return xi;
  };
  return {nodes(height_terms, height_root), nodes(slope_terms, slope_root)};
}

Radii checked_radii() {
  // Several to each wave of the longest series. Extremum 0 is left out: it is ρ = ∞.
  constexpr std::size_t count = 300;
  std::vector<double> xi;
  for (std::size_t i = 1; i <= count; ++i) {
    xi.push_back(xi_at(chebyshev_extremum(i, count), slope_root));
  }
  return {xi, xi};
}

Row to_radial_series(const Row& values) {
  return joined(values, interpolate(part(values, scalar::count, height_terms)),
                interpolate(part(values, scalar::count + height_terms, slope_terms)));
}

Row to_values(const Row& series, const Radii& radii) {
  const auto values = [](const Chebyshev& radial, std::vector<double> places, double root) {
    for (double& place : places) place = sum_series(radial, variable_at(place, root));
    return places;
  };
  return joined(
      series, values(part(series, scalar::count, height_terms), radii.height, height_root),
      values(part(series, scalar::count + height_terms, slope_terms), radii.slope, slope_root));
}

double largest(const Row& errors) {
  double worst = 0;
  for (const double error : errors) {
    if (std::isnan(error)) return error;
    worst = std::max(worst, std::abs(error));
  }
  return worst;
}

}  // namespace capdip::gen
