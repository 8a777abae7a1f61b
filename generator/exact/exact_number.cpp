#include "generator/exact/exact_number.hpp"

#include <cln/float.h>

#include <cstdlib>
#include <stdexcept>

namespace capdip::gen {
namespace {

// Products of sums grow exponentially, and claims come from users' files.
constexpr std::size_t max_terms = 16;

std::string unsigned_term(const Rational& factor, const Integer& radicand, long pi_halves) {
  const bool pi_under_root = pi_halves % 2 != 0;
  const long pi_power = (pi_halves - (pi_under_root ? 1 : 0)) / 2;
  std::string above = to_string(cln::abs(cln::numerator(factor)));
  std::string below = to_string(cln::denominator(factor));
  const auto multiply = [](std::string& product, const std::string& by) {
    product = product == "1" ? by : product + "*" + by;
  };
  std::string root = to_string(radicand);
  if (pi_under_root) multiply(root, "pi");
  if (root != "1") multiply(above, "sqrt(" + root + ")");
  for (long i = 0; i < std::abs(pi_power); ++i) multiply(pi_power > 0 ? above : below, "pi");
  if (below == "1") return above;
  return above + "/" + (below.find('*') == std::string::npos ? below : "(" + below + ")");
}

}  // namespace

ExactNumber::ExactNumber(const Rational& factor, const Integer& radicand, long pi_halves) {
  add({factor, radicand, pi_halves});
}

void ExactNumber::add(const Term& term) {
  if (cln::zerop(term.factor)) return;
  for (auto like = terms_.begin(); like != terms_.end(); ++like) {
    Rational ratio;
    if (like->pi_halves == term.pi_halves &&
        cln::sqrtp(fraction(term.radicand, like->radicand), &ratio)) {
      like->factor = like->factor + term.factor * ratio;
      if (cln::zerop(like->factor)) terms_.erase(like);
      return;
    }
  }
  if (terms_.size() == max_terms) throw std::domain_error("it has more than 16 unlike terms");
  Integer root;
  const bool is_square = cln::sqrtp(term.radicand, &root);
  terms_.push_back(is_square ? Term{term.factor * root, 1, term.pi_halves} : term);
}

ExactNumber ExactNumber::operator-() const { return *this * ExactNumber{-1}; }

ExactNumber ExactNumber::operator+(const ExactNumber& other) const {
  ExactNumber sum = *this;
  for (const Term& term : other.terms_) sum.add(term);
  return sum;
}

ExactNumber ExactNumber::operator*(const ExactNumber& other) const {
  ExactNumber product;
  for (const Term& a : terms_) {
    for (const Term& b : other.terms_) {
      product.add({a.factor * b.factor, a.radicand * b.radicand, a.pi_halves + b.pi_halves});
    }
  }
  return product;
}

ExactNumber ExactNumber::operator/(const ExactNumber& other) const {
  if (other.terms_.empty()) throw std::domain_error("it divides by zero");
  if (other.terms_.size() > 1) throw std::domain_error("it divides by a sum of unlike terms");
  const Term& by = other.terms_.front();
  return *this * ExactNumber{cln::recip(by.factor * by.radicand), by.radicand, -by.pi_halves};
}

ExactNumber ExactNumber::sqrt() const {
  if (terms_.empty()) return {};
  const Term& term = terms_.front();
  if (terms_.size() > 1 || term.radicand != 1 || term.pi_halves % 2 != 0 || term.factor < 0) {
    throw std::domain_error("sqrt takes a positive rational times a power of pi");
  }
  const Integer below = cln::denominator(term.factor);
  return ExactNumber{fraction(1, below), cln::numerator(term.factor) * below, term.pi_halves / 2};
}

std::optional<Rational> ExactNumber::as_rational() const {
  if (terms_.empty()) return 0;
  const Term& term = terms_.front();
  if (terms_.size() > 1 || term.radicand != 1 || term.pi_halves != 0) return std::nullopt;
  return term.factor;
}

double ExactNumber::digits() const {
  double sum = 0;
  for (const auto& [factor, radicand, pi_halves] : terms_) {
    sum += digits_of(factor) + digits_of(radicand) + static_cast<double>(std::abs(pi_halves));
  }
  return sum;
}

cln::cl_R ExactNumber::approximate(long digits) const {
  const cln::float_format_t format = cln::float_format(static_cast<uintE>(digits));
  cln::cl_R sum = 0;
  for (const auto& [factor, radicand, pi_halves] : terms_) {
    cln::cl_R term = factor;
    if (radicand != 1) term = term * cln::sqrt(cln::cl_float(radicand, format));
    if (pi_halves != 0) term = term * cln::expt(cln::sqrt(cln::pi(format)), Integer{pi_halves});
    sum = sum + term;
  }
  return sum;
}

std::string ExactNumber::str() const {
  std::string text;
  for (const auto& [factor, radicand, pi_halves] : terms_) {
    if (text.empty()) {
      text = factor < 0 ? "-" : "";
    } else {
      text += factor < 0 ? " - " : " + ";
    }
    text += unsigned_term(factor, radicand, pi_halves);
  }
  return text.empty() ? "0" : text;
}

}  // namespace capdip::gen
