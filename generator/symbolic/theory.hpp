// The results of the general route as expressions, so that the slip length can stay a symbol.
#pragma once

#include "generator/symbolic/fields.hpp"
#include "generator/symbolic/general_term.hpp"

namespace capdip::gen {

const symbol& nu_symbol();
/// ℓ, in radii.
const symbol& slip_symbol();

/// τ_ν = stokes · δ_ν1 + ε · ratio · w_ν², and the drag is 3π μ U a (drag + ε · drag_slope).
struct Theory {
  ex stokes;
  ex ratio;
  ex drag;
  ex drag_slope;
};

/// `slip` is a rational number or slip_symbol().
Theory derive_theory(const ex& slip);

/// The case ℓ = `slip` of a theory.
GeneralTerm general_term_of(const Theory& theory, const Rational& slip);

/// A polynomial in ℓ, lowest power first, whose coefficients are polynomials in ν.
using SlipPolynomial = std::vector<Coefficients>;

SlipPolynomial to_slip_polynomial(const ex& polynomial);

/// The factor whose removal leaves coprime integers, the last of them positive.
Rational content(const SlipPolynomial& polynomial);

/// With the smallest integers, and a denominator that ends positive.
struct SlipFunction {
  SlipPolynomial numerator;
  SlipPolynomial denominator;
};

SlipFunction to_slip_function(const ex& value);

/// The amplitudes over w_ν of the harmonics of order ε, as LambAmplitudes describes them.
struct Harmonics {
  ex pressure;
  ex potential;
  ex swirl;
};

Harmonics derive_harmonics(const ex& slip);

}  // namespace capdip::gen
