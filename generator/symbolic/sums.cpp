#include "generator/symbolic/sums.hpp"

#include <optional>
#include <stdexcept>

#include "generator/symbolic/algebra.hpp"

namespace capdip::gen {
namespace {

constexpr long largest_shift_tried = 6;

// (2/π) K = Σ w_ν² m^ν and (2/π) E = Σ w_ν² m^ν / (1 - 2ν).

/// w_(ν+offset)² / w_ν².
ex shifted_central_value(const ex& nu, long offset) {
  ex ratio = 1;
  for (long i = 1; i <= offset; ++i) ratio *= (2 * (nu + i) - 1) / (2 * (nu + i));
  for (long i = 0; i > offset; --i) ratio *= 2 * (nu + i) / (2 * (nu + i) - 1);
  return ratio * ratio;
}

/// The coefficient of m^nu in the elliptic part of `form`.
Rational taylor_coefficient(const EllipticForm& form, long nu) {
  Rational sum = 0;
  for (std::size_t j = 0; j < form.first_kind.size(); ++j) {
    const long index = nu + form.shift - static_cast<long>(j);
    sum = sum + (form.first_kind[j] + form.second_kind[j] / (1 - 2 * index)) *
                    squared_central_value(index);
  }
  return sum;
}

/// Matches Taylor coefficients identically in ν, which proves the form for every ν >= 1 at once.
std::optional<EllipticForm> try_ansatz(const ex& ratio, const symbol& nu, long shift) {
  std::vector<ex> basis;
  for (long offset = shift; offset >= -1; --offset) {
    basis.push_back(shifted_central_value(nu, offset));
    basis.push_back(basis.back() / (1 - 2 * (nu + offset)));
  }
  const std::vector<ex> constants = match_identically(ratio, basis, nu);
  if (constants.empty()) return std::nullopt;
  EllipticForm form{shift, {}, {}, 0};
  for (std::size_t i = 0; i < constants.size(); i += 2) {
    form.first_kind.push_back(to_rational(constants[i]));
    form.second_kind.push_back(to_rational(constants[i + 1]));
  }
  for (long power = -shift; power < 0; ++power) {
    if (!cln::zerop(taylor_coefficient(form, power))) return std::nullopt;
  }
  form.constant = -taylor_coefficient(form, 0);
  return form;
}

Series sum_series(const GeneralTerm& term, const ex& weight, const symbol& nu) {
  const RationalFunction weight_function = to_rational_function(weight, nu);
  const ex ratio = (weight * to_expression(term.ratio, nu)).normal();
  for (long shift = 0; shift <= largest_shift_tried; ++shift) {
    if (const auto form = try_ansatz(ratio, nu, shift)) {
      return {weight_function, weight_function(1) * term.stokes, *form};
    }
  }
  throw std::logic_error("a series has no closed form in K and E");
}

}  // namespace

Rational EllipticForm::over_pi() const {
  // E(1) = 1. K diverges there, but only like a logarithm.
  if (!cln::zerop(evaluate(first_kind, Rational{1}))) {
    throw std::logic_error("a series diverges at the contact line");
  }
  return 2 * evaluate(second_kind, Rational{1});
}

ExactNumber EllipticForm::at_contact_line() const {
  return ExactNumber{over_pi(), 1, -2} + ExactNumber{constant};
}

Sums derive_sums(const GeneralTerm& term) {
  const symbol nu{"nu"};
  const symbol rho{"rho"};
  const auto at_contact_line = [&rho](const ex& value) { return value.subs(rho == 1); };
  // Dörr & Hardt (4.7) for one term: -∇²(g cos ϑ) = cos ϑ / ρ^(2ν+2).
  const ex g = GiNaC::pow(rho, -2 * nu);
  const ex height = -1 / at_contact_line(g.diff(rho, 2) + g.diff(rho) / rho - g / (rho * rho));
  const ex slope = height * at_contact_line(g.diff(rho));
  // The contact angle changes by the tilt of the particle less the slope of the surface.
  return {sum_series(term, height, nu), sum_series(term, slope, nu), sum_series(term, 1, nu),
          sum_series(term, height - slope, nu)};
}

Rational partial_sum(const GeneralTerm& term, const Series& series, long terms) {
  GeneralRoute route{term, 1};
  Rational sum = 0;
  for (long nu = 1; nu <= terms; ++nu) sum = sum + series.weight(nu) * route.next().epsilon;
  return sum;
}

}  // namespace capdip::gen
