#pragma once

#include <vector>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

/// A polynomial, lowest power first.
using Coefficients = std::vector<Rational>;

template <class Coefficient, class Number>
Number evaluate(const std::vector<Coefficient>& polynomial, const Number& at) {
  Number sum = 0;
  for (std::size_t i = polynomial.size(); i-- > 0;) sum = sum * at + polynomial[i];
  return sum;
}

/// The factor whose removal leaves coprime integers, the last of them positive.
Rational content(const Coefficients& polynomial);

Coefficients scaled(Coefficients polynomial, const Rational& factor);

/// A ratio of polynomials, held with the smallest integers and a denominator that ends positive.
class RationalFunction {
 public:
  RationalFunction(const Coefficients& numerator, const Coefficients& denominator);

  [[nodiscard]] const Coefficients& numerator() const { return numerator_; }
  [[nodiscard]] const Coefficients& denominator() const { return denominator_; }

  Rational operator()(const Rational& at) const {
    return evaluate(numerator_, at) / evaluate(denominator_, at);
  }

 private:
  Coefficients numerator_;
  Coefficients denominator_;
};

}  // namespace capdip::gen
