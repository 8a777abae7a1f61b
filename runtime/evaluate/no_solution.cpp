#include "runtime/evaluate/no_solution.hpp"

#include <string>

namespace capdip::cases {
namespace {

using detail::show;

std::string film_as_cause(const Names& names) {
  return "a viscous film would add drag: " + names.setting(sought, "surface-viscosity") +
         " finds its viscosity at a known contact angle";
}

std::string why_no_angle(double drag, const Particle<double>& particle, const DragCurve& curve,
                         const Names& names) {
  const auto [least, most] = curve.range();
  const bool is_clean = particle.surface == Interface::clean;
  const bool is_plain = particle.slip == 0 && !particle.has_viscous_film();
  std::string reason = "contact angles from " + show(curve.first()) + " to " + show(curve.last()) +
                       " degrees give only " + show(least, 6) + " to " + show(most, 6) +
                       (is_clean ? " on a clean" : " on an incompressible") +
                       " surface with a viscosity ratio of " + show(particle.viscosity_ratio, 6);
  if (drag < least) return reason;
  if (is_plain && detail::is_one_clean_fluid(particle)) {
    reason = detail::why_no_angle(drag);
  } else if (is_plain && is_clean) {
    reason += "; " + detail::with_surfactant(drag, particle.viscosity_ratio);
  }
  return reason + "; " + film_as_cause(names);
}

std::string why_no_film(Particle<double> particle, double bare, const Names& names) {
  const std::string causes = "the contact angle or the radius may be wrong";
  if (particle.surface == Interface::clean) {
    return "a film only adds to the " + show(bare, 6) + " without one; " + causes;
  }
  particle.surface = Interface::clean;
  return "a film only adds to the " + show(bare, 6) +
         " of a bare incompressible surface; the surface may be clean (" +
         names.setting(interface, "clean") + "), which gives " +
         show(DragCurve::drag_of(particle, boussinesq), 6) + ", or " + causes;
}

std::string why_no_value(double drag, Parameter unknown, const Particle<double>& particle,
                         const DragCurve& curve, const Names& names) {
  const double without = curve(0);
  const double at_last = curve(curve.last());
  if (std::abs(drag - at_last) < std::abs(drag - without)) {
    return "the nearest is " + show(at_last, 6) + ", where " + std::string{about(unknown).noun} +
           " reaches its limit of " + show(curve.last()) +
           "; the contact angle, the radius or the viscosity may be wrong";
  }
  if (unknown == boussinesq) return why_no_film(particle, without, names);
  if (unknown == slip) {
    return "slip only takes from the " + show(without, 6) + " without it; " + film_as_cause(names);
  }
  return "an upper fluid only adds to the " + show(without, 6) +
         " without one; the contact angle or the radius may be wrong";
}

}  // namespace

void refuse_drag(double drag, Parameter unknown, const Particle<double>& particle,
                 const DragCurve& curve, const Names& names) {
  detail::refuse("the drag coefficient", drag,
                 unknown == contact_angle ? why_no_angle(drag, particle, curve, names)
                                          : why_no_value(drag, unknown, particle, curve, names));
}

}  // namespace capdip::cases
