// The passage from GiNaC's expressions, whose term order varies between runs, to canonical values.
#pragma once

#include <ginac/ginac.h>

#include <utility>
#include <vector>

#include "generator/exact/exact_number.hpp"
#include "generator/symbolic/rational_function.hpp"

namespace capdip::gen {

using GiNaC::ex;
using GiNaC::symbol;

inline ex to_expression(const Rational& value) { return GiNaC::numeric{value}; }

/// Throws unless `value` simplifies to a rational.
Rational to_rational(const ex& value);

/// Throws unless `value` is a polynomial in π with rational coefficients.
ExactNumber to_exact_number(const ex& value);

Coefficients coefficients_in(const ex& polynomial, const symbol& variable);

RationalFunction to_rational_function(const ex& value, const symbol& variable);
ex to_expression(const RationalFunction& function, const symbol& variable);

/// The constants c_i for which target = Σ c_i basis_i holds identically in `variable`, or nothing
/// if there are none. All are rational functions of `variable`.
std::vector<ex> match_identically(const ex& target, const std::vector<ex>& basis,
                                  const symbol& variable);

}  // namespace capdip::gen
