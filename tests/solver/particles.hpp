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

}  // namespace testing
