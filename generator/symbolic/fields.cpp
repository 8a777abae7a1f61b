#include "generator/symbolic/fields.hpp"

#include "generator/lamb.hpp"

namespace capdip::gen {

Vector operator+(const Vector& a, const Vector& b) {
  return {{a[0] + b[0], a[1] + b[1], a[2] + b[2]}};
}

Vector operator*(const ex& factor, const Vector& v) {
  return v.map([&factor](const ex& component) { return factor * component; });
}

ex dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector cross(const Vector& a, const Vector& b) {
  return {{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
}

Vector Space::gradient(const ex& scalar) const {
  return {{scalar.diff(x), scalar.diff(y), scalar.diff(z)}};
}

ex Space::divergence(const Vector& v) const { return v[0].diff(x) + v[1].diff(y) + v[2].diff(z); }

Vector Space::curl(const Vector& v) const {
  return {{v[2].diff(y) - v[1].diff(z), v[0].diff(z) - v[2].diff(x), v[1].diff(x) - v[0].diff(y)}};
}

ex Space::at(const ex& field, const Vector& point) const {
  return field.subs(GiNaC::lst{x == point[0], y == point[1], z == point[2]});
}

ex Space::on_sphere(const ex& field) const { return field.subs(dot(position, position) == 1); }

ex Space::reduced_on_sphere(const ex& field) const {
  return on_sphere(field).expand().subs(y == GiNaC::sqrt(1 - x * x - z * z)).expand();
}

Flow lamb_flow(const Space& space, const ex& n, const ex& pressure, const ex& potential,
               const ex& swirl) {
  const LambDegree<ex> lamb{n};
  return {space.curl(swirl * space.position) + space.gradient(potential) +
              lamb.gradient_weight() * space.r * space.r * space.gradient(pressure) +
              lamb.radial_weight() * pressure * space.position,
          pressure};
}

Flow stokes_flow(const Space& space, const ex& slip) {
  // The disturbance must give V = e_z on r = 1, so X = cos θ and Y = Z = 0.
  const LambDegree<ex> lamb{1, slip};
  const ex dipole = space.z / GiNaC::pow(space.r, 3);
  return lamb_flow(space, 1, lamb.pressure(1, 0).normal() * dipole,
                   lamb.potential(1, 0).normal() * dipole, 0);
}

Vector traction(const Space& space, const Flow& flow, const Vector& normal) {
  // (∇u + ∇uᵀ)·n = 2 (n·∇)u + n × (∇×u).
  const Vector stretching =
      flow.velocity.map([&](const ex& u) { return dot(normal, space.gradient(u)); });
  return -flow.pressure * normal + 2 * stretching + cross(normal, space.curl(flow.velocity));
}

Vector slip_residual(const Space& space, const Flow& flow, const ex& slip) {
  const auto on_wall = [&space](const ex& component) {
    return space.on_sphere(component).expand();
  };
  Vector velocity = flow.velocity.map(on_wall);
  if (slip.is_zero()) return velocity;
  const Vector& normal = space.position;
  const Vector force = traction(space, flow, normal).map(on_wall);
  return (velocity + -slip * (force + -dot(force, normal) * normal)).map(on_wall);
}

ex interface_stress(const Space& space, const Flow& flow) {
  return space.at(traction(space, flow, {{1, 0, 0}})[0], {{0, 0, 1}});
}

}  // namespace capdip::gen
