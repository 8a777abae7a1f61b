// The vector kernels, which know numbers and no models.
#pragma once

#include <array>
#include <capdip/derived/all_angles.hpp>
#include <capdip/detail/model.hpp>
#include <cstddef>
#include <span>

namespace capdip::detail {

/// The value of each is the power of ρ by which it falls.
enum class Field { height = 2, slope = 3, stress = 4 };

/// `out` may be one of the others.
struct Points {
  const double* y;
  const double* z;
  double* out;
  std::size_t count;
};

/// cos ϑ [(constant + linear · F(m)/m) / ρ^decay + off_plane / ρ^(decay-1)], F as in series.hpp.
struct SeriesField {
  Field field;
  double constant;
  double linear;
  double off_plane;
  /// The coefficients of F(m)/m, or none for the whole series.
  std::span<const double> terms;
  /// Of the whole series.
  double slip;
};

/// cos ϑ [polynomial(w) / √D + off_plane] / ρ^(decay-1), with D and w as in the cap's tables.
struct CapField {
  Field field;
  /// The height uses fewer coefficients.
  std::array<double, derived::cap_slope[0].size()> polynomial;
  double off_plane;
  double contact_radius;
  double softening;
};

/// The smallest ρ² that counts as outside a contact line of this radius.
inline double inner_edge(double radius) {
  return radius * radius * (1 - 2 * rounding_allowance<double>());
}

void evaluate(const SeriesField& series, const Points& points);
void evaluate(const CapField& cap, const Points& points);

/// out = z · cos y, with y in degrees and exact zeros at right angles. It is NaN for an angle past
/// 1e15, from which whole turns cannot be taken exactly.
void times_cosine_of_degrees(const Points& points);

}  // namespace capdip::detail
