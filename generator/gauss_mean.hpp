// The complete elliptic integrals, for any floating type. The generator uses this header and
// emits it as it stands, so that the runtime has the same.
#pragma once

#include <cmath>

namespace capdip::derived {

template <class Real>
struct GaussMean {
  /// π / (2K).
  Real value;
  /// 1 - E/K.
  Real deficit;
};

/// The arithmetic-geometric mean of 1 and √complement, to a relative `roundoff`. The parameter m
/// and its complement 1 - m > 0 are both given, since either may be too small to get from the
/// other.
template <class Real>
GaussMean<Real> gauss_mean(const Real& parameter, const Real& complement, const Real& roundoff) {
  using std::sqrt;
  // Each step doubles the digits, so no type needs this many.
  constexpr int most_steps = 64;
  GaussMean<Real> mean{1, parameter / 2};
  Real geometric = sqrt(complement);
  Real squared_gap = parameter;
  Real weight = 1;
  for (int step = 0; step < most_steps && 4 * weight * squared_gap > roundoff * mean.deficit;
       ++step) {
    const Real arithmetic = (mean.value + geometric) / 2;
    geometric = sqrt(mean.value * geometric);
    mean.value = arithmetic;
    squared_gap = squared_gap * squared_gap / (16 * arithmetic * arithmetic);
    mean.deficit = mean.deficit + weight * squared_gap;
    weight = 2 * weight;
  }
  mean.value = (mean.value + geometric) / 2;
  return mean;
}

}  // namespace capdip::derived
