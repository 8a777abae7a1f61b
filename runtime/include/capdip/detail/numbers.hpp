// Arithmetic that works alike for built-in and multiprecision floats. Results are never `auto`,
// which would capture an expression template.
#pragma once

#include <array>
#include <capdip/derived/types.hpp>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <type_traits>

namespace capdip::detail {

/// Whether the tables' doubles hold all the precision of Real.
template <class Real>
inline constexpr bool fits_double = std::is_same_v<Real, float> || std::is_same_v<Real, double>;

/// The type in which a sum for Real is carried out.
template <class Real>
using Working = std::conditional_t<fits_double<Real>, double, Real>;

/// Keeps an argument out of template argument deduction, so that 0.3 serves any Real.
template <class Real>
using Like = std::type_identity_t<Real>;

template <class Number>
struct Promotion {
  using type = std::conditional_t<std::is_integral_v<Number>, double, Number>;
};

template <class Number>
requires requires { typename Number::result_type; }
struct Promotion<Number> {
  using type = typename Number::result_type;
};

/// The type to compute in: double for an integer, as in <cmath>, and its result for an expression
/// template.
template <class Number>
using Promoted = typename Promotion<Number>::type;

template <class Real>
constexpr Real pi() {
  if constexpr (std::is_floating_point_v<Real>) {
    return std::numbers::pi_v<Real>;
  } else {
    return acos(Real(-1));
  }
}

template <class Real>
Real unit_roundoff() {
  return std::numeric_limits<Real>::epsilon() / 2;
}

template <class Real>
constexpr Real to_real(derived::Fraction fraction) {
  return static_cast<Real>(fraction.numerator) / static_cast<Real>(fraction.denominator);
}

template <class Real, class Coefficient, std::size_t Size>
constexpr Real evaluate(const std::array<Coefficient, Size>& polynomial, const Like<Real>& at) {
  Real sum = static_cast<Real>(polynomial[Size - 1]);
  for (std::size_t i = Size - 1; i-- > 0;) sum = sum * at + static_cast<Real>(polynomial[i]);
  return sum;
}

template <class Real, std::size_t Above, std::size_t Below>
constexpr Real evaluate(const derived::RationalFunction<Above, Below>& function, int index) {
  const Real at = static_cast<Real>(index);
  return evaluate<Real>(function.numerator, at) / evaluate<Real>(function.denominator, at);
}

template <class Real>
Real integer_power(const Real& base, int exponent) {
  Real product = 1;
  for (; exponent > 0; --exponent) product *= base;
  return product;
}

}  // namespace capdip::detail
