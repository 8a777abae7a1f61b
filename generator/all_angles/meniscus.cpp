#include "generator/all_angles/meniscus.hpp"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace capdip::gen {
namespace {

// Beyond this offset the stress is its leading term to twelve digits.
constexpr double horizon = 1e6;
constexpr double panel_growth = 1.5;

}  // namespace

Meniscus::Meniscus(CapFlow flow) : flow_(std::move(flow)), breaks_{0, flow_.finest_scale() / 4} {
  while (breaks_.back() < horizon) breaks_.push_back(breaks_.back() * panel_growth);
  const double last = flow_.contact_radius() + breaks_.back();
  far_stress_ = flow_.stress(breaks_.back()) * std::pow(last, 4);
  beyond_break_.resize(breaks_.size());
  beyond_break_.back() = {far_stress_ / (3 * std::pow(last, 3)), far_stress_ / last};
  for (std::size_t i = breaks_.size() - 1; i > 0; --i) {
    beyond_break_[i - 1] = extended(beyond_break_[i], breaks_[i - 1], breaks_[i]);
  }
}

PerFluid Meniscus::height(double offset) const {
  const double rho = flow_.contact_radius() + offset;
  const Moments moments = moments_beyond(offset);
  return (rho * moments.plain - moments.second / rho) / 2.0;
}

PerFluid Meniscus::slope(double offset) const {
  const double rho = flow_.contact_radius() + offset;
  const Moments moments = moments_beyond(offset);
  return (moments.plain + moments.second / (rho * rho)) / 2.0;
}

Meniscus::Moments Meniscus::extended(Moments moments, double from, double to) const {
  using Rule = boost::math::quadrature::gauss<double, 10>;
  const double half_width = (to - from) / 2;
  for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
    for (const double side : {-1.0, 1.0}) {
      const double offset = from + half_width * (1 + side * Rule::abscissa().at(i));
      const double rho = flow_.contact_radius() + offset;
      const PerFluid part = half_width * Rule::weights().at(i) * flow_.stress(offset);
      moments.plain += part;
      moments.second += rho * rho * part;
    }
  }
  return moments;
}

Meniscus::Moments Meniscus::moments_beyond(double offset) const {
  if (!(offset >= 0 && offset <= horizon)) throw std::out_of_range("no meniscus at this offset");
  const auto next = std::ranges::lower_bound(breaks_, offset);
  return extended(beyond_break_[static_cast<std::size_t>(next - breaks_.begin())], offset, *next);
}

}  // namespace capdip::gen
