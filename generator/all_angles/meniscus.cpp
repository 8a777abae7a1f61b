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
    beyond_break_[i - 1] = beyond_break_[i] + moments_between(breaks_[i - 1], breaks_[i]);
  }
}

double Meniscus::height(double offset) const {
  const double rho = flow_.contact_radius() + offset;
  const Moments moments = moments_beyond(offset);
  return (rho * moments[0] - moments[1] / rho) / 2;
}

double Meniscus::slope(double offset) const {
  const double rho = flow_.contact_radius() + offset;
  const Moments moments = moments_beyond(offset);
  return (moments[0] + moments[1] / (rho * rho)) / 2;
}

Meniscus::Moments Meniscus::moments_between(double from, double to) const {
  using Rule = boost::math::quadrature::gauss<double, 10>;
  const double half_width = (to - from) / 2;
  Moments sum = Moments::Zero();
  for (std::size_t i = 0; i < Rule::abscissa().size(); ++i) {
    for (const double side : {-1.0, 1.0}) {
      const double offset = from + half_width * (1 + side * Rule::abscissa().at(i));
      const double rho = flow_.contact_radius() + offset;
      sum += Rule::weights().at(i) * flow_.stress(offset) * Moments{1, rho * rho};
    }
  }
  return half_width * sum;
}

Meniscus::Moments Meniscus::moments_beyond(double offset) const {
  if (!(offset >= 0 && offset <= horizon)) throw std::out_of_range("no meniscus at this offset");
  const auto next = std::ranges::lower_bound(breaks_, offset);
  return beyond_break_[static_cast<std::size_t>(next - breaks_.begin())] +
         moments_between(offset, *next);
}

}  // namespace capdip::gen
