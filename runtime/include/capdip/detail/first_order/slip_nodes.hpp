// A rule that sums Σ w_ν² f(ν) over all ν >= 1 from a few values of f, where w_ν = C(2ν,ν) / 4^ν.
//
// If f is analytic to the right of the first terms, the rest of the series is the trapezoidal rule
// for an integral, and exact to rounding. So is that rule after a change of variable. This one
// leaves the first indices whole and then spreads them geometrically, so one set of nodes serves
// every slip length and every distance from the contact line.
#pragma once

#include <array>
#include <capdip/detail/numbers.hpp>
#include <cmath>
#include <cstddef>

namespace capdip::detail {

/// The L for which e^-L changes no sum.
template <class Real>
int negligible_exponent() {
  using std::log;
  return static_cast<int>(-log(unit_roundoff<Real>())) + 4;
}

/// w_ν² for a real ν >= L, by Gauss's sum of ₂F₁(½, ½; ν + 3/2; 1) = π (ν + ½) w_ν².
template <class Real>
Real squared_central_value(const Real& nu, int exponent) {
  Real rest = 0;
  Real term = 1;
  for (int k = 1; k <= exponent && term > unit_roundoff<Real>(); ++k) {
    term *= Real(2 * k - 1) * (2 * k - 1) / (2 * (2 * (nu + k) + 1) * k);
    rest += term;
  }
  return 2 * (1 + rest) / (pi<Real>() * (2 * nu + 1));
}

// The functions below call visit(ν, weight) for rising ν, until it returns false.

template <class Real, class Visit>
bool visit_first_terms(int terms, const Visit& visit) {
  Real weight = 1;
  for (int nu = 1; nu <= terms; ++nu) {
    const Real step = Real(2 * nu - 1) / (2 * nu);
    weight *= step * step;
    if (!visit(Real(nu), weight)) return false;
  }
  return true;
}

/// ν = t + exp(u - e^-u) at whole t, with u linear in t.
template <class Real, class Visit>
void visit_new_nodes(const Visit& visit) {
  using std::exp, std::log;
  const int exponent = negligible_exponent<Real>();
  if (!visit_first_terms<Real>(exponent, visit)) return;
  // The map is analytic for |Im u| < π/2, so a step h leaves an error of exp(-π²/h).
  const Real step = pi<Real>() * pi<Real>() / exponent;
  // It starts at e^-L, and ends where ρ^-2ν has died away for the least ρ above 1.
  const Real first = -log(Real(exponent));
  const int count = static_cast<int>((exponent - 2 * first) / step);
  for (int i = 1; i <= count; ++i) {
    const Real u = first + i * step;
    const Real damping = exp(-u);
    const Real spread = exp(u - damping);
    const Real nu = exponent + i + spread;
    const Real spacing = 1 + step * spread * (1 + damping);
    if (!visit(nu, Real(spacing * squared_central_value(nu, exponent)))) return;
  }
}

/// The nodes of double, found once.
struct StoredNodes {
  /// The rule has 232.
  std::array<std::array<double, 2>, 256> nodes{};
  std::size_t count = 0;

  StoredNodes() {
    visit_new_nodes<double>([this](double nu, double weight) {
      nodes.at(count++) = {nu, weight};
      return true;
    });
  }
};

inline const StoredNodes& stored_nodes() {
  static const StoredNodes stored;
  return stored;
}

template <class Real, class Visit>
void visit_nodes(const Visit& visit) {
  if constexpr (fits_double<Real>) {
    const auto& [nodes, count] = stored_nodes();
    for (std::size_t i = 0; i < count; ++i) {
      if (!visit(nodes[i][0], nodes[i][1])) return;
    }
  } else {
    visit_new_nodes<Real>(visit);
  }
}

}  // namespace capdip::detail
