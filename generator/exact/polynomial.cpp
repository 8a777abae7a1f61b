#include "generator/exact/polynomial.hpp"

#include <algorithm>
#include <utility>

namespace capdip::gen {
namespace {

template <class Term>
Polynomial tabulate(long parity, long count, const Term& term) {
  std::vector<Integer> terms;
  terms.reserve(static_cast<std::size_t>(count));
  for (long j = 0; j < count; ++j) terms.push_back(term(j));
  return {parity, std::move(terms)};
}

}  // namespace

Polynomial::Polynomial(long parity, std::vector<Integer> terms)
    : parity_(parity), terms_(std::move(terms)) {
  while (!terms_.empty() && cln::zerop(terms_.back())) terms_.pop_back();
}

const Integer& Polynomial::term(long j) const {
  static const Integer zero = 0;
  return j >= 0 && j < size() ? terms_[static_cast<std::size_t>(j)] : zero;
}

long Polynomial::degree() const { return terms_.empty() ? -1 : 2 * (size() - 1) + parity_; }

Integer Polynomial::coefficient(long power) const {
  return (power - parity_) % 2 == 0 ? term((power - parity_) / 2) : Integer{0};
}

Polynomial Polynomial::euler(long shift) const {
  return tabulate(parity_, size(), [&](long j) { return term(j) * (shift + 2 * j + parity_); });
}

Polynomial Polynomial::polar_derivative(long shift) const {
  return tabulate(1 - parity_, size() + 1, [&](long j) {
    const long power = 2 * j + 1 - parity_;
    return term(j + 1 - parity_) * (power + 1) - term(j - parity_) * (power - 1 + shift);
  });
}

Polynomial Polynomial::times_sine_squared() const {
  return tabulate(parity_, size() + 1, [&](long j) { return term(j) - term(j - 1); });
}

Polynomial Polynomial::operator-(const Polynomial& other) const {
  return tabulate(parity_, std::max(size(), other.size()),
                  [&](long j) { return term(j) - other.term(j); });
}

Polynomial Polynomial::operator*(const Integer& factor) const {
  return tabulate(parity_, size(), [&](long j) { return term(j) * factor; });
}

Polynomial legendre_factor(long k, long m) {
  // Rodrigues' formula: the (k + m)th derivative of (w² - 1)^k, over k!. `dropped` counts the
  // factors of -1 in a term, and falls by one from each power to the next.
  long dropped = (k - m) / 2;
  Integer next =
      alternating_sign(dropped) *
      cln::exquo(factorial(2 * (k - dropped)), factorial(dropped) * factorial(k - dropped));
  return tabulate(k % 2, dropped + 1, [&](long j) {
    const long power = 2 * j + k % 2;
    const Integer ratio = -2 * dropped * (2 * (k - dropped) + 1);
    --dropped;
    return std::exchange(next, cln::exquo(next * ratio, Integer{(power + 1) * (power + 2)}));
  });
}

}  // namespace capdip::gen
