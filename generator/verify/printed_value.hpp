// Whether a printed formula agrees with exact values, if each decimal takes one value throughout.
#pragma once

#include <span>

#include "generator/verify/evaluation.hpp"

namespace capdip::gen {

/// A derived value, and the variables for which it holds.
struct Sample {
  ExactNumber value;
  /// Zero, unless the value is a sum that has no closed form.
  Rational uncertainty = 0;
  Variables variables = {};
};

enum class Agreement {
  none,          ///< it differs, and has no decimal that could be rounded
  unfitted,      ///< no values of its decimals were found that serve everywhere
  undetermined,  ///< its decimals can make up for each other's errors
  nearest_double,
  rounded,
  as_printed
};

struct Comparison {
  Agreement agreement;
  /// Set if the agreement is none.
  const Sample* first_difference = nullptr;

  [[nodiscard]] bool agrees() const { return agreement > Agreement::undetermined; }
};

/// How many of the first samples the decimals are fitted to. The others test that fit.
std::size_t samples_to_fit(const Expression& printed);

/// Throws UnreadableValue.
Comparison compare(const Expression& printed, std::span<const Sample> derived, Work& work);

/// A slip length: a rational that is not negative, in which a decimal is exact.
Rational read_slip(std::string_view text, const WithPoint& with_point = {});

}  // namespace capdip::gen
