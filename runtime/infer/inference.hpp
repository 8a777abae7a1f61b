// Varies one parameter of a case until one output meets its measurement.
#pragma once

#include <cmath>
#include <vector>

#include "runtime/infer/unknowns.hpp"

namespace capdip::cases {

/// An end is NaN if there is no uncertainty, or if it lies beyond the model's range.
struct Interval {
  double low = std::nan("");
  double high = std::nan("");
};

struct Estimate {
  /// With the value. If that is missing, it is the case as given.
  Case completed;
  /// NaN for a range that fits within the error bars, but nowhere exactly.
  double value;
  Interval interval = {};
  /// The same in SI units, if the unknown has such a form. It is not the other in another unit,
  /// since the error of a radius acts on both the drag and that unit.
  double value_in_si = std::nan("");
  Interval interval_in_si = {};
};

/// One for each value that gives the measurement, and for each range that fits and holds none, in
/// rising order. `given` has an unknown, and an evaluator. Throws, with the reason, if nothing
/// fits.
std::vector<Estimate> infer(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Every contact angle that gives the measurement, in rising order. There may be none.
std::vector<double> matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Throws, with the reason, unless there is exactly one.
double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings);

}  // namespace capdip::cases
