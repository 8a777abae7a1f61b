// The scale on which errors are measured for two fluids.
#pragma once

#include <capdip/all_angles.hpp>
#include <cmath>

namespace testing {

inline capdip::AllAngles<> two_fluids(double angle, double ratio, capdip::Interface surface) {
  return capdip::AllAngles{capdip::Particle<>{.contact_angle = capdip::degrees(angle),
                                              .capillary_number = 1,
                                              .viscosity_ratio = ratio,
                                              .surface = surface}};
}

/// The error of quantity(model). Most quantities pass through zero, so it is relative to the
/// quantity plus what each fluid alone would give under a clean surface.
template <class Quantity>
double scaled_error(const capdip::AllAngles<>& model, const Quantity& quantity, double expected) {
  const auto alone = [&](double angle) {
    return std::abs(quantity(capdip::AllAngles{capdip::degrees(angle), 1}));
  };
  const double angle = model.contact_angle().degrees();
  return std::abs(quantity(model) - expected) /
         (std::abs(expected) + alone(angle) +
          model.particle().viscosity_ratio * alone(180 - angle));
}

}  // namespace testing
