#include "generator/paper/boundary_data.hpp"

#include <array>

#include "generator/lamb.hpp"

namespace capdip::gen {
namespace {

/// The wall shear rate of Stokes' flow, which stands in front of (3.14).
const Rational& shear_rate() {
  static const Rational rate = Wall{0}.shear();
  return rate;
}

/// One of the two degrees n = k ± 1 in the recurrences of P_k^m(w).
struct Neighbour {
  long n;
  long in_product;     ///< its share of (2k + 1) w P
  long in_derivative;  ///< its share of (2k + 1) (1 - w²) dP/dw
};

std::array<Neighbour, 2> neighbours(long k, long m) {
  return {{{k - 1, k + m, (k + 1) * (k + m)}, {k + 1, k - m + 1, -k * (k - m + 1)}}};
}

}  // namespace

std::map<long, Harmonic> divergence_harmonics(long k, const Harmonic& shape, long stream) {
  std::map<long, Harmonic> harmonics;
  const Rational scale = stream * shear_rate() / (2 * k + 1);
  for (const auto& [m, amplitude] : shape) {
    for (const auto [n, in_product, in_derivative] : neighbours(k, m)) {
      if (n < m) continue;
      // r e_z·∇f - 2 f e_z·e_r = (1 - w²) ∂f/∂w - 2 w f.
      harmonics[n][m] = scale * (in_derivative - 2 * in_product) * amplitude;
    }
  }
  return harmonics;
}

Wall::Wall(const Rational& slip) {
  const LambDegree<Rational> lamb{1, slip};
  const Rational stokeslet =
      (lamb.radial_weight() - 2 * lamb.gradient_weight()) * lamb.pressure(1, 0);
  const Rational dipole = -2 * lamb.potential(1, 0);
  // The sphere's own flow has u_r = cos θ Σ c r^-j. Continuity gives the factor of ∇z in the
  // velocity, and both give that in the shear stress.
  for (const auto& [j, c] : {std::pair<long, Rational>{0, -1}, {1, stokeslet}, {3, dipole}}) {
    const Rational tangential = c * fraction(2 - j, 2);
    const Rational shear_stress = c - (j + 1) * tangential;
    sliding_ = sliding_ + tangential;
    // Minus ∂/∂r of velocity less ℓ times stress.
    shear_ = shear_ + j * tangential - slip * (j + 1) * shear_stress;
    // A tilted wall feels T_rr - T_θθ = 3 ∂u_r/∂r as shear.
    tilt_ = tilt_ - 3 * slip * j * c;
  }
}

Rational Wall::radial_factor() const { return sliding_ / shear_rate(); }

Rational Wall::divergence_factor(long k, long n) const {
  // Y = -2X - ∇·V. By the product rule for the Laplacian, degree n of ∇z·∇f - 2 z f is that of z f
  // times (gap - n(n+1)) / 2.
  const long gap = k * (k + 1) - 2;
  return (tilt_ * fraction(2 * gap, gap - n * (n + 1)) - (2 * sliding_ + shear_ + tilt_)) /
         shear_rate();
}

Harmonic Wall::vorticity_harmonic(const Harmonic& shape) const {
  const Rational twist = tilt_ - shear_;  // Z = -twist · ∂f/∂φ
  Harmonic harmonic;
  for (const auto& [m, amplitude] : shape) {
    if (m > 0) harmonic[m] = m * twist * amplitude;
  }
  return harmonic;
}

}  // namespace capdip::gen
