// Successive parabolic interpolation finds where a costly function turns.
#pragma once

#include <capdip/detail/curve.hpp>
#include <cmath>
#include <utility>

namespace capdip::cases {

using detail::Sample;

/// Returns the vertex of the parabola through three samples.
inline Sample vertex_of(const Sample& a, const Sample& b, const Sample& c) {
  const double before = (b.value - a.value) / (b.x - a.x);
  const double curvature = ((c.value - b.value) / (c.x - b.x) - before) / (c.x - a.x);
  const double x = (a.x + b.x) / 2 - before / (2 * curvature);
  return {x, b.value - curvature * (x - b.x) * (x - b.x)};
}

/// Returns the sample nearest to the turn of a function that bends at most once from a to c, or b
/// if it does not turn there. The search stops once a step would gain less than `negligible`.
template <class Function>
Sample turn_between(const Function& function, Sample a, Sample b, Sample c, double negligible) {
  constexpr int most_steps = 8;
  for (int step = 0; step < most_steps; ++step) {
    const Sample vertex = vertex_of(a, b, c);
    const double gain = vertex.value - b.value;
    if (!(a.x < vertex.x && vertex.x < c.x && std::abs(gain) > negligible)) break;
    const Sample found{vertex.x, function(vertex.x)};
    if ((found.value - b.value) * gain > 0) {
      (found.x < b.x ? c : a) = std::exchange(b, found);
    } else {
      (found.x < b.x ? a : c) = found;
    }
  }
  return b;
}

}  // namespace capdip::cases
