#include "slip_series.hpp"

#include <algorithm>
#include <array>
#include <capdip/derived/closed_forms.hpp>
#include <capdip/detail/first_order/slip_series.hpp>
#include <cmath>
#include <numbers>

#include "power_form.hpp"

namespace capdip::detail {
namespace {

using Polynomial = SlipFits::Polynomial;

double summed(const SlipFits::Series& series, double r) {
  const auto sum = [&](const auto& weights) {
    return slip_epsilon_part(weights, series.slip, -std::log1p(-std::pow(r, 8)), 0);
  };
  if (series.field == Field::height) return sum(derived::height_series);
  return series.field == Field::slope ? sum(derived::slope_series) : sum(derived::stress_series);
}

/// At Chebyshev's points.
Polynomial fitted(const SlipFits::Series& series, std::size_t octave) {
  Polynomial points{};
  Polynomial values{};
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i] = std::cos(std::numbers::pi * (static_cast<double>(i) + 0.5) / points.size());
    values[i] = summed(series, std::ldexp((3 + points[i]) / 4, -static_cast<int>(octave)));
  }
  return power_form(points, values);
}

}  // namespace

SlipFits& SlipFits::of(const Series& series) {
  // Enough for the three fields of one particle, or for a pair.
  thread_local constinit std::array<SlipFits, 3> kept{};
  thread_local constinit std::size_t newest = 0;
  const auto found = std::ranges::find(kept, series, &SlipFits::series_);
  if (found != kept.end()) return *found;
  newest = (newest + 1) % kept.size();
  kept[newest].series_ = series;
  kept[newest].fits_ = {};
  return kept[newest];
}

const Polynomial& SlipFits::octave(std::size_t index) {
  std::optional<Polynomial>& fit = fits_.at(index);
  if (!fit) fit = fitted(series_, index);
  return *fit;
}

}  // namespace capdip::detail
