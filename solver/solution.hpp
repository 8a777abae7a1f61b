// A Solution is the Stokes flow past the true cap, in both fluids and in the film between them.
#pragma once

#include <vector>

#include "solver/floating_meniscus.hpp"
#include "solver/fluid_meniscus.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

/// The particle moves along z at unit speed.
class Solution {
 public:
  explicit Solution(const Problem& problem);

  [[nodiscard]] const Problem& problem() const { return problem_; }

  /// Returns the drag over 3π U a times the sum of the fluids' viscosities.
  [[nodiscard]] double drag() const { return drag_; }

  /// Without gravity, each fluid has its own part of the meniscus.
  [[nodiscard]] FluidMeniscus meniscus(Side side) const;

  /// With gravity, the load is that of both fluids and the film, over the sum of the viscosities.
  [[nodiscard]] SurfaceLoad floating_load() const;
  [[nodiscard]] FloatingMeniscus floating_meniscus() const;

  /// The values are in the order of Unknowns::of_surface().
  [[nodiscard]] const std::vector<double>& surface_values() const { return surface_values_; }

  /// Returns the film's pull on the contact line in the field s, over the sum of the viscosities.
  [[nodiscard]] double pull_around_contact_line() const;

 private:
  Problem problem_;
  double drag_;
  std::vector<double> surface_unknowns_;
  std::vector<double> surface_values_;
};

/// Returns the torque of spinning about the normal, over 8π a³ Ω times the sum of the viscosities.
double spin(const Problem& problem);

}  // namespace capdip::solver
