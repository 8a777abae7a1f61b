// The kernels for heights, which are most of what is asked for and so have forms of their own.
#pragma once

#include "kernels.hpp"

namespace capdip::detail {

/// Ca cos ϑ [(stokes + epsilon · F(m)/m) / ρ² + off_plane / ρ], for the whole series F.
struct SeriesHeight {
  double capillary_number;
  double stokes;
  double epsilon;
  double off_plane;
};

void evaluate_heights(const SeriesHeight& height, const Points& points);
void evaluate_heights(const CapProfile& height, const Points& points);

}  // namespace capdip::detail
