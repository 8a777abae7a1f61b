#include "generator/paper/stress.hpp"

#include <stdexcept>
#include <utility>
#include <vector>

#include "generator/lamb.hpp"
#include "generator/paper/boundary_data.hpp"

namespace capdip::gen {
namespace {

using Lamb = LambDegree<Rational>;

/// Σ coefficients[m] (-1)^(m/2) P_n^m(w) over even m, which on x = 0 is the sum over cos mφ. It is
/// a polynomial in w, and whole at any odd w.
Integer sum_at(long n, const std::vector<Integer>& coefficients, long w) {
  // Legendre's equation steps down through the derivatives of P_n, beside Horner's rule in w² - 1.
  Integer derivative = legendre_top(n);
  Integer higher = 0;
  Integer sum = 0;
  for (long m = n; m >= 0; --m) {
    if (m < n) {
      const Integer next = derivative * (2 * (m + 1) * w) + higher * (w * w - 1);
      higher = std::exchange(derivative, cln::exquo(next, Integer{(n - m) * (n + m + 1)}));
    }
    if (m % 2 == 0)
      sum = sum * (w * w - 1) + coefficients[static_cast<std::size_t>(m)] * derivative;
  }
  return sum;
}

/// That sum over `shape`, which is all that may remain of it.
Rational sum_over_orders(long n, const Harmonic& harmonic, long (*shape)(long w)) {
  if (harmonic.empty()) return 0;
  Integer common = 1;
  for (const auto& [m, coefficient] : harmonic) {
    const Integer& denominator = cln::denominator(coefficient);
    if (!cln::zerop(cln::rem(common, denominator))) common = cln::lcm(common, denominator);
  }
  std::vector<Integer> whole(static_cast<std::size_t>(n + 1));
  for (const auto& [m, coefficient] : harmonic) {
    whole[static_cast<std::size_t>(m)] =
        cln::numerator(coefficient) * cln::exquo(common, cln::denominator(coefficient));
  }
  // Any higher harmonic would grow faster than `shape` from the first point to the second.
  constexpr long first = 3;
  constexpr long second = 7;
  const Integer sum = sum_at(n, whole, first);
  if (sum_at(n, whole, second) * shape(first) != sum * shape(second)) {
    throw std::logic_error("a harmonic other than cos θ survived the sum over m");
  }
  return fraction(sum, common * shape(first));
}

/// A solid harmonic in cos mφ on the contact circle, over cos θ.
Rational value(long n, const Harmonic& harmonic) {
  return sum_over_orders(n, harmonic, [](long w) { return w; });
}

/// Its ∂²/∂x² over itself. By Laplace's equation this is minus the Laplacian, within the
/// interface, of cos θ / ρ^(n+1).
long normal_curvature(long n) { return 1 - (n + 1) * (n + 1); }

/// ∂/∂x of (∇×(r χ))_x = ∂χ/∂θ, over cos θ, for χ in sin mφ. Since ∂χ/∂φ goes with sin²θ on the
/// contact circle, ∂χ/∂x goes with -sin θ.
Rational swirl_stretching(long n, const Harmonic& harmonic) {
  Harmonic turned;
  for (const auto& [m, coefficient] : harmonic) turned[m] = m * coefficient;
  return -sum_over_orders(n, turned, [](long w) { return 1 - w * w; });
}

/// X_1 for the unperturbed sphere, whose disturbance is e_z on r = 1: X = cos θ, Y = Z = 0.
Harmonic sphere_radial_velocity() { return {{0, 1}}; }

}  // namespace

const PaperRoute::Degree& PaperRoute::degree(long k) {
  const auto [entry, is_new] = degrees_.try_emplace(k);
  if (is_new) {
    entry->second.shape = shape_harmonic(k);
    entry->second.divergence = divergence_harmonics(k, entry->second.shape);
  }
  return entry->second;
}

PaperRoute::Poloidal PaperRoute::poloidal(long n) {
  Poloidal data;
  const auto add = [](Harmonic& sum, const Rational& factor, const Harmonic& harmonic) {
    if (cln::zerop(factor)) return;
    for (const auto& [m, coefficient] : harmonic) sum[m] = sum[m] + factor * coefficient;
  };
  for (const long k : {n - 1, n + 1}) {
    const Harmonic& printed = degree(k).divergence.at(n);
    add(data.radial, wall_.radial_factor(), printed);
    add(data.divergence, wall_.divergence_factor(k, n), printed);
  }
  return data;
}

const PaperRoute::OnInterface& PaperRoute::poloidal_on_interface(long n) {
  const auto [entry, is_new] = on_interface_.try_emplace(n);
  if (is_new) {
    const Poloidal data = poloidal(n);
    entry->second = {value(n, data.radial), value(n, data.divergence)};
  }
  return entry->second;
}

StressParts PaperRoute::stress_parts(long nu) {
  const long n = 2 * nu;
  std::erase_if(degrees_, [n](const auto& entry) { return entry.first < n - 2; });
  std::erase_if(on_interface_, [n](const auto& entry) { return entry.first < n - 1; });
  const OnInterface& below = poloidal_on_interface(n - 1);
  const OnInterface& above = poloidal_on_interface(n + 1);
  // T_xx = -p + 2 ∂u_x/∂x on x = 0, for each of Lamb's three fields.
  const Lamb lamb{n + 1, slip_};
  const Rational of_pressure =
      2 * lamb.radial_weight() - 1 + 2 * lamb.gradient_weight() * normal_curvature(n + 1);
  return {
      of_pressure * lamb.pressure(above.radial, above.divergence),
      2 * normal_curvature(n - 1) * Lamb{n - 1, slip_}.potential(below.radial, below.divergence),
      2 * Lamb{n, slip_}.swirl(swirl_stretching(n, wall_.vorticity_harmonic(degree(n).shape)))};
}

StressCoefficient PaperRoute::stress_coefficient(long nu) {
  const Rational sphere = nu == 1 ? value(1, sphere_radial_velocity()) : 0;
  const StressParts parts = stress_parts(nu);
  return {2 * normal_curvature(1) * Lamb{1, slip_}.potential(sphere, 0),
          parts.pressure + parts.potential + parts.swirl};
}

Rational PaperRoute::drag_slope() {
  Poloidal data = poloidal(1);
  return Lamb{1, slip_}.pressure(data.radial[0], data.divergence[0]) /
         Lamb{1}.pressure(sphere_radial_velocity().at(0), 0);
}

}  // namespace capdip::gen
