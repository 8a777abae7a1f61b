// Stokes flow past the sphere, in both fluids. The upper fluid is mirrored into x > 0, where it
// wets a cap of angle 180° - Θ. Rings of Stokeslets in each cap are fitted to no-slip by least
// squares.
#pragma once

#include <array>
#include <cstddef>
#include <valarray>
#include <vector>

#include "generator/all_angles/cap_problem.hpp"
#include "generator/all_angles/circle.hpp"

namespace capdip::gen {

/// A value in the lower fluid for each share of the problem, then one in the mirrored upper fluid
/// for each. If the only share is 0, the upper fluid is left out.
using PerFluid = std::valarray<double>;

class CapFlow {
 public:
  explicit CapFlow(const CapProblem& problem);

  [[nodiscard]] double contact_radius() const { return contact_radius_; }

  /// The whole drag over 3π U a times the sum of the viscosities; the same for both fluids.
  [[nodiscard]] PerFluid drag() const;

  /// T_xx / cos ϑ on the interface at ρ = contact radius + offset, over the fluid's own viscosity.
  [[nodiscard]] PerFluid stress(double offset) const;

  /// The amplitudes of u_ρ and u_ϑ there, for one of the problem's shares, in the fluids' frame.
  [[nodiscard]] std::array<double, 2> surface_velocity(double offset, std::size_t share) const;

  /// The distance from the contact line within which the rings resolve nothing.
  [[nodiscard]] double finest_scale() const;

 private:
  /// Σ read(ring) · force over all rings, each force weighted by its fluid's share of the
  /// viscosity.
  template <class Read>
  [[nodiscard]] double weighted_sum(std::size_t share, const Read& read) const;

  CapProblem problem_;
  double contact_radius_;
  /// For each fluid.
  std::vector<std::vector<Circle>> rings_;
  /// For each share: three components for each ring, over its fluid's viscosity. An incompressible
  /// surface adds the push of its pressure on the contact line, over the sum of the viscosities.
  std::vector<std::vector<double>> forces_;
};

}  // namespace capdip::gen
