#include "generator/paper/boundary_data.hpp"

#include "generator/exact/polynomial.hpp"

namespace capdip::gen {
namespace {

/// The wall shear rate of Stokes' flow, which stands in front of (3.14).
Rational shear_rate() { return fraction(3, 2); }

/// Writes (1 - w²)^(m/2) p(w) as Σ_n coefficient P_n^m(w), by peeling off leading terms.
std::map<long, Rational> in_legendre_functions(Polynomial p, long m) {
  std::map<long, Rational> coefficients;
  Integer scale = 1;
  while (p.degree() >= 0) {
    const long top = p.degree();
    const long n = top + m;
    const Polynomial basis = legendre_factor(n, m);
    const Rational ratio = fraction(p.coefficient(top), basis.coefficient(top));
    coefficients[n] = ratio * power_of_two(n) / scale;
    p = p * cln::denominator(ratio) - basis * cln::numerator(ratio);
    scale = scale * cln::denominator(ratio);
  }
  return coefficients;
}

}  // namespace

std::map<long, Harmonic> divergence_harmonics(long k, const Harmonic& shape, long stream) {
  std::map<long, Harmonic> harmonics;
  for (const auto& [m, amplitude] : shape) {
    // r e_z·∇f - 2 f e_z·e_r = (1 - w²) ∂f/∂w - 2 w f, applied to (1 - w²)^(m/2) Q(w).
    const Polynomial image = legendre_factor(k, m).polar_derivative(m + 2);
    const Rational scale = stream * shear_rate() * amplitude / power_of_two(k);
    for (const auto& [n, coefficient] : in_legendre_functions(image, m)) {
      harmonics[n][m] = scale * coefficient;
    }
  }
  return harmonics;
}

Harmonic vorticity_harmonic(const Harmonic& shape) {
  Harmonic harmonic;
  for (const auto& [m, amplitude] : shape) {
    if (m > 0) harmonic[m] = -m * shear_rate() * amplitude;
  }
  return harmonic;
}

}  // namespace capdip::gen
