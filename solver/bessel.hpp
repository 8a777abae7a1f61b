// Not every standard library has the modified Bessel functions, so the two that we need are here.
#pragma once

#include <cmath>

namespace capdip::solver {

struct BesselK {
  double k0;
  double k1;
};

/// K_ν(x) is the integral of exp(-x cosh t) cosh νt over t > 0, for which the trapezoidal rule
/// converges exponentially. The argument must be positive.
inline BesselK bessel_k(double x) {
  constexpr double underflow = 750;
  constexpr double negligible_exponent = 45;
  if (x > underflow) return {0, 0};
  // The integrand narrows as x grows, and the step must follow it to keep every digit.
  const double step = 0.25 / std::sqrt(1 + x / 8);
  BesselK sum{0.5, 0.5};
  for (int i = 1;; ++i) {
    const double cosh = std::cosh(i * step);
    if (!(x * (cosh - 1) < negligible_exponent)) break;
    const double term = std::exp(-x * (cosh - 1));
    sum = {sum.k0 + term, sum.k1 + term * cosh};
  }
  const double factor = step * std::exp(-x);
  return {factor * sum.k0, factor * sum.k1};
}

}  // namespace capdip::solver
