#pragma once

#include "generator/symbolic/sums.hpp"

namespace capdip::gen {

inline constexpr long slip_sum_decimals = 30;

/// The ε-coefficient of a convergent series at ρ = 1, to slip_sum_decimals places.
Rational sum_with_slip(const GeneralTerm& term, const Series& series);

}  // namespace capdip::gen
