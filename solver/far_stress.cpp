#include "solver/far_stress.hpp"

#include <cmath>
#include <numbers>

#include "solver/cache.hpp"

namespace capdip::solver {
namespace {

/// The midpoint rule reaches rounding with this many points in half a turn, even at the nearest
/// probe.
constexpr int direction_count = 64;

}  // namespace

const Rule& FarProbes::rule() {
  static constinit Permanent<Rule> points;
  return points.get([] { return Rule::gauss(count); });
}

FarProbes::FarProbes(const Mesh& mesh) : mesh_(mesh) {
  for (int i = 0; i < direction_count; ++i) {
    directions_.push_back(std::polar(1.0, std::numbers::pi * (i + 0.5) / direction_count));
  }
}

template <class Function>
Fields FarProbes::first_mode(int probe, const Meridian& at, const Function& function) const {
  const double nearest =
      mesh_.body().contact_radius * mesh_.surface().surface_point(mesh_.first_column(), -1).rho;
  const double rho = nearest / std::sqrt((1 + rule().node(probe)) / 2);
  Fields sum{};
  for (const Meridian& direction : directions_) {
    const Fields r{-at.imag(), rho * direction.real() - at.real(), -rho * direction.imag()};
    const double squared = r[0] * r[0] + r[1] * r[1] + r[2] * r[2];
    const double factor =
        -3 * std::pow(rho * rho / squared, 2) / (direction_count * std::sqrt(squared));
    const Fields value = function(r, squared);
    sum[0] += factor * value[0] * direction.real();
    sum[1] += factor * value[1] * direction.real();
    sum[2] += factor * value[2] * direction.imag();
  }
  return sum;
}

Fields FarProbes::velocity(int probe, const Meridian& at) const {
  const double depth_squared = at.imag() * at.imag();
  const auto [down, out, around] = first_mode(probe, at, [](const Fields& r, double) { return r; });
  return {depth_squared * down, depth_squared * out, depth_squared * (around + out)};
}

Fields FarProbes::traction(int probe, const Meridian& at) const {
  const double x = at.imag();
  const Meridian normal = mesh_.body().normal(at);
  // The traction is twice the rate of strain times the normal. Its normal part does no work.
  const auto [down, out, around] = first_mode(probe, at, [&](const Fields& r, double squared) {
    const double r_normal = r[0] * normal.imag() + r[1] * normal.real();
    const double along_r = 2 * x * normal.imag() + 10 * x * x * r_normal / squared;
    return Fields{along_r * r[0] + 2 * x * r_normal, along_r * r[1], along_r * r[2]};
  });
  return {down, out - around, around};
}

}  // namespace capdip::solver
