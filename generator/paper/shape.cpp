#include "generator/paper/shape.hpp"

#include <stdexcept>

namespace capdip::gen {
namespace {

/// ∫ |cos φ| cos mφ dφ over a turn, for even m: four quarter turns of ½ Σ cos (m ± 1)φ.
Rational azimuthal_integral(long m) {
  return fraction(2 * alternating_sign(m / 2) * ((m - 1) - (m + 1)), Integer{m + 1} * (m - 1));
}

/// I_m / I_(m+2), from Legendre's equation and an integration by parts.
Rational polar_ratio(long k, long m) {
  return fraction(m - 1, Integer{m + 3} * (k - m) * (k + m + 1));
}

/// I_m = (1/π) ∫ sin²θ P_k^m(cos θ) dθ for even k and m. For m = k it is Wallis' integral.
Rational polar_integral(long k, long m) {
  Integer above = legendre_top(k) * binomial(k + 2, k / 2 + 1);
  Integer below = power_of_two(k + 2);
  for (long order = k - 2; order >= m; order -= 2) {
    const Rational ratio = polar_ratio(k, order);
    above = above * cln::numerator(ratio);
    below = below * cln::denominator(ratio);
  }
  return fraction(above, below);
}

/// π N_km². Dörr & Hardt (3.8).
Rational squared_norm(long k, long m) {
  return fraction((m > 0 ? 2 : 1) * (2 * k + 1),
                  4 * cln::exquo(factorial(k + m), factorial(k - m)));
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

Integer legendre_top(long k) { return cln::ash(cln::exquo(factorial(2 * k), factorial(k)), -k); }

ShapeCoefficient shape_coefficient(long k, long m) {
  // The shape is even in x and in z.
  if (k % 2 != 0 || m % 2 != 0) return {0, 1};
  const Integer radicand = square_free_part_of_norm(k, m);
  Rational root;
  if (!cln::sqrtp(squared_norm(k, m) / radicand, &root)) {
    throw std::logic_error("the norm of a harmonic did not split into a square and a radicand");
  }
  return {azimuthal_integral(m) * polar_integral(k, m) * root, radicand};
}

Harmonic shape_harmonic(long k) {
  Harmonic harmonic;
  if (k % 2 != 0) return harmonic;
  Rational polar = polar_integral(k, k);
  for (long m = k; m >= 0; m -= 2) {
    if (m < k) polar = polar * polar_ratio(k, m);
    harmonic[m] = azimuthal_integral(m) * (polar * squared_norm(k, m));
  }
  return harmonic;
}

}  // namespace capdip::gen
