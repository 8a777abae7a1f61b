#include <capdip/solver.hpp>
#include <cmath>
#include <limits>

namespace capdip::batch {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();

template <class Function>
void at_each_point(Input y, Input z, Output out, const Function& function) {
  capdip::detail::require_one_length(y, z, out);
  for (std::size_t i = 0; i < out.size(); ++i) out[i] = function(y[i], z[i]);
}

/// `field` gives a value at ρ and an azimuth. On a flat surface it is a factor times the azimuth's
/// cosine, which spares the azimuth itself.
template <class Field>
double at_point(const Solved& model, double y, double z, const Field& field) {
  const double rho = std::hypot(y, z);
  if (!std::isfinite(rho) || capdip::detail::is_inside(rho, model.contact_radius())) return missing;
  if (model.particle().bond > 0) return field(rho, radians(std::atan2(y, z)));
  return field(rho, degrees(0)) * (z / rho);
}

double height_at(const Solved& model, double y, double z) {
  return at_point(model, y, z, [&](double rho, const Angle<double>& azimuth) {
    return model.height(rho, azimuth);
  });
}

}  // namespace

void heights(const Solved& model, Input y, Input z, Output out) {
  at_each_point(y, z, out, [&](double at_y, double at_z) { return height_at(model, at_y, at_z); });
}

void heights(const Pair<Solved>& pair, Input y, Input z, Output out) {
  const Vector<double> centre = pair.separation();
  at_each_point(y, z, out, [&](double at_y, double at_z) {
    return height_at(pair.first(), at_y, at_z) +
           height_at(pair.second(), at_y - centre.y, at_z - centre.z);
  });
}

void slopes(const Solved& model, Input y, Input z, Output out) {
  at_each_point(y, z, out, [&](double at_y, double at_z) {
    return at_point(model, at_y, at_z, [&](double rho, const Angle<double>& azimuth) {
      return model.slope(rho, azimuth);
    });
  });
}

void stresses(const Solved& model, Input y, Input z, Output out) {
  at_each_point(y, z, out, [&](double at_y, double at_z) {
    return at_point(model, at_y, at_z, [&](double rho, const Angle<double>& azimuth) {
      return model.has_stress_at(rho) ? model.stress(rho, azimuth) : missing;
    });
  });
}

}  // namespace capdip::batch
