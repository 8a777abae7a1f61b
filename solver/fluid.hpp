// One fluid of unit viscosity, condensed onto the surface.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "solver/dissection.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

/// All that a fluid's equations depend on.
struct Wedge {
  Wedge(const Problem& problem, Side side, const Motion& moving);

  double angle_deg;
  double slip;
  int degree;
  const Motion* motion;

  [[nodiscard]] Mesh mesh() const { return {angle_deg, Stations{degree, slip > 0}}; }

  bool operator==(const Wedge&) const = default;
};

struct Fluid {
  /// From a cache, which is safe between threads.
  static std::shared_ptr<const Fluid> of(const Wedge& wedge);

  Mesh mesh;
  /// Its least dissipation, as a form in the unknowns of a Film: one that can stretch, and one that
  /// cannot.
  std::array<Matrix, 2> dissipation;
  /// From the values on the surface to the probes' residuals.
  Matrix loads;
};

/// The way back from the surface into the fluid. It is some twenty times as large as a Fluid, and
/// only the flow needs it.
std::shared_ptr<const std::vector<Elimination>> interior_of(const Wedge& wedge);

}  // namespace capdip::solver
