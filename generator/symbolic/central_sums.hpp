// These functions sum a rational function of j times w_j = P_2j(0)², in closed form.
//
// Partial fractions leave the sums I(p) = Σ w_j / (j + p) over j ≥ 0, which obey
//
//     (p - ½)² I(p) - (p - 1)² I(p - 1) = 1/π,    I(½ - p) = -I(p) for whole p > 0.
#pragma once

#include "generator/symbolic/algebra.hpp"

namespace capdip::gen {

/// In a sum for a symbolic ν, this symbol stands for I(ν).
const symbol& central_sum_symbol();

/// Returns I(ν - 1) in terms of that symbol.
ex previous_central_sum(const ex& nu);

/// Returns the sum of `summand` times w_j over j ≥ 1, as a polynomial in 1/π and I(ν). The poles in
/// j must be at most double, and lie at small multiples of ½ or at such offsets from ±ν. The index
/// ν is a whole number or a symbol.
ex sum_with_central_values(const ex& summand, const symbol& j, const ex& nu);

}  // namespace capdip::gen
