#include "generator/symbolic/theory.hpp"

namespace capdip::gen {

SlipPolynomial to_slip_polynomial(const ex& polynomial) {
  const ex expanded = polynomial.expand();
  SlipPolynomial rows;
  for (int power = 0; power <= expanded.degree(slip_symbol()); ++power) {
    rows.push_back(coefficients_in(expanded.coeff(slip_symbol(), power), nu_symbol()));
  }
  return rows;
}

Rational content(const SlipPolynomial& polynomial) {
  Coefficients all;
  for (const Coefficients& row : polynomial) all.insert(all.end(), row.begin(), row.end());
  return content(all);
}

SlipFunction to_slip_function(const ex& value) {
  const ex parts = value.numer_denom();
  const Rational below = content(to_slip_polynomial(parts.op(1)));
  const Rational ratio = content(to_slip_polynomial(parts.op(0))) / below;
  const ex scale = to_expression(cln::denominator(ratio) / below);
  return {to_slip_polynomial(scale * parts.op(0)), to_slip_polynomial(scale * parts.op(1))};
}

}  // namespace capdip::gen
