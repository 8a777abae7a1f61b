// Fits Chebyshev series to the solver, in the contact angle and the viscosity ratio. The templates
// all_angles.hpp.in and interfaces.hpp.in state the form of each table.
#pragma once

#include <functional>
#include <vector>

#include "generator/all_angles/row.hpp"

namespace capdip::gen {

/// Its variables x and y run from -1 to 1.
struct Plan {
  std::function<double(double x)> angle_deg;
  /// That of row.hpp, for an angle in degrees.
  double (*softening)(double angle_deg);
  /// What the table leaves out of a row at an angle, so that it holds numbers of one size.
  Row (*factors)(double angle_deg, std::size_t size) = nullptr;
  std::size_t angle_terms;
  /// With one term there is one clean fluid. With more there are two fluids and either surface, and
  /// the angles are symmetric about 90°, since the upper fluid at x is the lower one at -x.
  std::size_t ratio_terms = 1;
  /// Of the elements; the checks use one more.
  int degree;
  double scalar_error_allowed;
  double meniscus_error_allowed;
};

/// The largest errors against finer solves, between the nodes and at the ends.
struct Errors {
  double drag = 0;
  double scalars = 0;
  double meniscus = 0;
  /// The largest change between the two degrees of the elements, at the ends.
  double convergence = 0;
};

struct Table {
  /// For each order in the ratio and each in the angle, a row of scalars and radial series. With
  /// `factors`, they are whole multiples of those.
  std::vector<std::vector<Row>> coefficients;
  Errors errors;
};

/// One for each surface. Throws if a table misses an error that the plan allows.
std::vector<Table> fit_tables(const Plan& plan);

/// The solution has poles at negative λ, which come close to 0 and ∞ at extreme angles. So y is a
/// logarithm of the fluids' shares, each raised by this much.
inline constexpr double share_offset = 0.02;

/// That logarithm as λ → ∞.
double ratio_span();

}  // namespace capdip::gen
