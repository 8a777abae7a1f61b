// From a measured drag or diffusion coefficient to the contact angle.
#pragma once

#include <vector>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

/// In degrees. An end of the interval is NaN if there is no uncertainty, or if it lies beyond the
/// tables.
struct InferredAngle {
  double angle;
  double low;
  double high;
};

using Angles = std::vector<double>;

/// Every angle that gives the measurement, in rising order. There may be none.
Angles matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Throws, with the reason, unless there is exactly one.
double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Each with the interval around it in which the drag is within the uncertainty. Throws if there is
/// none.
std::vector<InferredAngle> infer_angles(const Inputs& inputs, const Case& given,
                                        Warnings& warnings);

}  // namespace capdip::cases
