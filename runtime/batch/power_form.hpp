#pragma once

#include <array>
#include <cstddef>

namespace capdip::detail {

/// The factors of the powers in the polynomial through the values, by Björck and Pereyra: Newton's
/// form, then its expansion.
template <std::size_t Size>
std::array<double, Size> power_form(const std::array<double, Size>& points,
                                    std::array<double, Size> values) {
  constexpr std::size_t last = Size - 1;
  for (std::size_t order = 1; order <= last; ++order) {
    for (std::size_t i = last; i >= order; --i) {
      values[i] = (values[i] - values[i - 1]) / (points[i] - points[i - order]);
    }
  }
  for (std::size_t order = last; order-- > 0;) {
    for (std::size_t i = order; i < last; ++i) values[i] -= points[order] * values[i + 1];
  }
  return values;
}

}  // namespace capdip::detail
