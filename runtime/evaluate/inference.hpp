// From a measured drag or diffusion coefficient to the one parameter that is unknown.
#pragma once

#include <cmath>
#include <vector>

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

/// An end is NaN if there is no uncertainty, or if it lies beyond the model's range.
struct Interval {
  double low = std::nan("");
  double high = std::nan("");
};

struct Estimate {
  /// With the value that gives the measurement. If only a limit is known, it is the case as given.
  Case completed;
  Interval interval = {};
  /// For a film in a known liquid, in Pa·s·m. It is not the other in another unit, since the errors
  /// of the radius and of the liquid's viscosity act on both the drag and that unit.
  Interval of_surface_viscosity = {};
};

/// Each value that gives the measurement, in rising order, with the interval around it in which the
/// drag is within the error bars. Throws, with the reason, if there is none.
std::vector<Estimate> infer(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Every contact angle that gives the measurement, in rising order. There may be none.
std::vector<double> matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Throws, with the reason, unless there is exactly one.
double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings);

}  // namespace capdip::cases
