#pragma once

#include <capdip/angle.hpp>
#include <limits>

namespace capdip {

/// A trace of insoluble surfactant makes a surface incompressible.
enum class Interface { clean, incompressible };

/// A disk lies flat in the surface.
enum class Shape { sphere, disk };

/// Everything that a model is built from. Lengths are in radii.
template <class Real = double>
struct Particle {
  /// It is not read for a disk.
  Angle<Real> contact_angle;
  /// Negative for motion along -z.
  Real capillary_number = 0;
  /// How far below the contact plane the driving force acts.
  Real force_depth = 0;
  /// Where the first-order series is cut; zero sums all of it.
  int terms = 0;
  /// The upper fluid's viscosity over the liquid's.
  Real viscosity_ratio = 0;
  Interface surface = Interface::clean;
  /// The Navier slip length of the wall.
  Real slip = 0;
  /// A film's shear viscosity, over the liquid's viscosity times the radius.
  Real boussinesq = 0;
  /// The same for stretching, which only a clean surface can do.
  Real dilatational_boussinesq = 0;
  Shape shape = Shape::sphere;
  /// From the surface to a floor without slip.
  Real liquid_depth = std::numeric_limits<Real>::infinity();
  /// A film's storage modulus, over the angular frequency, the liquid's viscosity and the radius.
  Real elastic_boussinesq = 0;
  /// The Bond number is (ϱ₁ - ϱ₂) g a² / σ, with the densities ϱ₁ below and ϱ₂ above the surface.
  Real bond = 0;
  /// The sphere's density less ϱ₂, over ϱ₁ - ϱ₂.
  Real relative_density = 0;

  [[nodiscard]] constexpr bool has_viscous_film() const {
    return boussinesq != 0 || dilatational_boussinesq != 0 || elastic_boussinesq != 0;
  }

  constexpr bool operator==(const Particle&) const = default;
};

}  // namespace capdip
