#include "runtime/moduli/creep.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "solver/nonnegative.hpp"

namespace capdip::cases {
namespace {

constexpr double times_in_decade = 8;

/// Returns 1 - exp(-t), with each position averaged over an exposure y ≤ t. Both are in units of τ.
double blurred(double t, double y) {
  // For so short an exposure, the closed form below would lose its digits.
  if (y < 1e-4) return -std::expm1(-t) - y / 3 + y * y / 12 * -std::expm1(-t);
  const double rise = -std::expm1(-y);
  return (2 * (y - rise) - std::exp(y - t) * rise * rise) / (y * y);
}

}  // namespace

CreepModel::CreepModel(std::span<const double> lags, const Camera& camera, double (*flaw)(double))
    : lags_(lags.begin(), lags.end()), camera_(camera) {
  for (const double t : lags) terms_.push_back(t - camera.exposure / 3);
  const double first = lags.front() / 10;
  const double steps = std::ceil(times_in_decade * std::log10(10 * lags.back() / first));
  for (int step = 0; step <= steps; ++step) {
    const double time = times_.emplace_back(first * std::pow(10, step / times_in_decade));
    for (const double t : lags) terms_.push_back(blurred(t / time, camera.exposure / time));
  }
  if (flaw != nullptr) std::ranges::transform(lags, std::back_inserter(terms_), flaw);
}

CreepModel::Fit CreepModel::fit(std::span<const double> displacements) const {
  // A track holds ever fewer independent steps of a longer lag.
  const std::size_t count = lags_.size();
  std::vector<double> columns(terms_.size());
  std::vector<double> target(count);
  for (std::size_t i = 0; i < count; ++i) {
    if (!(displacements[i] > 0)) continue;
    const double weight = std::sqrt(lags_[0] / lags_[i]) / displacements[i];
    target[i] = weight * (displacements[i] - camera_.added_displacement());
    for (std::size_t k = i; k < terms_.size(); k += count) columns[k] = weight * terms_[k];
  }
  Fit found{solver::fit_nonnegative(columns, target), 0};
  double counted = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (!(displacements[i] > 0)) continue;
    double sum = camera_.added_displacement();
    for (std::size_t k = 0; k < found.factors.size(); ++k)
      sum += found.factors[k] * terms_[k * count + i];
    found.misfit += std::pow(sum / displacements[i] - 1, 2);
    ++counted;
  }
  found.misfit = std::sqrt(found.misfit / counted);
  return found;
}

std::complex<double> CreepModel::spreading(const Fit& fit, double omega) const {
  std::complex<double> sum = fit.factors[0];
  for (std::size_t k = 0; k < times_.size(); ++k) {
    if (fit.factors[k + 1] > 0) sum += fit.factors[k + 1] / std::complex{times_[k], -1 / omega};
  }
  return sum;
}

}  // namespace capdip::cases
