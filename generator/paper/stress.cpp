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

Polynomial value(long n, long m) { return times_sine_squared(legendre_factor(n, m)); }

/// ∂²/∂x² of a harmonic in cos mφ.
Polynomial second_normal_derivative(long n, long m) {
  const Polynomial q = legendre_factor(n, m);
  const Polynomial radial = Integer{n + m + 1} * q + monomial(1, 1) * cln::deriv(q);
  return -(times_sine_squared(radial) + Integer{m * (m - 1)} * q);
}

/// ∂/∂x of (∇×(r χ))_x = ∂χ/∂θ, for χ in sin mφ.
Polynomial swirl_stretching(long n, long m) {
  const Polynomial q = legendre_factor(n, m);
  return Integer{m} * (times_sine_squared(cln::deriv(q)) - monomial(m - 1, 1) * q);
}

/// Sums over m and returns the coefficient of cos θ, which is all that may remain.
Rational sum_over_orders(long n, const Harmonic& harmonic, OnCircle on_circle) {
  Integer common = 1;
  for (const auto& [m, coefficient] : harmonic) {
    common = cln::lcm(common, cln::denominator(coefficient));
  }
  Polynomial sum = monomial(0, 0);
  for (long m = n - n % 2; m >= 0; m -= 2) {
    sum = -times_sine_squared(sum);
    if (const auto term = harmonic.find(m); term != harmonic.end()) {
      sum = sum + cln::numerator(term->second * common) * on_circle(n, m);
    }
  }
  const Integer dipole = coefficient_of(sum, 1);
  if (sum != times_sine_squared(monomial(dipole, 1))) {
    throw std::logic_error("a harmonic other than cos θ survived the sum over m");
  }
  return fraction(dipole, common * power_of_two(n));
}

// T_xx = -p + 2 ∂u_x/∂x on x = 0, for each of Lamb's three fields.

Rational stress_of_pressure(long n, const Harmonic& harmonic) {
  const Lamb lamb{n};
  return (2 * lamb.radial_weight() - 1) * sum_over_orders(n, harmonic, value) +
         2 * lamb.gradient_weight() * sum_over_orders(n, harmonic, second_normal_derivative);
}

Rational stress_of_potential(long n, const Harmonic& harmonic) {
  return 2 * sum_over_orders(n, harmonic, second_normal_derivative);
}

Rational stress_of_swirl(long n, const Harmonic& harmonic) {
  return 2 * sum_over_orders(n, harmonic, swirl_stretching);
}

/// X_n for the unperturbed sphere, whose disturbance is e_z on r = 1: X = cos θ, Y = Z = 0.
Harmonic radial_velocity_of_sphere(long n) { return n == 1 ? Harmonic{{0, 1}} : Harmonic{}; }

}  // namespace

const PaperRoute::Degree& PaperRoute::degree(long k) {
  const auto [entry, is_new] = degrees_.try_emplace(k);
  if (is_new) {
    entry->second.shape = shape_harmonic(k);
    entry->second.divergence = divergence_harmonics(k, entry->second.shape);
  }
  return entry->second;
}

Harmonic PaperRoute::divergence(long n) {
  Harmonic sum;
  for (const long k : {n - 1, n + 1}) {
    const auto& harmonics = degree(k).divergence;
    if (!harmonics.contains(n)) continue;
    for (const auto& [m, coefficient] : harmonics.at(n)) sum[m] = sum[m] - coefficient;
  }
  return sum;
}

StressParts PaperRoute::stress_parts(long nu) {
  const long n = 2 * nu;
  std::erase_if(degrees_, [n](const auto& entry) { return entry.first < n - 2; });
  return {Lamb{n + 1}.pressure(0, stress_of_pressure(n + 1, divergence(n + 1))),
          Lamb{n - 1}.potential(0, stress_of_potential(n - 1, divergence(n - 1))),
          Lamb{n}.swirl(stress_of_swirl(n, vorticity_harmonic(degree(n).shape)))};
}

StressCoefficient PaperRoute::stress_coefficient(long nu) {
  const long n = 2 * nu - 1;
  const StressParts parts = stress_parts(nu);
  return {nu, Lamb{n}.potential(stress_of_potential(n, radial_velocity_of_sphere(n)), 0),
          parts.pressure + parts.potential + parts.swirl};
}

Rational PaperRoute::drag_slope() {
  const Lamb lamb{1};
  return lamb.pressure(0, divergence(1).at(0)) /
         lamb.pressure(radial_velocity_of_sphere(1).at(0), 0);
}

}  // namespace capdip::gen
