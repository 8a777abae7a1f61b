#pragma once

#include <array>
#include <cstddef>

namespace capdip::detail {

/// Σ series[i] T_i(x), by Clenshaw's recurrence.
template <std::size_t Size>
constexpr double chebyshev(const std::array<double, Size>& series, double x) {
  double next = 0;
  double after = 0;
  for (std::size_t i = Size - 1; i > 0; --i) {
    const double current = (series[i] - after) + 2 * x * next;
    after = next;
    next = current;
  }
  return (series[0] - after) + x * next;
}

/// T_0(x), T_1(x), ... Even and odd orders recur apart, which halves the chain of operations.
template <std::size_t Size>
constexpr std::array<double, Size> chebyshev_basis(double x) {
  const double second = 2 * x * x - 1;
  std::array<double, Size> basis{1, x, second, x * (2 * second - 1)};
  for (std::size_t i = 4; i < Size; ++i) basis[i] = 2 * second * basis[i - 2] - basis[i - 4];
  return basis;
}

}  // namespace capdip::detail
