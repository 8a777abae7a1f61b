#include "runtime/python/src/fields.hpp"

#include <algorithm>
#include <capdip/batch.hpp>
#include <cmath>

#include "runtime/src/kernels.hpp"

namespace capdip::python {
namespace {

/// A field at (ρ, azimuth) from its batch function along the z axis.
template <class Model, class Batch>
bool along_axis(const Model& m, const Points& points, const Batch& evaluate) {
  // Past this, the reduction to one turn is no longer exact on every target.
  constexpr double largest_azimuth = 1e15;
  const auto& [rhos, azimuths, angles, out] = points;
  if (!angles.empty()) return false;
  std::ranges::fill(out, 0);
  evaluate(m, out, rhos, out);
  detail::times_cosine_of_degrees({azimuths.data(), out.data(), out.data(), out.size()});
  for (std::size_t i = 0; i < out.size(); ++i) {
    if (!(rhos[i] > 0 && std::abs(azimuths[i]) < largest_azimuth)) out[i] = missing;
  }
  return true;
}

}  // namespace

bool polar_heights(const Case& given, const Points& points) {
  return given.with_model([&](const auto& m) {
    return along_axis(m, points, [](const auto&... all) { batch::heights(all...); });
  });
}

bool polar_slopes(const Case& given, const Points& points) {
  return given.with_model([&](const auto& m) {
    return along_axis(m, points, [](const auto&... all) { batch::slopes(all...); });
  });
}

bool polar_stresses(const Case& given, const Points& points) {
  const auto* const series = std::get_if<FirstOrder<double>>(&given.model());
  return series != nullptr && along_axis(*series, points, batch::stresses);
}

bool planar_heights(const Case& given, const Points& points) {
  if (!points.angles.empty()) return false;
  const auto fill = [&](const auto& source) {
    batch::heights(source, points.first, points.second, points.out);
  };
  if (given.known().has(distance)) {
    given.with_pair(fill);
  } else {
    given.with_model(fill);
  }
  return true;
}

}  // namespace capdip::python
