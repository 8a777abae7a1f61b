#include "generator/symbolic/rational_function.hpp"

namespace capdip::gen {

Rational content(const Coefficients& polynomial) {
  Integer above = 0;
  Integer below = 1;
  for (const Rational& coefficient : polynomial) {
    above = cln::gcd(above, cln::numerator(coefficient));
    below = cln::lcm(below, cln::denominator(coefficient));
  }
  return fraction(polynomial.back() < 0 ? -above : above, below);
}

Coefficients scaled(Coefficients polynomial, const Rational& factor) {
  for (Rational& coefficient : polynomial) coefficient = coefficient * factor;
  return polynomial;
}

RationalFunction::RationalFunction(const Coefficients& numerator, const Coefficients& denominator) {
  const Rational ratio = content(numerator) / content(denominator);
  const Rational scale = cln::denominator(ratio) / content(denominator);
  numerator_ = scaled(numerator, scale);
  denominator_ = scaled(denominator, scale);
}

}  // namespace capdip::gen
