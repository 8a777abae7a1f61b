// The kernels for points in polar form.
#pragma once

#include <cstddef>

#include "height_kernels.hpp"

namespace capdip::detail {

/// Azimuths are in degrees.
struct PolarPoints {
  const double* rho;
  const double* azimuth;
  double* out;
  std::size_t count;
};

void evaluate_heights(const SeriesHeight& height, const PolarPoints& points);
void evaluate_heights(const CapProfile& height, const PolarPoints& points);

/// With the cosine of each point's angle, in degrees, in place of `epsilon`. An angle that is not
/// strictly between 0 and 180 gives NaN.
void evaluate_heights(const SeriesHeight& height, const PolarPoints& points, const double* angles);

/// out = z · cos y, with y in degrees and exact zeros at right angles.
void times_cosine_of_degrees(const Points& points);

}  // namespace capdip::detail
