// Turns a model into the numbers that a kernel takes.
#include <algorithm>
#include <array>
#include <capdip/batch.hpp>
#include <stdexcept>
#include <string>

#include "kernels.hpp"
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

template <class Model>
double off_plane_factor(const Model& model, Field field) {
  if (field == Field::stress) return 0;
  return field == Field::height ? model.off_plane_amplitude() : -model.off_plane_amplitude();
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
                            scale * model.contact_angle().cos(), off_plane_factor(model, field),
                            Input{terms}.first(static_cast<std::size_t>(model.terms()))},
      points);
}

/// The same polynomial in powers of its variable, which costs the kernel half the operations. The
/// series decay fast enough for this to lose no digit that the tables have.
template <std::size_t Size>
std::array<double, Size> to_powers(const std::array<double, Size>& chebyshev) {
  std::array<double, Size> powers{};
  std::array<double, Size> current{1};
  std::array<double, Size> previous{0, 1};  // T_-1 = T_1
  for (const double coefficient : chebyshev) {
    for (std::size_t i = 0; i < Size; ++i) {
      powers[i] += coefficient * current[i];
      previous[i] = (i > 0 ? 2 * current[i - 1] : 0) - previous[i];
    }
    std::swap(current, previous);
  }
  return powers;
}

detail::CapProfile cap_profile(const AllAngles<double>& model, Field field) {
  const detail::CapSolution solution{model.contact_angle().degrees(),
                                     model.particle().viscosity_ratio, model.particle().surface};
  const double radius = model.contact_radius();
  detail::CapProfile profile{field,
                             {},
                             off_plane_factor(model, field),
                             radius,
                             solution.softening(radius, model.contact_angle().cos())};
  if (field == Field::height) {
    std::ranges::copy(to_powers(solution.height_series()), profile.polynomial.begin());
  } else {
    profile.polynomial = to_powers(solution.slope_series());
  }
  for (double& coefficient : profile.polynomial) coefficient *= model.capillary_number();
  return profile;
}

// A model's heights as a function of points, for many calls.

auto heights_of(const FirstOrder<double>& model) {
  return [&model](const detail::Points& points) {
    evaluate_series<derived::height_series>(model, Field::height, points);
  };
}

auto heights_of(const AllAngles<double>& model) {
  return [profile = cap_profile(model, Field::height)](const detail::Points& points) {
    detail::evaluate(profile, points);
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
  evaluate_series<derived::height_series>(model, Field::height, checked_points(y, z, out));
}

void slopes(const FirstOrder<double>& model, Input y, Input z, Output out) {
  evaluate_series<derived::slope_series>(model, Field::slope, checked_points(y, z, out));
}

void stresses(const FirstOrder<double>& model, Input y, Input z, Output out) {
  evaluate_series<derived::stress_series>(model, Field::stress, checked_points(y, z, out));
}

void heights(const AllAngles<double>& model, Input y, Input z, Output out) {
  detail::evaluate(cap_profile(model, Field::height), checked_points(y, z, out));
}

void slopes(const AllAngles<double>& model, Input y, Input z, Output out) {
  detail::evaluate(cap_profile(model, Field::slope), checked_points(y, z, out));
}

void heights(const Pair<FirstOrder<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

void heights(const Pair<AllAngles<double>>& pair, Input y, Input z, Output out) {
  superpose(pair, y, z, out);
}

}  // namespace capdip::batch
