// Chooses the kernel for a model.
#include <algorithm>
#include <array>
#include <capdip/batch.hpp>
#include <stdexcept>
#include <string>

#include "profiles.hpp"
#include "slip_batch.hpp"

namespace capdip::batch {
namespace {

using detail::Field;

detail::Points checked_points(Input y, Input z, Output out) {
  if (y.size() != out.size() || z.size() != out.size()) {
    throw std::invalid_argument("y, z and out hold " + std::to_string(y.size()) + ", " +
                                std::to_string(z.size()) + " and " + std::to_string(out.size()) +
                                " values, but must have one length");
  }
  return {y.data(), z.data(), out.data(), out.size()};
}

template <const auto& Series>
void evaluate_series(const FirstOrder<double>& model, Field field, const detail::Points& points) {
  if (model.particle().slip != 0) return detail::evaluate_with_slip(model, field, points);
  static const auto terms = [] {
    std::array<double, tables::order> all{};
    int nu = 0;
    for (double& term : all) term = detail::tabulated_term(Series, ++nu);
    return all;
  }();
  const double scale = field == Field::stress ? 1 : model.capillary_number();
  detail::evaluate(
      detail::SeriesProfile{field, scale * detail::to_real<double>(Series.stokes),
                            scale * model.contact_angle().cos(),
                            detail::off_plane_factor(model, field),
                            Input{terms}.first(static_cast<std::size_t>(model.terms()))},
      points);
}

// A model's heights as a function of points, for many calls.

auto heights_of(const FirstOrder<double>& model) {
  return [&model](const detail::Points& points) {
    if (detail::has_series_height(model)) {
      detail::evaluate_heights(detail::series_height(model), points);
    } else {
      evaluate_series<derived::height_series>(model, Field::height, points);
    }
  };
}

auto heights_of(const AllAngles<double>& model) {
  return [profile = detail::cap_profile(model, Field::height)](const detail::Points& points) {
    detail::evaluate_heights(profile, points);
  };
}

template <class Model>
void superpose(const Pair<Model>& pair, Input y, Input z, Output out) {
  checked_points(y, z, out);
  constexpr std::size_t block = 1024;
  const Vector<double> centre = pair.separation();
  const auto first_heights = heights_of(pair.first());
  const auto second_heights = heights_of(pair.second());
  std::array<double, block> shifted_y{};
  std::array<double, block> second{};
  for (std::size_t start = 0; start < out.size(); start += block) {
    const std::size_t count = std::min(block, out.size() - start);
    for (std::size_t i = 0; i < count; ++i) {
      shifted_y[i] = y[start + i] - centre.y;
      second[i] = z[start + i] - centre.z;
    }
    second_heights({shifted_y.data(), second.data(), second.data(), count});
    first_heights({&y[start], &z[start], &out[start], count});
    for (std::size_t i = 0; i < count; ++i) out[start + i] += second[i];
  }
}

}  // namespace

void heights(const FirstOrder<double>& model, Input y, Input z, Output out) {
  heights_of(model)(checked_points(y, z, out));
}

void slopes(const FirstOrder<double>& model, Input y, Input z, Output out) {
  evaluate_series<derived::slope_series>(model, Field::slope, checked_points(y, z, out));
}

void stresses(const FirstOrder<double>& model, Input y, Input z, Output out) {
  evaluate_series<derived::stress_series>(model, Field::stress, checked_points(y, z, out));
}

void heights(const AllAngles<double>& model, Input y, Input z, Output out) {
  heights_of(model)(checked_points(y, z, out));
}

void slopes(const AllAngles<double>& model, Input y, Input z, Output out) {
  detail::evaluate_slopes(detail::cap_profile(model, Field::slope), checked_points(y, z, out));
}

void heights(const Pair<FirstOrder<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

void heights(const Pair<AllAngles<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

}  // namespace capdip::batch
