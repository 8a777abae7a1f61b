#include "runtime/python/src/fields.hpp"

#include <algorithm>
#include <capdip/batch.hpp>
#include <vector>

#include "runtime/batch/kernels.hpp"

namespace capdip::python {
namespace {

using batch::Input;
using batch::Output;

void times_cosine(Input degrees, Output values) {
  detail::times_cosine_of_degrees({degrees.data(), values.data(), values.data(), values.size()});
}

/// A field straight ahead, from its batch function along the z axis.
template <class Model, class Batch>
void ahead(const Model& m, Input rhos, Output out, const Batch& evaluate) {
  for (std::size_t i = 0; i < out.size(); ++i) out[i] = rhos[i] < 0 ? missing : 0;
  evaluate(m, out, rhos, out);
}

template <class Model, class Batch>
bool polar(const Model& m, const Points& points, const Batch& evaluate) {
  // A floating sphere's surface is not all proportional to the cosine.
  if (!points.angles.empty() || m.particle().bond > 0) return false;
  ahead(m, points.first, points.out, evaluate);
  times_cosine(points.second, points.out);
  return true;
}

constexpr auto heights = [](const auto&... all) { batch::heights(all...); };
constexpr auto slopes = [](const auto&... all) { batch::slopes(all...); };

/// The first-order height is linear in cos Θ, which is 0 at 90° and 1/2 at 60°.
void heights_at_angles(Particle<double> particle, const Points& points) {
  const auto& [rhos, azimuths, angles, out] = points;
  std::vector<double> upright(out.size());
  particle.contact_angle = degrees(90);
  ahead(FirstOrder{particle}, rhos, upright, heights);
  particle.contact_angle = degrees(60);
  ahead(FirstOrder{particle}, rhos, out, heights);
  for (std::size_t i = 0; i < out.size(); ++i) out[i] = 2 * (out[i] - upright[i]);
  times_cosine(angles, out);
  for (std::size_t i = 0; i < out.size(); ++i) out[i] += upright[i];
  times_cosine(azimuths, out);
}

}  // namespace

bool polar_heights(const Case& given, const Points& points) {
  if (points.angles.empty()) {
    return given.with_model([&](const auto& m) { return polar(m, points, heights); });
  }
  heights_at_angles(given.particle(), points);
  return true;
}

bool polar_slopes(const Case& given, const Points& points) {
  return given.with_model([&](const auto& m) { return polar(m, points, slopes); });
}

bool polar_stresses(const Case& given, const Points& points) {
  return given.with_fields([&](const auto& m) {
    return polar(m, points, [](const auto&... all) { batch::stresses(all...); });
  });
}

bool planar_heights(const Case& given, const Points& points) {
  if (!points.angles.empty()) return false;
  const auto fill = [&](const auto& source) {
    heights(source, points.first, points.second, points.out);
  };
  if (given.known().has(distance)) {
    given.with_pair(fill);
  } else {
    given.with_model(fill);
  }
  return true;
}

}  // namespace capdip::python
