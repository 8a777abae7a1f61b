// Past its first terms, the series is the trapezoidal rule for an integral over ν, and exact to
// e^-L. So is that rule in t, where ν = t + exp(u - e^-u) and u is linear in t.
#include "generator/verify/slip_sum.hpp"

#include <cln/float.h>

namespace capdip::gen {
namespace {

using Real = cln::cl_R;

/// L, with e^-L a thousandth of the last decimal.
constexpr long efolds = 76;
constexpr uintE working_digits = 45;

Real at(const RationalFunction& function, const Real& nu) {
  return evaluate(function.numerator(), nu) / evaluate(function.denominator(), nu);
}

/// π w_ν² for ν >= L, by Gauss's sum of ₂F₁(½, ½; ν + 3/2; 1).
Real central_value_times_pi(const Real& nu) {
  const Rational half = fraction(1, 2);
  const Real negligible = power(10, -static_cast<long>(working_digits));
  Real sum = 0;
  Real term = 1 / (nu + half);
  for (long k = 1; k <= efolds && term * nu > negligible; ++k) {
    sum = sum + term;
    term = term * (cln::square(k - half) / k) / (nu + k + half);
  }
  return sum;
}

}  // namespace

Rational sum_with_slip(const GeneralTerm& term, const Series& series) {
  const cln::float_format_t format = cln::float_format(working_digits);
  const Real pi = cln::pi(format);
  const Real step = pi * pi / efolds;
  const Real first = -cln::ln(cln::cl_float(Integer{efolds}, format));
  Real tail = 0;
  // The terms fall like 1/ν² or faster, so the rest beyond ν = e^L is negligible.
  for (long i = 1; first + i * step < efolds; ++i) {
    const Real damping = cln::exp(-(first + i * step));
    const Real spread = cln::exp(-damping) / damping;
    const Real nu = efolds + i + spread;
    tail = tail + (1 + step * spread * (1 + damping)) * at(series.weight, nu) * at(term.ratio, nu) *
                      central_value_times_pi(nu);
  }
  return cln::rational(partial_sum(term, series, efolds) + tail / pi);
}

}  // namespace capdip::gen
