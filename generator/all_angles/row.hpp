// A solution as one row of numbers: the scalars, then the height, then the slope.
//
// With b = sin Θ, D = ρ² - b² + softening and ξ = (ρ² - b²) / D, the meniscus is tabulated as
//
//     height: ρ √D g   in 2 ξ^(1/2) - 1,        slope: ρ² √D dg/dρ   in 2 ξ^(1/4) - 1.
//
// The factors remove the decay, and the roots smooth the corner's fractional powers.
#pragma once

#include <cstddef>
#include <valarray>
#include <vector>

namespace capdip::gen {

using Row = std::valarray<double>;

/// The places of the scalars in a row.
namespace scalar {
enum : std::size_t { drag, torque, trim_angle, deviation, far_field, count };
}

/// The values of ξ at which a row holds the meniscus.
struct Radii {
  std::vector<double> height;
  std::vector<double> slope;
};

/// The lengths of the two radial series. All tables have the same, and so share their kernels.
inline constexpr std::size_t height_terms = 20;
inline constexpr std::size_t slope_terms = 32;

Radii radial_nodes();

/// Where errors are measured: from the contact line itself to far away.
Radii checked_radii();

/// From values at the radial nodes to radial series. The scalars stay.
Row to_radial_series(const Row& values);

/// From radial series to values at `radii`. The scalars stay.
Row to_values(const Row& series, const Radii& radii);

/// The largest magnitude, or NaN if there is one.
double largest(const Row& errors);

}  // namespace capdip::gen
