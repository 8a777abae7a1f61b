#include "generator/symbolic/central_sums.hpp"

#include <stdexcept>

namespace capdip::gen {
namespace {

const ex& one_half() {
  static const ex half = GiNaC::numeric{1, 2};
  return half;
}

/// Returns I(p + 1), given I(p).
ex next_central_sum(const ex& p, const ex& sum) {
  return (1 / GiNaC::Pi + p * p * sum) / GiNaC::pow(p + one_half(), 2);
}

/// Returns I(p + δ) to first order in δ, for a whole p > 0 or a half-whole p < 0. The recurrence
/// needs no starting value, since the factor of I(δ) = 1/δ + … and that of I(½ + δ) are both δ².
ex central_sum_near(const Rational& p, const symbol& delta) {
  const ex at = to_expression(p) + delta;
  if (p == 1) return (1 / GiNaC::Pi + delta) / GiNaC::pow(at - one_half(), 2);
  if (p == fraction(-1, 2)) return -1 / (GiNaC::Pi * at * at);
  if (p > 1) return next_central_sum(at - 1, central_sum_near(p - 1, delta));
  if (p > -1) throw std::logic_error("a sum is not a rational plus a rational over pi");
  return (GiNaC::pow(at + one_half(), 2) * central_sum_near(p + 1, delta) - 1 / GiNaC::Pi) /
         (at * at);
}

/// The pole of 1 / (j + p) comes with the sum I(p + δ).
struct Pole {
  ex p;
  std::function<ex()> sum;
};

std::vector<Pole> possible_poles(const ex& nu, const symbol& delta) {
  constexpr long most_halves = 16;
  std::vector<Pole> poles;
  for (long halves = -most_halves; halves <= most_halves; ++halves) {
    const Rational p = fraction(halves, 2);
    poles.push_back({to_expression(p), [p, delta] { return central_sum_near(p, delta); }});
  }
  if (GiNaC::is_a<GiNaC::numeric>(nu)) return poles;
  const ex own = central_sum_symbol();
  for (const auto& [p, sum] : {std::pair{nu, own}, {nu + 1, next_central_sum(nu, own)}}) {
    poles.push_back({p, [sum = sum] { return sum; }});
    poles.push_back({one_half() - p, [sum = sum] { return -sum; }});
  }
  return poles;
}

}  // namespace

const symbol& central_sum_symbol() {
  static const symbol sum{"I"};
  return sum;
}

ex previous_central_sum(const ex& nu) {
  return (GiNaC::pow(nu - one_half(), 2) * central_sum_symbol() - 1 / GiNaC::Pi) /
         GiNaC::pow(nu - 1, 2);
}

ex sum_with_central_values(const ex& summand, const symbol& j, const ex& nu) {
  const symbol delta;
  const ex parts = summand.numer_denom();
  const ex numerator = parts.op(0).expand();
  const ex denominator = parts.op(1).expand();
  int poles_left = denominator.degree(j);
  if (numerator.degree(j) >= poles_left && !numerator.is_zero())
    throw std::logic_error("a sum diverges");
  ex total = 0;
  for (const auto& [p, sum] : possible_poles(nu, delta)) {
    ex rest = denominator;
    int order = 0;
    for (ex quotient; rest.subs(j == -p).expand().is_zero(); rest = quotient, ++order)
      quotient = GiNaC::quo(rest, j + p, j);
    if (order == 0) continue;
    if (order > 2 || (order == 2 && !GiNaC::is_a<GiNaC::numeric>(p)))
      throw std::logic_error("a pole of a sum is of too high an order");
    poles_left -= order;
    // The pole's part is the residue of the summand at j = -p - δ, times the sum from j = 1 on.
    const ex regular = (numerator / rest).subs(j == -p - delta) * (sum() - 1 / (p + delta));
    total += (order == 1 ? regular : -regular.diff(delta)).subs(delta == 0);
  }
  if (poles_left != 0) throw std::logic_error("a sum has an unexpected pole");
  return total;
}

}  // namespace capdip::gen
