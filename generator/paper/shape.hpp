// The shape perturbation sin θ |cos φ| in surface harmonics. Dörr & Hardt (3.5) to (3.9).
#pragma once

#include <map>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

/// A surface harmonic of one degree n: for each m, the coefficient of P_n^m(cos θ) cos mφ.
using Harmonic = std::map<long, Rational>;

/// c_km = factor · √(radicand · π), with a square-free radicand.
struct ShapeCoefficient {
  Rational factor;
  Integer radicand;
};

/// c_km for 0 <= m <= k. Dörr & Hardt (3.9).
ShapeCoefficient shape_coefficient(long k, long m);

/// f_k, whose coefficients are c_km N_km. Dörr & Hardt (3.7).
Harmonic shape_harmonic(long k);

/// P_k^k(cos θ) / sin^k θ.
Integer legendre_top(long k);

}  // namespace capdip::gen
