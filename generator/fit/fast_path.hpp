// Rational approximations that give the whole series in double precision without a logarithm.
#pragma once

#include <vector>

#include "generator/symbolic/sums.hpp"

namespace capdip::gen {

/// form(m) / m ≈ far + rise · m + numerator(v) / denominator(v), with v = ρ² - 1 or its root.
/// The line through both ends takes the bulk of the value, so the ratio's rounding hardly shows.
struct RationalFit {
  bool in_square_root;
  double far;
  double rise;
  std::vector<double> numerator;
  std::vector<double> denominator;
  /// The largest absolute error found, with the coefficients as rounded.
  double error;
};

inline constexpr int outer_octave = -6;

struct FastPath {
  RationalFit height;
  RationalFit slope;
  RationalFit stress;
  /// From ρ² - 1 = 2^outer_octave on. Clear of the logarithm, a lower degree suffices.
  RationalFit outer_height;
};

/// Works in GMP's software floats, so the result is the same on every machine.
FastPath fit_fast_path(const GeneralTerm& term, const Sums& sums);

}  // namespace capdip::gen
