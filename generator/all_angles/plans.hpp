// The plans of the committed tables.
#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include "generator/all_angles/fit.hpp"

namespace capdip::gen {

inline constexpr double half_degree = std::numbers::pi / 360;

/// For one fluid. The pieces shrink towards 0° and 180°, where the solution is singular.
inline constexpr std::array<double, 7> piece_ends_deg{5, 12, 30, 70, 120, 150, 170};

inline Plan plan_of_piece(std::size_t piece) {
  const double from = piece_ends_deg.at(piece);
  const double to = piece_ends_deg.at(piece + 1);
  const double allowed = to > 150 ? 1e-6 : 2e-8;
  return {.angle_deg = [=](double x) { return std::lerp(from, to, (1 + x) / 2); },
          .softening = [](double angle) { return std::pow(std::cos(angle * half_degree), 2); },
          .angle_terms = 16,
          .degree = 9,
          .scalar_error_allowed = allowed,
          .meniscus_error_allowed = allowed};
}

/// For two fluids, the softening over sin Θ. It lies between the sizes of the two caps.
inline constexpr double softening_per_radius = 1.6;

/// A column's coefficients are rounded to whole multiples of this. That makes the highest orders
/// zero, and fits all into 32 bits. The drag gets most digits, since inference magnifies its error.
constexpr double coefficient_unit(std::size_t column) {
  if (column == scalar::drag) return 1e-9;
  return column < scalar::count ? 4e-9 : 1e-8;
}

/// ln tan(Θ/2), which is this times x.
inline double angle_span(double widest_deg) { return std::log(std::tan(widest_deg * half_degree)); }

inline Row two_fluid_factors(double angle_deg, std::size_t size) {
  Row factors(std::pow(std::cos(angle_deg * half_degree), 4), size);
  factors[scalar::drag] = 1;
  factors[scalar::trim_angle] /= std::pow(std::sin(2 * angle_deg * half_degree), 2);
  factors[scalar::deviation] = factors[scalar::trim_angle];
  for (std::size_t column = 0; column < size; ++column) factors[column] *= coefficient_unit(column);
  return factors;
}

/// The runtime reads the terms in fours and in twos.
inline Plan plan_of_two_fluids(double widest_deg = piece_ends_deg.back()) {
  return {
      .angle_deg =
          [=](double x) { return std::atan(std::exp(x * angle_span(widest_deg))) / half_degree; },
      .softening =
          [](double angle) { return softening_per_radius * std::sin(2 * angle * half_degree); },
      .factors = two_fluid_factors,
      .angle_terms = 40,
      .ratio_terms = 28,
      .degree = 8,
      .scalar_error_allowed = 1e-6,
      .meniscus_error_allowed = 1e-5};
}

}  // namespace capdip::gen
