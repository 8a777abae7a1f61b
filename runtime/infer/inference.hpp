// Inference varies one parameter of a case until one output meets its measurement.
#pragma once

#include <cmath>
#include <vector>

#include "runtime/infer/trial.hpp"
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
  /// These two describe a fit to all rows of a table.
  long rows = 1;
  double chi_square = std::nan("");
};

/// Returns the trial of a case with an unknown. It refuses, before any solve, a question that has
/// no answer.
Trial checked_trial(const Inputs& inputs, const Case& given, const Names& names);

/// Returns the unknown's unit in SI units, or NaN if it has none there or the case lacks the
/// scales.
double si_unit(const Unknown& unknown, const Trial& trial);
/// That unit depends on these inputs.
inline constexpr ParameterSet of_si_unit{radius, diameter, viscosity, density};

/// Returns an estimate for each value that gives the measurement, and for each range that fits and
/// holds none, in rising order. `given` has an unknown, and an evaluator. Throws, with the reason,
/// if nothing fits.
std::vector<Estimate> infer(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Returns every contact angle that gives the measurement, in rising order. There may be none.
std::vector<double> matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings);

/// Throws, with the reason, unless exactly one angle gives the measurement.
double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings);

}  // namespace capdip::cases
