// The contact angle from a measured drag, by the all-angles model.
#pragma once

#include <capdip/all_angles.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/curve.hpp>
#include <string>
#include <vector>

namespace capdip {

namespace detail {

/// The tabulated drag as a function of the contact angle in degrees.
inline Curve drag_by_angle(double viscosity_ratio, Interface surface) {
  const Particle<double> upright{
      .contact_angle = degrees(90), .viscosity_ratio = viscosity_ratio, .surface = surface};
  const auto drag = [upright](double angle) {
    Particle<double> particle = upright;
    particle.contact_angle = degrees(angle);
    return AllAngles<double>{particle}.drag_coefficient();
  };
  const auto [first, last] = AllAngles<double>::angles(upright);
  // With one fluid the drag falls steadily as the particle rises out of it.
  if (is_one_clean_fluid(upright)) return {drag, first, last, Curve::Shape::monotonic};
  const double error = derived::interfaces::errors[surface == Interface::clean ? 0 : 1].drag;
  return {drag, first, last, Curve::Shape::may_turn, {error}};
}

inline std::string list_angles(const std::vector<double>& angles) {
  std::string text;
  for (const double angle : angles) text += (text.empty() ? "" : " and ") + show(angle, 5);
  return text + " degrees";
}

/// For a drag that no angle gives under a clean surface: whether an incompressible one does.
inline std::string with_surfactant(double drag, double viscosity_ratio) {
  const std::vector<double> angles =
      drag_by_angle(viscosity_ratio, Interface::incompressible).solutions(drag);
  if (angles.empty()) return "no tabulated angle fits an incompressible surface either";
  return "an incompressible surface gives it at " + list_angles(angles);
}

/// For one fluid under a clean surface.
inline std::string why_no_angle(double drag) {
  const Branch all = drag_by_angle(0, Interface::clean).branches().front();
  if (drag < all.to_value) {
    return "below " + show(all.to_value, 6) + " the contact angle is more than the " +
           show(all.to) + " degrees at which the tables end";
  }
  if (drag <= derived::touching_drag) {
    return "above " + show(all.from_value, 6) + " the contact angle is less than the " +
           show(all.from) + " degrees at which the tables start; " + with_surfactant(drag, 0);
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
  for (const double angle :
       detail::drag_by_angle(viscosity_ratio, surface).solutions(drag_coefficient)) {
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
