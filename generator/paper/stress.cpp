#include "generator/paper/stress.hpp"

#include <stdexcept>

#include "generator/exact/polynomial.hpp"
#include "generator/lamb.hpp"
#include "generator/paper/boundary_data.hpp"

namespace capdip::gen {
namespace {

using Lamb = LambDegree<Rational>;

// A solid harmonic is r^-(n+m+1) Q(z/r) times the real or imaginary part of (x + iy)^m. On the
// circle x = 0, r = 1 it and its derivatives are (-y²)^(m/2) / y² times a polynomial in w = z,
// with y² = 1 - w². These three functions return that polynomial.
using OnCircle = Polynomial (*)(long n, long m);

Polynomial value(long n, long m) { return legendre_factor(n, m).times_sine_squared(); }

/// ∂²/∂x² of a harmonic in cos mφ.
Polynomial second_normal_derivative(long n, long m) {
  const Polynomial q = legendre_factor(n, m);
  return q * (m * (1 - m)) - q.euler(n + m + 1).times_sine_squared();
}

/// ∂/∂x of (∇×(r χ))_x = ∂χ/∂θ, for χ in sin mφ.
Polynomial swirl_stretching(long n, long m) {
  return legendre_factor(n, m).polar_derivative(m - 1) * m;
}

/// Sums over m and returns the coefficient of cos θ, which is all that may remain.
Rational sum_over_orders(long n, const Harmonic& harmonic, OnCircle on_circle) {
  Integer common = 1;
  for (const auto& [m, coefficient] : harmonic) {
    common = cln::lcm(common, cln::denominator(coefficient));
  }
  Polynomial sum{1, {}};
  for (long m = n - n % 2; m >= 0; m -= 2) {
    // Horner's rule in -y².
    const Rational coefficient = harmonic.contains(m) ? harmonic.at(m) : 0;
    sum = on_circle(n, m) * cln::numerator(coefficient * common) - sum.times_sine_squared();
  }
  const Integer dipole = sum.coefficient(1);
  if ((sum - Polynomial{1, {dipole}}.times_sine_squared()).degree() >= 0) {
    throw std::logic_error("a harmonic other than cos θ survived the sum over m");
  }
  return fraction(dipole, common * power_of_two(n));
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

const PaperRoute::PoloidalOnInterface& PaperRoute::poloidal_on_interface(long n) {
  const auto on_interface = [n](const Harmonic& harmonic) -> OnInterface {
    if (harmonic.empty()) return {0, 0};
    return {sum_over_orders(n, harmonic, value),
            sum_over_orders(n, harmonic, second_normal_derivative)};
  };
  const auto [entry, is_new] = on_interface_.try_emplace(n);
  if (is_new) {
    const Poloidal data = poloidal(n);
    entry->second = {on_interface(data.radial), on_interface(data.divergence)};
  }
  return entry->second;
}

StressParts PaperRoute::stress_parts(long nu) {
  const long n = 2 * nu;
  std::erase_if(degrees_, [n](const auto& entry) { return entry.first < n - 2; });
  std::erase_if(on_interface_, [n](const auto& entry) { return entry.first < n - 1; });
  const PoloidalOnInterface& below = poloidal_on_interface(n - 1);
  const PoloidalOnInterface& above = poloidal_on_interface(n + 1);
  // T_xx = -p + 2 ∂u_x/∂x on x = 0, for each of Lamb's three fields.
  const Lamb lamb{n + 1, slip_};
  const auto of_pressure = [&lamb](const OnInterface& p) {
    return (2 * lamb.radial_weight() - 1) * p.value +
           2 * lamb.gradient_weight() * p.second_derivative;
  };
  const Harmonic vorticity = wall_.vorticity_harmonic(degree(n).shape);
  return {lamb.pressure(of_pressure(above.radial), of_pressure(above.divergence)),
          Lamb{n - 1, slip_}.potential(2 * below.radial.second_derivative,
                                       2 * below.divergence.second_derivative),
          Lamb{n, slip_}.swirl(2 * sum_over_orders(n, vorticity, swirl_stretching))};
}

StressCoefficient PaperRoute::stress_coefficient(long nu) {
  const Rational sphere =
      nu == 1 ? sum_over_orders(1, sphere_radial_velocity(), second_normal_derivative) : 0;
  const StressParts parts = stress_parts(nu);
  return {Lamb{1, slip_}.potential(2 * sphere, 0), parts.pressure + parts.potential + parts.swirl};
}

Rational PaperRoute::drag_slope() {
  Poloidal data = poloidal(1);
  return Lamb{1, slip_}.pressure(data.radial[0], data.divergence[0]) /
         Lamb{1}.pressure(sphere_radial_velocity().at(0), 0);
}

}  // namespace capdip::gen
