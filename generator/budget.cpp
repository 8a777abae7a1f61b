#include "generator/budget.hpp"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

namespace capdip::gen {
namespace {

/// An upper bound on Σ i^power from `from` to `to`, which is close for long ranges.
double power_sum(long from, long to, double power) {
  const auto last = static_cast<double>(to);
  const double integral =
      std::pow(last, power + 1) - std::pow(static_cast<double>(from), power + 1);
  return integral / (power + 1) + std::pow(last, power);
}

/// Numerator and denominator of τ_ν each have about 4ν bits, and four powers of the slip length.
double tau_megabytes(long from, long to, double slip_digits) {
  return 2.41e-6 * power_sum(from, to, 1) + 8e-6 * slip_digits * power_sum(from, to, 0);
}

}  // namespace

Cost general_route_cost(long from, long to, double slip_digits) {
  // The first row pays for a binomial coefficient.
  const double rows =
      2e-10 * power_sum(from, to, 1.6) + 1e-10 * slip_digits * power_sum(from, to, 1);
  return {tau_megabytes(from, to, slip_digits), rows + 2e-10 * power_sum(to, to, 2)};
}

Cost paper_route_cost(long from, long to, double slip_digits) {
  // Slip adds the sums over X.
  const double factor = slip_digits == 0 ? 1 : 2 + slip_digits / 100;
  return {tau_megabytes(from, to, slip_digits), 5e-9 * factor * power_sum(from, to, 2.8)};
}

Cost second_order_cost(long from, long to) {
  // A row has two fractions as long as those of first order, and every earlier row adds to L_ν.
  return {2 * tau_megabytes(from, to, 0),
          6 * general_route_cost(from, to).seconds + general_route_cost(0, to).seconds};
}

Cost partial_sum_cost(long terms, double slip_digits) {
  // Adding the rows costs some ten times as much as printing them. With slip each term also brings
  // new factors to the denominator.
  const double growth = slip_digits == 0 ? 1 : 3 + slip_digits;
  return {0, 10 * std::pow(growth, 1.6) * general_route_cost(0, terms).seconds};
}

Cost harmonics_cost(long from, long to) {
  return {1e-6 * power_sum(from, to, 2), 3e-9 * power_sum(from, to, 2.8)};
}

void Budget::require(const Cost& cost) const {
  if (cost.megabytes > static_cast<double>(max_megabytes)) {
    throw std::invalid_argument(
        fmt::format("the output would be about {:.3g} MB, past the limit of {} MB; "
                    "--max-megabytes raises it",
                    cost.megabytes, max_megabytes));
  }
  if (cost.seconds > static_cast<double>(max_seconds)) {
    throw std::invalid_argument(fmt::format(
        "the work would take about {:.3g} s, past the limit of {} s; --max-seconds raises it",
        cost.seconds, max_seconds));
  }
}

}  // namespace capdip::gen
