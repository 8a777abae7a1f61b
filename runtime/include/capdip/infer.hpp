// The contact angle from a measured drag, by the all-angles model.
#pragma once

#include <capdip/all_angles.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/curve.hpp>
#include <string>
#include <vector>

namespace capdip {

namespace detail {

/// The tabulated angles, in degrees, that give this drag.
inline std::vector<double> angles_with_drag(double drag, double viscosity_ratio,
                                            Interface surface) {
  Particle<double> particle{
      .contact_angle = degrees(90), .viscosity_ratio = viscosity_ratio, .surface = surface};
  const auto [first, last] = AllAngles<double>::angles(particle);
  const auto misfit = [&](double angle) {
    particle.contact_angle = degrees(angle);
    return drag / AllAngles<double>{particle}.drag_coefficient() - 1;
  };
  // With one fluid the drag falls steadily as the particle rises out of it.
  if (is_one_clean_fluid(particle)) return zeros_of(misfit, {first, last}, {});
  const double error = derived::interfaces::errors[surface == Interface::clean ? 0 : 1].drag;
  return zeros_of(misfit, turning_points(misfit, first, last), {error});
}

inline std::string list_angles(const std::vector<double>& angles) {
  std::string text;
  for (const double angle : angles) text += (text.empty() ? "" : " and ") + show(angle, 5);
  return text + " degrees";
}

/// For a drag that no angle gives under a clean surface: whether an incompressible one does.
inline std::string with_surfactant(double drag, double viscosity_ratio) {
  const std::vector<double> angles =
      angles_with_drag(drag, viscosity_ratio, Interface::incompressible);
  if (angles.empty()) return "no tabulated angle fits an incompressible surface either";
  return "an incompressible surface gives it at " + list_angles(angles);
}

/// For one fluid under a clean surface.
inline std::string why_no_angle(double drag) {
  const auto [first, last] = AllAngles<double>::angles({degrees(90)});
  const auto drag_at = [](double angle) { return AllAngles{degrees(angle), 0}.drag_coefficient(); };
  if (drag < drag_at(last)) {
    return "below " + show(drag_at(last), 6) + " the contact angle is more than the " + show(last) +
           " degrees at which the tables end";
  }
  if (drag <= derived::touching_drag) {
    return "above " + show(drag_at(first), 6) + " the contact angle is less than the " +
           show(first) + " degrees at which the tables start; " + with_surfactant(drag, 0);
  }
  return "no contact angle gives more than " + show(derived::touching_drag, 5) +
         " on a clean surface; the usual causes are surfactant or other contamination, a viscous "
         "upper fluid, a nearby wall, a rough contact line, or a wrong radius or viscosity; " +
         with_surfactant(drag, 0);
}

}  // namespace detail

/// Every tabulated contact angle at which AllAngles has this drag coefficient, in rising order.
/// There may be none; near a viscosity ratio of 1 there may be several.
template <class Real = double>
std::vector<Angle<Real>> infer_contact_angles(double drag_coefficient, double viscosity_ratio = 0,
                                              Interface surface = Interface::clean) {
  detail::require_positive("the drag coefficient", drag_coefficient);
  std::vector<Angle<Real>> angles;
  for (const double angle : detail::angles_with_drag(drag_coefficient, viscosity_ratio, surface)) {
    angles.push_back(degrees(angle));
  }
  return angles;
}

/// The one such angle for one fluid under a clean surface, where the drag falls steadily from 5° to
/// 170°. A drag that none gives is refused with the reason.
inline Angle<double> infer_contact_angle(double drag_coefficient) {
  const std::vector<Angle<double>> angles = infer_contact_angles(drag_coefficient);
  if (!angles.empty()) return angles.front();
  detail::refuse("the drag coefficient", drag_coefficient, detail::why_no_angle(drag_coefficient));
}

}  // namespace capdip
