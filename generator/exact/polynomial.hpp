#pragma once

#include <vector>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

/// An even or odd polynomial in w = cos θ. Parity and integer coefficients spare the paper's route
/// half its terms and all its gcds, which makes this several times as fast as CLN's general class.
class Polynomial {
 public:
  /// Σ terms[j] w^(2j + parity), where parity is 0 or 1.
  Polynomial(long parity, std::vector<Integer> terms);

  /// -1 for zero.
  [[nodiscard]] long degree() const;
  [[nodiscard]] Integer coefficient(long power) const;

  /// Multiplies each term w^j by shift + j, which gives shift · p + w p'.
  [[nodiscard]] Polynomial euler(long shift) const;
  /// (1 - w²) p' - shift · w p.
  [[nodiscard]] Polynomial polar_derivative(long shift) const;
  /// (1 - w²) p.
  [[nodiscard]] Polynomial times_sine_squared() const;

  /// The two must have one parity.
  Polynomial operator-(const Polynomial& other) const;
  Polynomial operator*(const Integer& factor) const;

 private:
  [[nodiscard]] long size() const { return std::ssize(terms_); }
  /// Zero outside the range of `terms_`.
  [[nodiscard]] const Integer& term(long j) const;

  long parity_;
  std::vector<Integer> terms_;
};

/// The polynomial Q in P_k^m(w) = (1 - w²)^(m/2) Q(w) / 2^k, for even m <= k.
Polynomial legendre_factor(long k, long m);

}  // namespace capdip::gen
