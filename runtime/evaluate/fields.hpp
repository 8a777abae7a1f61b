// The fields that may be infinite on the contact line. There they are missing, with a warning.
#pragma once

#include "runtime/evaluate/warnings.hpp"

namespace capdip::cases {

inline double stress_at(const Case& given, double at_rho, const Angle<double>& direction,
                        Warnings& warnings) {
  return given.with_fields([&](const auto& any) {
    if (!std::isfinite(at_rho) || detail::is_inside(at_rho, any.contact_radius()) ||
        any.has_stress_at(at_rho)) {
      return any.stress(at_rho, direction);
    }
    warnings.note(Concern::infinite_stress, [&given] {
      return std::string{"the stress on the contact line is infinite"} +
             (given.model_word() == all_angles ? ", or too steep to be resolved" : "") +
             ", so it is left missing";
    });
    return std::nan("");
  });
}

inline Flow<double> flow_at(const Case& given, const Vector<double>& point, Warnings& warnings) {
  const Flow<double> found = given.with_fields([&](const auto& any) { return any.flow(point); });
  if (std::isnan(found.pressure)) {
    warnings.note(Concern::infinite_pressure, [] {
      return "the pressure on the contact line may be infinite, so it is left missing";
    });
  }
  return found;
}

}  // namespace capdip::cases
