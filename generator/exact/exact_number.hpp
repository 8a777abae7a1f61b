// Sums of terms q √r π^(j/2): every number that the paper prints, compared without rounding.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

class ExactNumber {
 public:
  ExactNumber() = default;
  /// factor · √radicand · π^(pi_halves / 2).
  explicit ExactNumber(const Rational& factor, const Integer& radicand = 1, long pi_halves = 0);

  static ExactNumber pi() { return ExactNumber{1, 1, 2}; }

  ExactNumber operator-() const;
  ExactNumber operator+(const ExactNumber& other) const;
  ExactNumber operator-(const ExactNumber& other) const { return *this + -other; }
  ExactNumber operator*(const ExactNumber& other) const;
  /// Throws unless `other` is a single term.
  ExactNumber operator/(const ExactNumber& other) const;
  /// Throws unless this is q π^j with q >= 0.
  [[nodiscard]] ExactNumber sqrt() const;

  bool operator==(const ExactNumber& other) const { return (*this - other).terms_.empty(); }

  [[nodiscard]] std::optional<Rational> as_rational() const;
  [[nodiscard]] long term_count() const { return std::ssize(terms_); }
  /// About the number of characters of str().
  [[nodiscard]] double digits() const;

  /// Exact for a rational, and otherwise good to `digits` decimal digits in each term.
  [[nodiscard]] cln::cl_R approximate(long digits) const;
  /// For example "-sqrt(5*pi)/8" or "32/(3*pi) - 9/4".
  [[nodiscard]] std::string str() const;

 private:
  struct Term {
    Rational factor;
    Integer radicand;
    long pi_halves;
  };

  void add(const Term& term);

  // No two terms are rational multiples of each other, so only the empty sum is zero.
  std::vector<Term> terms_;
};

}  // namespace capdip::gen
