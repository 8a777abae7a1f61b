// The ε-part of a series, F(m) = Σ weight(ν) t_ν m^ν with m = 1/ρ². Every function here returns
// F(m) / m, which stays of order one from the contact line to infinity.
#pragma once

#include <array>
#include <capdip/derived/closed_forms.hpp>
#include <capdip/derived/coefficients.hpp>
#include <capdip/derived/gauss_mean.hpp>
#include <capdip/detail/numbers.hpp>
#include <cmath>
#include <limits>

// This table has a member whose name windows.h defines as a macro.
#pragma push_macro("far")
#undef far
#include <capdip/derived/fast_path.hpp>
#pragma pop_macro("far")

namespace capdip::detail {

/// The doubles of t_ν. A program that indexed the table itself would carry all its exact text.
inline constexpr std::array<double, derived::order> stress_slopes = []() consteval {
  std::array<double, derived::order> values{};
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = derived::tau[i].epsilon.value;
  return values;
}
();

/// weight(ν) t_ν from the table.
template <class Series>
constexpr double tabulated_term(const Series& series, int nu) {
  return evaluate<double>(series.weight, nu) * stress_slopes[static_cast<std::size_t>(nu - 1)];
}

/// At most `terms` terms, and no more than can change the sum.
template <class Real, class Series>
Real leading_terms(const Series& series, const Real& m, int terms) {
  Real sum = 0;
  if constexpr (fits_double<Real>) {
    for (int nu = terms; nu >= 1; --nu) sum = sum * m + tabulated_term(series, nu);
  } else {
    const Real negligible = unit_roundoff<Real>() / 8;
    Real power = 1;  // [C(2ν,ν) / 4^ν]² m^(ν-1)
    Real lost = 0;   // Kahan's compensation: there may be hundreds of terms
    for (int nu = 1; nu <= terms && power > negligible; ++nu, power *= m) {
      const Real step = Real(2 * nu - 1) / (2 * nu);
      power *= step * step;
      const Real term =
          evaluate<Real>(series.weight, nu) * evaluate<Real>(derived::general_term, nu) * power -
          lost;
      const Real next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
  }
  return sum;
}

template <class Real, class Series>
Real at_contact_line(const Series& series) {
  if constexpr (fits_double<Real>) {
    return series.at_contact_line;
  } else {
    return to_real<Real>(series.over_pi) / pi<Real>() + to_real<Real>(series.constant);
  }
}

/// For 0 < m < 1; it cancels badly for small m.
template <class Real, class Series>
Real closed_form(const Series& series, const Real& m, const Real& complement) {
  const auto own = derived::gauss_mean(m, complement, unit_roundoff<Real>());
  const auto other = derived::gauss_mean(complement, m, unit_roundoff<Real>());
  // K and E over π. Legendre's relation gives E with no cancellation as m → 1.
  const Real k = 1 / (2 * own.value);
  const Real e = other.value / pi<Real>() + k * other.deficit;
  // The first polynomial vanishes at m = 1. Dividing that root out keeps K's logarithm harmless.
  auto quotient = series.first_kind;
  for (std::size_t i = 1; i < quotient.size(); ++i) quotient[i] += quotient[i - 1];
  const Real elliptic =
      complement * evaluate<Real>(quotient, m) * k + evaluate<Real>(series.second_kind, m) * e;
  return (to_real<Real>(series.scale) * elliptic / integer_power(m, series.shift) +
          to_real<Real>(series.constant)) /
         m;
}

template <class Real, class Series, class Fit>
Real whole_series(const Series& series, const Fit& fit, const Real& rho) {
  const Real m = 1 / (rho * rho);
  const Real gap = (rho - 1) * (rho + 1);
  if constexpr (fits_double<Real>) {
    const auto& [in_square_root, at_infinity, rise, numerator, denominator] = fit;
    const double held = gap < derived::largest_gap ? gap : derived::largest_gap;
    const double v = in_square_root ? std::sqrt(held) : held;
    return at_infinity + rise * m +
           evaluate<double>(numerator, v) / evaluate<double>(denominator, v);
  } else {
    if (gap == 0) return at_contact_line<Real>(series);
    if (8 * gap < 1) return closed_form(series, m, Real(gap * m));
    // With m <= 8/9, twenty terms give a digit.
    return leading_terms(series, m, 20 * (std::numeric_limits<Real>::digits10 + 3));
  }
}

}  // namespace capdip::detail
