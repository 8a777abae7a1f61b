#include "generator/budget.hpp"

#include <fmt/core.h>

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

/// Numerator and denominator of τ_ν each have about 4ν bits.
double tau_megabytes(long from, long to) { return 2.41e-6 * power_sum(from, to, 1); }

}  // namespace

Cost general_route_cost(long from, long to) {
  // The first row pays for a binomial coefficient.
  return {tau_megabytes(from, to), 2e-10 * power_sum(from, to, 1.6) + 2e-10 * power_sum(to, to, 2)};
}

Cost paper_route_cost(long from, long to) {
  return {tau_megabytes(from, to), 2e-7 * power_sum(from, to, 2.8)};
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
