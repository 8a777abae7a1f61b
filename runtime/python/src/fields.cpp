#include "runtime/python/src/fields.hpp"

#include <algorithm>
#include <capdip/batch.hpp>

#include "runtime/batch/polar_batch.hpp"
#include "runtime/batch/polar_kernels.hpp"

namespace capdip::python {
namespace {

/// A field at (ρ, azimuth) from its batch function along the z axis.
template <class Model, class Batch>
bool along_axis(const Model& m, const Points& points, const Batch& evaluate) {
  const auto& [rhos, azimuths, angles, out] = points;
  if (!angles.empty()) return false;
  std::ranges::fill(out, 0);
  evaluate(m, out, rhos, out);
  detail::times_cosine_of_degrees({azimuths.data(), out.data(), out.data(), out.size()});
  for (std::size_t i = 0; i < out.size(); ++i) {
    if (rhos[i] < 0) out[i] = missing;
  }
  return true;
}

}  // namespace

bool polar_heights(const Case& given, const Points& points) {
  if (points.angles.empty()) {
    given.with_model([&](const auto& m) {
      batch::detail::polar_heights(m, points.first, points.second, points.out);
    });
  } else {
    batch::detail::polar_heights(std::get<FirstOrder<double>>(given.model()), points.first,
                                 points.second, points.angles, points.out);
  }
  return true;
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
