// Vector calculus in Cartesian coordinates, and Lamb's solution written in it.
#pragma once

#include <array>

#include "generator/symbolic/algebra.hpp"

namespace capdip::gen {

/// A vector in a right-handed frame.
struct Vector {
  std::array<ex, 3> components;

  const ex& operator[](std::size_t i) const { return components.at(i); }

  template <class Function>
  [[nodiscard]] Vector map(const Function& function) const {
    return {{function(components[0]), function(components[1]), function(components[2])}};
  }
};

Vector operator+(const Vector& a, const Vector& b);
Vector operator*(const ex& factor, const Vector& v);
ex dot(const Vector& a, const Vector& b);
Vector cross(const Vector& a, const Vector& b);

/// x points down into the liquid and the particle moves along z.
struct Space {
  symbol x{"x"};
  symbol y{"y"};
  symbol z{"z"};
  Vector position{{x, y, z}};
  ex r = GiNaC::sqrt(dot(position, position));

  [[nodiscard]] Vector gradient(const ex& scalar) const;
  [[nodiscard]] ex divergence(const Vector& v) const;
  [[nodiscard]] Vector curl(const Vector& v) const;
  [[nodiscard]] ex at(const ex& field, const Vector& point) const;
  /// `field` with r = 1.
  [[nodiscard]] ex on_sphere(const ex& field) const;
  /// The same in x and z alone, so that terms cancel which the sphere's equation makes equal.
  [[nodiscard]] ex reduced_on_sphere(const ex& field) const;
};

struct Flow {
  Vector velocity;
  ex pressure;
};

/// The flow of three solid harmonics of degree n.
Flow lamb_flow(const Space& space, const ex& n, const ex& pressure, const ex& potential,
               const ex& swirl);

/// The disturbance that the unperturbed sphere makes. Dörr & Hardt (3.11), less the stream.
Flow stokes_flow(const Space& space, const ex& slip = 0);

/// T·normal, with T = -p + ∇u + ∇uᵀ.
Vector traction(const Space& space, const Flow& flow, const Vector& normal);

/// The velocity on r = 1 less `slip` times the shear stress, as polynomials in x, y and z.
Vector slip_residual(const Space& space, const Flow& flow, const ex& slip);

/// T_xx / cos θ on the contact circle, where one point stands for the whole mode.
ex interface_stress(const Space& space, const Flow& flow);

}  // namespace capdip::gen
