// Inference varies one parameter of a case until one output meets its measurement.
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
  /// The case holds the value that was found. If there is none, the case is as it was given.
  Case completed;
  /// The value is NaN for a range that fits within the error bars, but nowhere exactly.
  double value;
  Interval interval = {};
  /// A film's viscosity has its own interval in SI units, since the error of a radius acts on both
  /// the drag and the unit of the Boussinesq number.
  double value_in_si = std::nan("");
  Interval interval_in_si = {};
};

/// Returns an estimate for each value that gives the measurement, and for each range that fits and
/// holds none, in rising order. `given` has an unknown, and an evaluator. Throws, with the reason,
/// if nothing fits.
std::vector<Estimate> infer(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Returns every contact angle that gives the measurement, in rising order. There may be none.
std::vector<double> matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Throws, with the reason, unless exactly one angle gives the measurement.
double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings);

}  // namespace capdip::cases
