#include "generator/symbolic/torque.hpp"

#include <stdexcept>

#include "generator/symbolic/fields.hpp"

namespace capdip::gen {

using GiNaC::Pi;

ex interface_torque(const ex& nu) {
  const GiNaC::possymbol r;
  // The liquid's outer normal is -e_x. With z = r cos θ, the mean of cos²θ over a turn is 1/2.
  const ex lever = cross({{0, 0, r}}, {{-GiNaC::pow(r, -2 * nu - 2), 0, 0}})[1];
  const ex integrand = Pi * lever * r;
  const ex exponent = (r * integrand.diff(r) / integrand).subs(r == 1);
  return -integrand.subs(r == 1) / (exponent + 1);
}

ex particle_per_interface_torque() {
  const Space space;
  const Flow flow = stokes_flow(space);
  const Vector on_sphere = traction(space, flow, space.position).map([&](const ex& component) {
    return space.reduced_on_sphere(component);
  });
  const ex density = cross(space.position, on_sphere)[1].expand();
  if (density.has(space.z)) throw std::logic_error("the traction of Stokes' flow is not uniform");
  // By Archimedes, a slice dx of the unit sphere has the area 2π dx.
  const ex on_particle = 2 * Pi * GiNaC::integral{space.x, 0, 1, density}.eval_integ();
  const ex tau = interface_stress(space, flow);
  return (on_particle / (tau * interface_torque(1))).normal();
}

}  // namespace capdip::gen
