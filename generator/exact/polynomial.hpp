// Polynomials in w = cos θ with integer coefficients, which spare the paper's route its gcds.
#pragma once

#include <cln/integer_ring.h>
#include <cln/univpoly_integer.h>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

using Polynomial = cln::cl_UP_I;

Polynomial monomial(const Integer& coefficient, long power);

Integer coefficient_of(const Polynomial& polynomial, long power);

/// The polynomial Q in P_k^m(w) = (1 - w²)^(m/2) Q(w) / 2^k, for even m <= k.
Polynomial legendre_factor(long k, long m);

/// (1 - w²) p(w).
Polynomial times_sine_squared(const Polynomial& p);

}  // namespace capdip::gen
