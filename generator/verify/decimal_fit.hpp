// The numbers that the rounded decimals of a formula stand for.
#pragma once

#include <span>

#include "generator/verify/evaluation.hpp"

namespace capdip::gen {

inline constexpr long guard_digits = 30;

/// A derived value, and the variables for which it holds.
struct Sample {
  ExactNumber value;
  /// Zero, unless the value is a sum that has no closed form.
  Rational uncertainty = 0;
  Variables variables = {};
};

/// From the weakest to the strongest.
enum class Agreement {
  none,          ///< it differs, and has no decimal that could be rounded
  unfitted,      ///< no values of its decimals were found that serve everywhere
  undetermined,  ///< its decimals can make up for each other's errors
  nearest_double,
  rounded,
  as_printed
};

/// How many of the first samples the decimals are fitted to. The others test that fit.
std::size_t samples_to_fit(const Expression& printed);

/// Sets the `fitted` value of each decimal so that `printed` meets the samples to `digits` digits.
Agreement fit_decimals(Expression& printed, std::span<const Sample> samples, long digits,
                       Work& work);

}  // namespace capdip::gen
