// The series of series.hpp for a wall with Navier slip, where they have no closed form.
#pragma once

#include <array>
#include <capdip/derived/slip.hpp>
#include <capdip/detail/first_order/slip_nodes.hpp>
#include <capdip/detail/numbers.hpp>
#include <cmath>
#include <cstddef>

namespace capdip::detail {

/// A polynomial in ℓ and ν as one in ν. For ℓ > 1 it is divided by the highest power of ℓ, which
/// cancels in a ratio and keeps any ℓ from overflowing.
template <class Real, std::size_t Slips, std::size_t Size>
std::array<Real, Size> at_slip(const derived::SlipPolynomial<Slips, Size>& polynomial,
                               const Real& slip) {
  const bool is_long = slip > 1;
  const Real variable = is_long ? Real(1 / slip) : slip;
  std::array<Real, Size> sum{};
  for (std::size_t i = 0; i < Slips; ++i) {
    const auto& row = polynomial[is_long ? i : Slips - 1 - i];
    for (std::size_t j = 0; j < Size; ++j) sum[j] = sum[j] * variable + static_cast<Real>(row[j]);
  }
  return sum;
}

/// A function of ℓ alone.
template <class Real, std::size_t Slips>
Real at_slip(const derived::SlipFunction<Slips, 1>& function, const Real& slip) {
  return at_slip(function.numerator, slip)[0] / at_slip(function.denominator, slip)[0];
}

/// The factor of m in the part of a series that is free of ε.
template <class Real, class Series>
Real slip_stokes_part(const Series& series, const Real& slip) {
  return evaluate<Real>(series.weight, 1) * at_slip(derived::slip_stokes_stress, slip);
}

/// As a function of ν: a term of F(m) / m, without its power of m and the weight of its node.
template <class Real, class Series>
auto slip_ratio(const Series& series, const Real& slip) {
  return [&series, above = at_slip(derived::slip_general_term.numerator, slip),
          below = at_slip(derived::slip_general_term.denominator, slip)](const Real& nu) -> Real {
    return evaluate<Real>(series.weight.numerator, nu) * evaluate<Real>(above, nu) /
           (evaluate<Real>(series.weight.denominator, nu) * evaluate<Real>(below, nu));
  };
}

/// F(m) / m at m = e^-rate: `terms` terms of it, or all for zero.
template <class Real, class Series>
Real slip_epsilon_part(const Series& series, const Real& slip, const Real& rate, int terms) {
  using std::exp;
  const auto ratio = slip_ratio(series, slip);
  const int negligible = negligible_exponent<Real>();
  Real sum = 0;
  Real lost = 0;  // Kahan's compensation
  const auto add = [&](const Real& nu, const Real& weight) {
    const Real decay = rate * (nu - 1);
    if (decay > negligible) return false;
    const Real term = (decay == 0 ? weight : Real(weight * exp(-decay))) * ratio(nu) - lost;
    const Real next = sum + term;
    lost = (next - sum) - term;
    sum = next;
    return true;
  };
  if (terms == 0) {
    visit_nodes<Real>(add);
  } else {
    visit_first_terms<Real>(terms, add);
  }
  return sum;
}

}  // namespace capdip::detail
