#include "solver/static_meniscus.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <stdexcept>
#include <utility>

#include "solver/bessel.hpp"

namespace capdip::solver {
namespace {

/// At either of these distances the slope is about 1e-6 or less, so the far field holds to 1e-12.
constexpr double linear_capillary_lengths = 12;
constexpr double linear_radii = 1e6;
constexpr double error_per_step = 1e-14;

struct Change {
  double value;
  double rate;
};

/// Sums a series without its constant, which keeps the digits of a small change.
Change change_of(std::span<const double> series, double t) {
  Change change{0, 0};
  for (std::size_t n = series.size() - 1; n > 0; --n) {
    change.rate = change.rate * t + static_cast<double>(n) * series[n];
    change.value = (change.value + series[n]) * t;
  }
  return change;
}

double sum_of(std::span<const double> series, double t) {
  return series[0] + change_of(series, t).value;
}

/// Newton's method finds where a series has changed by this much, starting from t.
double where_changed(std::span<const double> series, double sought, double t) {
  constexpr int most_steps = 30;
  for (int i = 0; i < most_steps; ++i) {
    const auto [value, rate] = change_of(series, t);
    const double correction = (value - sought) / rate;
    t -= correction;
    if (std::abs(correction) <= 1e-9 * std::abs(t)) break;
  }
  return t;
}

}  // namespace

/// In the series' variable, ρ' = ρ cos ψ, h' = -ρ sin ψ and ψ' = -Bo ρ h - sin ψ.
StaticMeniscus::Step::Step(double bond, double own_rho, double own_depth, double own_angle)
    : rho{own_rho}, depth{own_depth}, angle{own_angle} {
  Series sine{std::sin(own_angle)};
  Series cosine{std::cos(own_angle)};
  Series turning{};
  for (std::size_t n = 0; n < order; ++n) {
    const auto product = [n](const Series& left, const Series& right) {
      double sum = 0;
      for (std::size_t j = 0; j <= n; ++j) sum += left[j] * right[n - j];
      return sum;
    };
    const double share = 1 / static_cast<double>(n + 1);
    turning[n] = -bond * product(rho, depth) - sine[n];
    rho[n + 1] = share * product(rho, cosine);
    depth[n + 1] = -share * product(rho, sine);
    angle[n + 1] = share * turning[n];
    sine[n + 1] = share * product(turning, cosine);
    cosine[n + 1] = -share * product(turning, sine);
  }
}

double StaticMeniscus::Step::length() const {
  // The last term alone might vanish by chance.
  const auto tail = [](const Series& series) {
    return (std::abs(series[order]) + std::abs(series[order - 1])) / std::abs(series[0]);
  };
  return std::pow(error_per_step / std::max(tail(rho), tail(angle)), 1.0 / order);
}

void StaticMeniscus::integrate_inwards(Step step) {
  constexpr std::size_t most_steps = 1000;
  steps_.clear();
  for (bool has_arrived = false; !has_arrived;) {
    if (steps_.size() > most_steps) throw std::domain_error("the surface at rest was not found");
    steps_.push_back(step);
    double t = -step.length();
    has_arrived = sum_of(step.angle, t) / slope_angle_ >= 1;
    if (has_arrived) t = where_changed(step.angle, slope_angle_ - step.angle[0], t);
    step = {bond_, sum_of(step.rho, t), sum_of(step.depth, t), sum_of(step.angle, t)};
  }
  steps_.push_back(step);
}

/// The secant method varies the amplitude until the slope is reached just on the contact line.
StaticMeniscus::StaticMeniscus(double bond, double contact_radius, double slope_angle)
    : bond_(bond), contact_radius_(contact_radius), slope_angle_(slope_angle) {
  constexpr int most_shots = 30;
  constexpr double tolerance = 1e-13;
  if (slope_angle == 0) return;
  const double k = std::sqrt(bond);
  const double start = 1 + std::min(linear_capillary_lengths / k, linear_radii);
  const BesselK far = bessel_k(k * start);
  // The miss is scaled so that it changes nearly like the logarithm of the amplitude.
  const auto shoot = [&] {
    integrate_inwards({bond, start, amplitude_ * far.k0, amplitude_ * k * far.k1});
    const double rho = steps_.back().rho[0];
    return std::log(rho / contact_radius) + k * (rho - contact_radius);
  };
  amplitude_ = std::sin(slope_angle) / (k * bessel_k(k * contact_radius).k1);
  double miss = shoot();
  double correction = -miss;
  for (int shot = 0; shot < most_shots && std::abs(miss) > tolerance; ++shot) {
    amplitude_ *= std::exp(correction);
    const double before = std::exchange(miss, shoot());
    correction *= miss / (before - miss);
  }
}

StaticPoint StaticMeniscus::at(double gap) const {
  if (is_flat()) return {};
  const double beyond = contact_radius_ * gap;
  const double rho = contact_radius_ + beyond;
  if (rho >= steps_.front().rho[0]) {
    const double k = std::sqrt(bond_);
    const auto [k0, k1] = bessel_k(k * rho);
    return {amplitude_ * k0, amplitude_ * k0 - depth(), -amplitude_ * k * k1};
  }
  // Each step's series reach as far as the centre of the next, but only the last step's keep the
  // digits of x near the contact line.
  const auto nearest = std::ranges::min_element(steps_, {}, [rho](const Step& step) {
    return std::max(step.rho[0] / rho, rho / step.rho[0]);
  });
  const double offset = beyond - (nearest->rho[0] - steps_.back().rho[0]);
  const double t = where_changed(nearest->rho, offset, offset / nearest->rho[1]);
  const double change = change_of(nearest->depth, t).value;
  return {nearest->depth[0] + change, nearest->depth[0] - depth() + change,
          -std::tan(sum_of(nearest->angle, t))};
}

}  // namespace capdip::solver
