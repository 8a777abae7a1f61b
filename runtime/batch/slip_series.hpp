// The first-order model with slip, whose series have no closed form to fit in advance.
#pragma once

#include "kernels.hpp"

namespace capdip::detail {

/// F is the series for this slip length, cut after as many terms as `series` has, if it has any.
/// Each point has its own polynomial, so this goes point by point.
void evaluate_with_slip(const SeriesField& series, double slip, const Points& points);

}  // namespace capdip::detail
