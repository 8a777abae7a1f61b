#pragma once

#include <capdip/angle.hpp>
#include <capdip/detail/cap_tables.hpp>
#include <capdip/detail/checks.hpp>

namespace capdip {

/// The contact angle at which AllAngles has this drag coefficient. A drag that no angle from 5° to
/// 170° gives is refused with the reason, never clamped.
inline Angle<double> infer_contact_angle(double drag_coefficient) {
  using detail::show;
  const auto drag_at = [](double angle) {
    return detail::CapPlace{angle}.value(&derived::AnglePiece::drag);
  };
  const auto refuse = [drag_coefficient](const std::string& rule) {
    detail::refuse("the drag coefficient", drag_coefficient, rule);
  };
  detail::require_positive("the drag coefficient", drag_coefficient);
  double low = detail::smallest_cap_angle;
  double high = detail::largest_cap_angle;
  if (drag_coefficient > derived::touching_drag) {
    refuse("no contact angle gives more than " + show(derived::touching_drag, 5) +
           " on a clean surface; the usual causes are surfactant or other contamination, a viscous "
           "upper fluid, a nearby wall, a rough contact line, or a wrong radius or viscosity");
  }
  if (drag_coefficient > drag_at(low)) {
    refuse("above " + show(drag_at(low), 6) + " the contact angle is less than the " + show(low) +
           " degrees at which the tables start");
  }
  if (drag_coefficient < drag_at(high)) {
    refuse("below " + show(drag_at(high), 6) + " the contact angle is more than the " + show(high) +
           " degrees at which the tables end");
  }
  // The drag falls steadily as the particle rises out of the liquid.
  for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    (drag_at(middle) > drag_coefficient ? low : high) = middle;
  }
  return degrees(high);
}

}  // namespace capdip
