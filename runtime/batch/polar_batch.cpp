#include "polar_batch.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>

#include "polar_kernels.hpp"
#include "profiles.hpp"

namespace capdip::batch::detail {
namespace {

using namespace capdip::detail;

constexpr double missing = std::numeric_limits<double>::quiet_NaN();
constexpr std::size_t block_size = 512;
using Block = std::array<double, block_size>;

PolarPoints checked_points(Input rho, Input azimuth, Output out) {
  if (rho.size() != out.size() || azimuth.size() != out.size()) {
    throw std::invalid_argument("rho, azimuth and out must have one length");
  }
  return {rho.data(), azimuth.data(), out.data(), out.size()};
}

/// The heights straight ahead of any first-order model, for up to a block of points.
Block heights_ahead(const FirstOrder<double>& model, Input rho) {
  Block values{};
  const Output used{values.data(), rho.size()};
  heights(model, used, rho, used);
  for (std::size_t i = 0; i < rho.size(); ++i) used[i] = rho[i] > 0 ? used[i] : missing;
  return values;
}

FirstOrder<double> at_angle(const FirstOrder<double>& model, double angle) {
  Particle<double> particle = model.particle();
  particle.contact_angle = degrees(angle);
  return FirstOrder<double>{particle};
}

}  // namespace

void polar_heights(const FirstOrder<double>& model, Input rho, Input azimuth, Output out) {
  const PolarPoints points = checked_points(rho, azimuth, out);
  if (has_series_height(model)) return evaluate_heights(series_height(model), points);
  for (std::size_t start = 0; start < out.size(); start += block_size) {
    const std::size_t count = std::min(block_size, out.size() - start);
    const Block ahead = heights_ahead(model, rho.subspan(start, count));
    times_cosine_of_degrees({&azimuth[start], ahead.data(), &out[start], count});
  }
}

void polar_heights(const AllAngles<double>& model, Input rho, Input azimuth, Output out) {
  evaluate_heights(cap_profile(model, Field::height), checked_points(rho, azimuth, out));
}

void polar_heights(const FirstOrder<double>& model, Input rho, Input azimuth, Input contact_angle,
                   Output out) {
  const PolarPoints points = checked_points(rho, azimuth, out);
  if (contact_angle.size() != out.size()) {
    throw std::invalid_argument("there must be one contact angle for each point");
  }
  if (has_series_height(model)) {
    return evaluate_heights(series_height(model), points, contact_angle.data());
  }
  // The height is linear in cos Θ, which is 0 at 90° and 1/2 at 60°.
  const FirstOrder<double> upright = at_angle(model, 90);
  const FirstOrder<double> sunken = at_angle(model, 60);
  for (std::size_t start = 0; start < out.size(); start += block_size) {
    const std::size_t count = std::min(block_size, out.size() - start);
    const Input angle = contact_angle.subspan(start, count);
    const Block base = heights_ahead(upright, rho.subspan(start, count));
    Block ahead = heights_ahead(sunken, rho.subspan(start, count));
    for (std::size_t i = 0; i < count; ++i) {
      ahead[i] = angle[i] > 0 && angle[i] < 180 ? 2 * (ahead[i] - base[i]) : missing;
    }
    times_cosine_of_degrees({angle.data(), ahead.data(), ahead.data(), count});
    for (std::size_t i = 0; i < count; ++i) ahead[i] += base[i];
    times_cosine_of_degrees({&azimuth[start], ahead.data(), &out[start], count});
  }
}

}  // namespace capdip::batch::detail
