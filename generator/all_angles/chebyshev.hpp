// Chebyshev series on [-1, 1]. A Value is a double, or a std::valarray of many side by side.
#pragma once

#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

namespace capdip::gen {

/// Coefficients of T_0, T_1, ...
using Chebyshev = std::vector<double>;

/// Zero number i of T_count, counted from x = 1.
inline double chebyshev_node(std::size_t i, std::size_t count) {
  return std::cos(std::numbers::pi * (static_cast<double>(i) + 0.5) / static_cast<double>(count));
}

/// Extremum number i of T_count, where an interpolant's error peaks. 0 and `count` are the ends.
inline double chebyshev_extremum(std::size_t i, std::size_t count) {
  return std::cos(std::numbers::pi * static_cast<double>(i) / static_cast<double>(count));
}

inline double chebyshev_polynomial(std::size_t order, double x) {
  return std::cos(static_cast<double>(order) * std::acos(x));
}

/// The series through values at the nodes.
template <class Value>
std::vector<Value> interpolate(const std::vector<Value>& values) {
  const std::size_t count = values.size();
  std::vector<Value> series;
  for (std::size_t order = 0; order < count; ++order) {
    const double weight = (order == 0 ? 1 : 2) / static_cast<double>(count);
    Value sum = 0.0 * values[0];
    for (std::size_t i = 0; i < count; ++i) {
      sum += weight * chebyshev_polynomial(order, chebyshev_node(i, count)) * values[i];
    }
    series.push_back(sum);
  }
  return series;
}

template <class Value>
Value sum_series(const std::vector<Value>& series, double x) {
  Value sum = series.at(0);
  for (std::size_t order = 1; order < series.size(); ++order) {
    sum += chebyshev_polynomial(order, x) * series[order];
  }
  return sum;
}

}  // namespace capdip::gen
