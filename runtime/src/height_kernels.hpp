// The kernels for heights, which are most of what is asked for and so have forms of their own.
#pragma once

#include <cstddef>

#include "kernels.hpp"

namespace capdip::detail {

/// Ca cos ϑ [(stokes + epsilon · F(m)/m) / ρ² + off_plane / ρ], for the whole series F.
struct SeriesHeight {
  double capillary_number;
  double stokes;
  double epsilon;
  double off_plane;
};

/// Azimuths are in degrees.
struct PolarPoints {
  const double* rho;
  const double* azimuth;
  double* out;
  std::size_t count;
};

void evaluate_heights(const SeriesHeight& height, const Points& points);
void evaluate_heights(const CapProfile& height, const Points& points);
void evaluate_heights(const SeriesHeight& height, const PolarPoints& points);
void evaluate_heights(const CapProfile& height, const PolarPoints& points);

/// With the cosine of each point's angle, in degrees, in place of `epsilon`. An angle that is not
/// strictly between 0 and 180 gives NaN.
void evaluate_heights(const SeriesHeight& height, const PolarPoints& points, const double* angles);

}  // namespace capdip::detail
