#include "generator/exact/polynomial.hpp"

namespace capdip::gen {
namespace {

const cln::cl_univpoly_integer_ring& ring() {
  static const auto integers = cln::find_univpoly_ring(cln::cl_I_ring);
  return integers;
}

}  // namespace

Polynomial monomial(const Integer& coefficient, long power) {
  return ring()->monomial(coefficient, static_cast<uintL>(power));
}

Integer coefficient_of(const Polynomial& polynomial, long power) {
  return cln::coeff(polynomial, static_cast<uintL>(power));
}

Polynomial legendre_factor(long k, long m) {
  // Rodrigues' formula: the (k + m)th derivative of (w² - 1)^k, over k!.
  Polynomial q = ring()->create(static_cast<sintL>(k - m));
  Integer term = cln::exquo(factorial(2 * k), factorial(k) * factorial(k - m));
  for (long j = 0, power = k - m; power >= 0; ++j, power -= 2) {
    q.set_coeff(static_cast<uintL>(power), term);
    if (power < 2) break;
    term = cln::exquo(term * (-power * (power - 1)), Integer{2 * (j + 1) * (2 * k - 2 * j - 1)});
  }
  q.finalize();
  return q;
}

Polynomial times_sine_squared(const Polynomial& p) {
  static const Polynomial sine_squared = monomial(1, 0) - monomial(1, 2);
  return sine_squared * p;
}

}  // namespace capdip::gen
