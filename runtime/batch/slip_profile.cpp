#include "slip_profile.hpp"

#include <capdip/derived/closed_forms.hpp>
#include <capdip/detail/first_order/slip_series.hpp>
#include <cmath>
#include <numbers>

namespace capdip::detail {
namespace {

template <class Function>
double of_series(Field field, const Function& function) {
  if (field == Field::height) return function(derived::height_series);
  if (field == Field::slope) return function(derived::slope_series);
  return function(derived::stress_series);
}

/// The zeros of the Chebyshev polynomial of degree `powers`.
SlipProfile::Polynomial chebyshev_points() {
  SlipProfile::Polynomial points{};
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i] = std::cos(std::numbers::pi * (static_cast<double>(i) + 0.5) / SlipProfile::powers);
  }
  return points;
}

/// The polynomial through the values, by Björck and Pereyra: Newton's form, then its expansion.
SlipProfile::Polynomial interpolate(const SlipProfile::Polynomial& points,
                                    SlipProfile::Polynomial values) {
  const std::size_t last = points.size() - 1;
  for (std::size_t order = 1; order <= last; ++order) {
    for (std::size_t i = last; i >= order; --i) {
      values[i] = (values[i] - values[i - 1]) / (points[i] - points[i - order]);
    }
  }
  for (std::size_t order = last; order-- > 0;) {
    for (std::size_t i = order; i < last; ++i) values[i] -= points[order] * values[i + 1];
  }
  return values;
}

}  // namespace

SlipProfile& SlipProfile::of(Field field, double slip, int terms) {
  // Enough for the three fields of one particle, or for a pair.
  thread_local constinit std::array<SlipProfile, 3> kept{};
  thread_local constinit std::size_t oldest = 0;
  for (SlipProfile& profile : kept) {
    if (profile.field_ == field && profile.slip_ == slip && profile.terms_ == terms) return profile;
  }
  SlipProfile& profile = kept[oldest];
  oldest = (oldest + 1) % kept.size();
  profile.field_ = field;
  profile.slip_ = slip;
  profile.terms_ = terms;
  profile.fitted_ = 0;
  return profile;
}

void SlipProfile::prepare(std::uint64_t wanted) {
  std::uint64_t missing = wanted & ~fitted_;
  for (std::size_t octave = 0; missing != 0; ++octave, missing >>= 1U) {
    if ((missing & 1U) != 0) fits_[octave] = fit(octave);
  }
  fitted_ |= wanted;
}

SlipProfile::Polynomial SlipProfile::fit(std::size_t octave) const {
  static const Polynomial points = chebyshev_points();
  Polynomial values{};
  for (std::size_t i = 0; i < powers; ++i) {
    const double u = std::ldexp((3 + points[i]) / 4, -static_cast<int>(octave));
    values[i] = of_series(field_, [&](const auto& series) {
      return slip_epsilon_part(series, slip_, -std::log1p(-u), terms_);
    });
  }
  return interpolate(points, values);
}

double stokes_part(Field field, double slip) {
  return of_series(field, [slip](const auto& series) { return slip_stokes_part(series, slip); });
}

}  // namespace capdip::detail
