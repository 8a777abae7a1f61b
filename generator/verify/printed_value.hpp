// Whether a printed formula agrees with exact values, if each decimal takes one value throughout.
#pragma once

#include "generator/verify/decimal_fit.hpp"

namespace capdip::gen {

struct Comparison {
  Agreement agreement;
  /// Set if the agreement is none.
  const Sample* first_difference = nullptr;

  [[nodiscard]] bool agrees() const { return agreement > Agreement::undetermined; }
};

/// Throws UnreadableValue.
Comparison compare(const Expression& printed, std::span<const Sample> derived, Work& work);

/// A slip length: a rational that is not negative, in which a decimal is exact.
Rational read_slip(std::string_view text, const WithPoint& with_point = {});

}  // namespace capdip::gen
