#include "generator/paper/shape.hpp"

#include <stdexcept>

#include "generator/exact/polynomial.hpp"

namespace capdip::gen {
namespace {

/// ∫ |cos φ| cos mφ dφ over a turn, for even m: four quarter turns of ½ Σ cos (m ± 1)φ.
Rational azimuthal_integral(long m) {
  const long sign = alternating_sign(m / 2);
  return 2 * (fraction(sign, m + 1) - fraction(sign, m - 1));
}

/// (1/π) ∫ sin²θ P_k^m(cos θ) dθ for even k and m, from Wallis' moments of (1 - w²)^((m+1)/2).
Rational polar_integral(long k, long m) {
  const Polynomial q = legendre_factor(k, m);
  // Horner's rule on the ratio of successive moments, (power + 1) / (power + m + 4).
  Integer above = q.coefficient(k - m);
  Integer below = 1;
  for (long power = k - m - 2; power >= 0; power -= 2) {
    below = below * (power + m + 4);
    above = q.coefficient(power) * below + above * (power + 1);
  }
  return fraction(above * binomial(m + 2, m / 2 + 1), below * power_of_two(k + m + 2));
}

/// c_km / (π N_km). The shape is even in x and in z, so odd k and odd m vanish.
Rational projection(long k, long m) {
  if (k % 2 != 0 || m % 2 != 0) return 0;
  return azimuthal_integral(m) * polar_integral(k, m);
}

/// π N_km². Dörr & Hardt (3.8).
Rational squared_norm(long k, long m) {
  return fraction((m > 0 ? 2 : 1) * (2 * k + 1) * factorial(k - m), 4 * factorial(k + m));
}

bool is_prime(long n) {
  for (long divisor = 2; divisor * divisor <= n; ++divisor) {
    if (n % divisor == 0) return false;
  }
  return true;
}

/// The primes that divide squared_norm(k, m) an odd number of times, by Legendre's formula.
Integer square_free_part_of_norm(long k, long m) {
  Integer product = m > 0 ? 2 : 1;
  const auto toggle = [&product](long prime) {
    product = cln::zerop(cln::mod(product, prime)) ? cln::exquo(product, prime) : product * prime;
  };
  for (long prime = 2; prime <= 2 * k + 1; ++prime) {
    if (!is_prime(prime)) continue;
    long exponent = 0;
    for (long power = prime; power <= 2 * k + 1; power *= prime) {
      exponent += (k + m) / power - (k - m) / power + ((2 * k + 1) % power == 0 ? 1 : 0);
    }
    if (exponent % 2 != 0) toggle(prime);
  }
  return product;
}

}  // namespace

ShapeCoefficient shape_coefficient(long k, long m) {
  const Rational integral = projection(k, m);
  if (cln::zerop(integral)) return {0, 1};
  const Integer radicand = square_free_part_of_norm(k, m);
  Rational root;
  if (!cln::sqrtp(squared_norm(k, m) / radicand, &root)) {
    throw std::logic_error("the norm of a harmonic did not split into a square and a radicand");
  }
  return {integral * root, radicand};
}

Harmonic shape_harmonic(long k) {
  Harmonic harmonic;
  for (long m = 0; m <= k; ++m) {
    const Rational integral = projection(k, m);
    if (!cln::zerop(integral)) harmonic[m] = integral * squared_norm(k, m);
  }
  return harmonic;
}

}  // namespace capdip::gen
