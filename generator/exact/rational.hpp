// Exact integers and rationals, and their conversions.
#pragma once

#include <cln/integer.h>
#include <cln/rational.h>
#include <cln/real.h>

#include <string>

namespace capdip::gen {

using Integer = cln::cl_I;
using Rational = cln::cl_RA;

inline Rational fraction(const Integer& numerator, const Integer& denominator) {
  return Rational{numerator} / Rational{denominator};
}

inline Integer power_of_two(long exponent) { return cln::ash(1, exponent); }

inline Rational power(const Rational& base, long exponent) {
  return cln::expt(base, Integer{exponent});
}

/// (-1)^n.
inline long alternating_sign(long n) { return n % 2 == 0 ? 1 : -1; }

Integer factorial(long n);
Integer binomial(long n, long k);

/// About the number of decimal digits in "p/q", and none for zero.
double digits_of(const Rational& value);

/// "p/q" in lowest terms, or an integer.
std::string to_string(const Rational& value);

/// Returns the value rounded to this many places after the point.
std::string to_decimal(const cln::cl_R& value, long places);

/// The nearest double, ties to even, subnormal results included.
double nearest_double(const cln::cl_R& value);

}  // namespace capdip::gen
