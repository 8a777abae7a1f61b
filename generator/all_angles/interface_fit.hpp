// Chebyshev tables for two fluids and either surface, in the contact angle and the viscosity ratio.
// emit/templates/interfaces.hpp.in states their form.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "generator/all_angles/row.hpp"

namespace capdip::gen {

/// The defaults are those of the committed tables.
struct InterfacePlan {
  /// The tables run from 180° less this angle up to it.
  double widest_deg = 170;
  /// Multiples of four and of two, which is how the runtime reads them.
  std::size_t angle_terms = 40;
  std::size_t ratio_terms = 28;
  /// Of the elements; the checks use one more.
  int degree = 8;
  double scalar_error_allowed = 1e-6;
  double meniscus_error_allowed = 1e-5;
};

/// The solution has poles at negative λ, which come close to 0 and ∞ at extreme angles. A
/// logarithm of the shares, each raised by this much, keeps them away from the range.
inline constexpr double share_offset = 0.02;

/// The softening of row.hpp, over sin Θ. It lies between the sizes of the two caps.
inline constexpr double softening_per_radius = 1.6;

/// A column's coefficients are rounded to whole multiples of this. That makes the highest orders
/// zero, and fits all into 32 bits. The drag gets most digits, since inference magnifies its error.
constexpr double coefficient_unit(std::size_t column) {
  if (column == scalar::drag) return 1e-9;
  return column < scalar::count ? 4e-9 : 1e-8;
}

/// The largest errors of the rounded tables against finer solves between the nodes.
struct InterfaceErrors {
  double drag = 0;
  double scalars = 0;
  double meniscus = 0;
};

struct SurfaceTable {
  /// For each order in the ratio and each in the angle, a row of scalars and radial series, as
  /// multiples of their units.
  std::vector<std::vector<Row>> coefficients;
  InterfaceErrors errors;
};

/// For a clean surface, then for an incompressible one.
using InterfaceTables = std::array<SurfaceTable, 2>;

/// ln tan(Θ/2) at the widest angle.
double angle_span(const InterfacePlan& plan);

/// The logarithm of the raised shares' ratio, as λ → ∞.
double ratio_span();

/// Throws if the tables miss an error that the plan allows.
InterfaceTables fit_interfaces(const InterfacePlan& plan);

}  // namespace capdip::gen
