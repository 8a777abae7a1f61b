#pragma once

#include <capdip/solver.hpp>
#include <cmath>

namespace testing {

inline constexpr double rigid = HUGE_VAL;

/// For Ca = 1. A `rigid` dilatation is an incompressible surface.
inline capdip::Solved solved(double angle, double ratio = 0, double shear = 0,
                             double dilatation = 0, double slip = 0) {
  using capdip::Interface;
  return capdip::Solved{
      {.contact_angle = capdip::degrees(angle),
       .capillary_number = 1,
       .viscosity_ratio = ratio,
       .surface = dilatation == rigid ? Interface::incompressible : Interface::clean,
       .slip = slip,
       .boussinesq = shear,
       .dilatational_boussinesq = dilatation == rigid ? 0 : dilatation}};
}

inline constexpr double flat = NAN;
inline constexpr double deep = HUGE_VAL;

/// A sphere at this angle or a `flat` disk, above a floor.
inline capdip::Solved in_trough(double angle, double depth, double ratio = 0, double shear = 0,
                                double dilatation = 0, double slip = 0) {
  capdip::Particle<> particle =
      solved(std::isnan(angle) ? 90 : angle, ratio, shear, dilatation, slip).particle();
  if (std::isnan(angle)) particle.shape = capdip::Shape::disk;
  particle.liquid_depth = depth;
  return capdip::Solved{particle};
}

/// The same sphere under gravity.
inline capdip::Solved afloat(const capdip::Solved& model, double bond, double relative_density,
                             double depth = deep) {
  capdip::Particle<> particle = model.particle();
  particle.bond = bond;
  particle.relative_density = relative_density;
  particle.liquid_depth = depth;
  return capdip::Solved{particle};
}

/// Of a surface wave across its wavenumber k and along it: the velocity per force.
inline std::pair<double, double> wave_mobilities(double k, const capdip::Particle<>& in) {
  const double s = std::min(k * in.liquid_depth, 50.0);
  const double squeeze = s < 0.01
                             ? 4 / s + 4 * s / 15
                             : (std::sinh(2 * s) - 2 * s) / (std::pow(std::sinh(s), 2) - s * s);
  const double stretching = (in.boussinesq + in.dilatational_boussinesq) * k * k +
                            2 * in.viscosity_ratio * k + k * squeeze;
  return {1 / (in.boussinesq * k * k + in.viscosity_ratio * k + k / std::tanh(s)),
          in.surface == capdip::Interface::clean ? 1 / stretching : 0};
}

}  // namespace testing
