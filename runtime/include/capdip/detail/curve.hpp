// The root finder: where a smooth function of one variable is zero.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace capdip::detail {

struct Sample {
  double x;
  double value;
};

/// The zero between two samples of opposite sign, to the last bit or until a value is negligible.
/// By Chandrupatla's method: inverse quadratic interpolation where that is safe, and else
/// bisection.
template <class Function>
double zero_between(const Function& function, Sample a, Sample b, double negligible) {
  constexpr int most_steps = 100;
  double share = a.value / (a.value - b.value);
  for (int step = 0; step < most_steps; ++step) {
    const double resolution = std::numeric_limits<double>::epsilon() * std::abs(a.x);
    const double margin = resolution / std::abs(b.x - a.x);
    if (!(margin < 0.5)) break;
    const double x = a.x + std::clamp(share, margin, 1 - margin) * (b.x - a.x);
    // a is the newest sample, b is across the zero from it, and c has just been dropped.
    Sample c = std::exchange(a, Sample{x, function(x)});
    if (std::abs(a.value) <= negligible) break;
    if ((a.value > 0) != (c.value > 0)) std::swap(b, c);
    const double along = (a.x - b.x) / (c.x - b.x);
    const double up = (a.value - b.value) / (c.value - b.value);
    const bool is_safe = up * up < along && (1 - up) * (1 - up) < 1 - along;
    share = !is_safe ? 0.5
                     : a.value / (c.value - b.value) *
                           ((c.x - a.x) / (b.x - a.x) * b.value / (c.value - a.value) -
                            c.value / (b.value - a.value));
  }
  return std::abs(a.value) < std::abs(b.value) ? a.x : b.x;
}

/// The points from `first` to `last`, both included, between which a function does not turn. For
/// contact angles the default steps are half a degree, and two turns within one of them enclose
/// less than the error of the drag.
template <class Function>
std::vector<double> turning_points(const Function& function, double first, double last,
                                   int steps = 320) {
  const double step = (last - first) / steps;
  const double nudge = step / 500;
  const auto rise = [&](double x) {
    return function((std::min)(x + nudge, last)) - function((std::max)(x - nudge, first));
  };
  std::vector<double> turns{first};
  Sample before{first, rise(first)};
  for (int i = 1; i <= steps; ++i) {
    const Sample after{first + i * step, rise(first + i * step)};
    if ((before.value > 0) != (after.value > 0)) {
      const double turn = zero_between(rise, before, after, 0);
      if (first < turn && turn < last) turns.push_back(turn);
    }
    before = after;
  }
  turns.push_back(last);
  return turns;
}

struct Accuracy {
  /// Of the function's values. A turning point whose value is within this is a zero.
  double error = 0;
  /// A zero is good enough once its value is this small, for a function whose values are costly.
  double tolerance = 0;
};

/// All zeros, in rising order, of a function that turns only at `turns`.
template <class Function>
std::vector<double> zeros_of(const Function& function, const std::vector<double>& turns,
                             const Accuracy& accuracy) {
  std::vector<double> zeros;
  Sample before{};
  for (const double turn : turns) {
    Sample after{turn, function(turn)};
    if (std::abs(after.value) <= accuracy.error) {
      zeros.push_back(turn);
      after.value = 0;
    } else if (before.value * after.value < 0) {
      zeros.push_back(zero_between(function, before, after, accuracy.tolerance));
    }
    before = after;
  }
  return zeros;
}

}  // namespace capdip::detail
