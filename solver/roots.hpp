// These two searches serve the geometry of a floating sphere.
#pragma once

#include <cmath>
#include <numbers>
#include <utility>

namespace capdip::solver {

struct Evaluated {
  double x;
  double value;
};

/// Finds the root between two points of opposite sign, by Anderson and Björck's false position. It
/// stops at a step of less than `tolerance` times the root.
template <class Function>
double root_between(const Function& function, Evaluated older, Evaluated newer, double tolerance) {
  constexpr int most_steps = 100;
  for (int i = 0; i < most_steps && newer.value != 0; ++i) {
    const double x = std::lerp(older.x, newer.x, older.value / (older.value - newer.value));
    if (std::abs(x - newer.x) <= tolerance * std::abs(x)) return x;
    const double value = function(x);
    if ((value > 0) != (newer.value > 0))
      older = newer;
    else
      older.value *= value / newer.value < 1 ? 1 - value / newer.value : 0.5;
    newer = {x, value};
  }
  return newer.x;
}

/// Finds the one maximum between a and b, by golden sections.
template <class Function>
Evaluated maximum_between(const Function& function, double a, double b, double tolerance) {
  const auto section = [&](double from, double to) {
    const double x = std::lerp(from, to, 1 / std::numbers::phi);
    return Evaluated{x, function(x)};
  };
  Evaluated near_a = section(b, a);
  Evaluated near_b = section(a, b);
  while (std::abs(b - a) > tolerance) {
    if (near_a.value > near_b.value) {
      b = std::exchange(near_b, near_a).x;
      near_a = section(b, a);
    } else {
      a = std::exchange(near_a, near_b).x;
      near_b = section(a, b);
    }
  }
  return near_a;
}

}  // namespace capdip::solver
