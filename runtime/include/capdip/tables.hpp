// The derived coefficients, for use at compile time or run time. An index outside a table throws
// std::out_of_range, which in a constant expression is a compile error.
#pragma once

#include <capdip/derived/coefficients.hpp>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>

namespace capdip::detail {

[[noreturn]] inline void refuse_index(const char* name, int index, int first, int last,
                                      const char* remedy) {
  throw std::out_of_range(std::string{name} + " is " + std::to_string(index) +
                          ", but must lie between " + std::to_string(first) + " and " +
                          std::to_string(last) + (index > last ? remedy : ""));
}

constexpr void require_order(const char* name, int nu) {
  if (nu < 1 || nu > derived::order) {
    refuse_index(name, nu, 1, derived::order, "; a build with a larger CAPDIP_ORDER holds more");
  }
}

constexpr void require_harmonic(int k, int m) {
  if (k < 0 || k > derived::degree) {
    refuse_index("k", k, 0, derived::degree, "; a build with a larger CAPDIP_DEGREE holds more");
  }
  if (m < 0 || m > k) refuse_index("m", m, 0, k, "");
}

/// The tables hold even k and m only.
constexpr std::size_t harmonic_index(int k, int m) {
  const auto row = static_cast<std::size_t>(k / 2);
  return row * (row + 1) / 2 + static_cast<std::size_t>(m / 2);
}

}  // namespace capdip::detail

namespace capdip::tables {

using derived::Coefficient;
using derived::ShapeCoefficient;
using derived::StressCoefficient;

/// The highest ν and the highest k.
inline constexpr int order = derived::order;
inline constexpr int degree = derived::degree;

/// τ_ν, for 1 <= ν <= order. Dörr & Hardt (3.19).
constexpr StressCoefficient tau(int nu) {
  detail::require_order("nu", nu);
  return derived::tau[static_cast<std::size_t>(nu - 1)];
}

/// c_km, for 0 <= m <= k <= degree. Dörr & Hardt (3.9).
constexpr ShapeCoefficient ckm(int k, int m) {
  detail::require_harmonic(k, m);
  if (k % 2 != 0 || m % 2 != 0) return {"0", "1", 0};
  return derived::ckm[detail::harmonic_index(k, m)];
}

/// The coefficient of P_n^m(cos θ) cos mφ in kYn, for 0 <= k <= degree and 0 <= m <= n.
/// Dörr & Hardt (3.16), with its printed sign.
constexpr Coefficient kyn(int k, int n, int m) {
  detail::require_harmonic(k, 0);
  if (n < 0) detail::refuse_index("n", n, 0, (std::numeric_limits<int>::max)(), "");
  if (m < 0 || m > n) detail::refuse_index("m", m, 0, n, "");
  if (k % 2 != 0 || m % 2 != 0 || m > k || (n != k - 1 && n != k + 1)) return {"0", 0};
  return derived::kyn[2 * detail::harmonic_index(k, m) + (n > k ? 1 : 0)];
}

}  // namespace capdip::tables
