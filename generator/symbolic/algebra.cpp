#include "generator/symbolic/algebra.hpp"

#include <stdexcept>

namespace capdip::gen {

Rational to_rational(const ex& value) {
  const ex number = value.normal();
  if (!number.info(GiNaC::info_flags::rational)) {
    throw std::logic_error("an expression that should be a rational number is not");
  }
  return cln::the<Rational>(GiNaC::ex_to<GiNaC::numeric>(number).to_cl_N());
}

ExactNumber to_exact_number(const ex& value) {
  const ex expanded = value.expand();
  ExactNumber sum;
  for (int power = expanded.degree(GiNaC::Pi); power >= expanded.ldegree(GiNaC::Pi); --power) {
    sum = sum + ExactNumber{to_rational(expanded.coeff(GiNaC::Pi, power)), 1, 2L * power};
  }
  return sum;
}

Coefficients coefficients_in(const ex& polynomial, const symbol& variable) {
  const ex expanded = polynomial.expand();
  Coefficients coefficients;
  for (int power = 0; power <= expanded.degree(variable); ++power) {
    coefficients.push_back(to_rational(expanded.coeff(variable, power)));
  }
  return coefficients;
}

RationalFunction to_rational_function(const ex& value, const symbol& variable) {
  const ex parts = value.numer_denom();
  return {coefficients_in(parts.op(0), variable), coefficients_in(parts.op(1), variable)};
}

ex to_expression(const RationalFunction& function, const symbol& variable) {
  const auto polynomial = [&variable](const Coefficients& coefficients) {
    ex sum = 0;
    for (std::size_t power = 0; power < coefficients.size(); ++power) {
      sum += to_expression(coefficients[power]) * GiNaC::pow(variable, power);
    }
    return sum;
  };
  return polynomial(function.numerator()) / polynomial(function.denominator());
}

std::vector<ex> match_identically(const ex& target, const std::vector<ex>& basis,
                                  const symbol& variable) {
  ex common = target.denom();
  for (const ex& element : basis) common = GiNaC::lcm(common.expand(), element.denom().expand());
  GiNaC::lst unknowns;
  ex residual = (target * common).normal();
  for (const ex& element : basis) {
    const symbol unknown;
    unknowns.append(unknown);
    residual -= unknown * (element * common).normal();
  }
  residual = residual.expand();
  GiNaC::lst equations;
  for (int power = 0; power <= residual.degree(variable); ++power) {
    equations.append(residual.coeff(variable, power) == 0);
  }
  std::vector<ex> constants;
  for (const ex& solved : GiNaC::lsolve(equations, unknowns)) constants.push_back(solved.rhs());
  return constants;
}

}  // namespace capdip::gen
