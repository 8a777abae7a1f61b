#include "runtime/infer/statistics.hpp"

#include <capdip/detail/curve.hpp>
#include <cmath>
#include <numbers>

#include "solver/polynomials.hpp"

namespace capdip::cases {

/// Two more degrees of freedom add one term to the tail.
double chi_square_tail(double chi_square, long degrees_of_freedom) {
  if (chi_square <= 0) return 1;
  const double half = chi_square / 2;
  double tail = degrees_of_freedom % 2 == 1 ? std::erfc(std::sqrt(half)) : 0;
  for (long twice = degrees_of_freedom - 2; twice >= 0; twice -= 2) {
    const double power = static_cast<double>(twice) / 2;
    tail += std::exp(power * std::log(half) - half - std::lgamma(power + 1));
  }
  return tail;
}

double students_factor(long degrees_of_freedom) {
  const auto nu = static_cast<double>(degrees_of_freedom);
  const double peak =
      std::exp(std::lgamma((nu + 1) / 2) - std::lgamma(nu / 2)) / std::sqrt(nu * std::numbers::pi);
  const solver::Rule rule = solver::Rule::gauss(24);
  const auto excess = [&](double t) {
    double within = 0;
    for (int i = 0; i < rule.size(); ++i) {
      const double at = t * (1 + rule.node(i)) / 2;
      within += t * rule.weight(i) * peak * std::pow(1 + at * at / nu, -(nu + 1) / 2);
    }
    return within - std::erf(1 / std::numbers::sqrt2);
  };
  // One degree of freedom has the largest factor, which is 1.84.
  return detail::zero_between(excess, {0.9, excess(0.9)}, {2, excess(2)}, 0);
}

}  // namespace capdip::cases
