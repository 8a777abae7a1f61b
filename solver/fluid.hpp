// One fluid of unit viscosity, condensed onto the surface.
#pragma once

#include <memory>
#include <vector>

#include "solver/dissection.hpp"
#include "solver/film.hpp"

namespace capdip::solver {

/// The problem of one fluid, in a form that all share whose equations are the same.
struct FluidProblem {
  FluidProblem(const Problem& whole, Side own_side, const Motion& moving);

  Problem problem;
  Side side;
  const Motion* motion;

  [[nodiscard]] Mesh mesh() const { return {problem, side}; }
  [[nodiscard]] Conditions conditions() const {
    return {*motion, problem.slip > 0, motion->is_meridional && problem.aim == Aim::meniscus};
  }

  bool operator==(const FluidProblem&) const = default;
};

struct Fluid {
  /// From the process's cache.
  static std::shared_ptr<const Fluid> of(const FluidProblem& problem);

  struct Covered {
    Film film;
    /// The fluid's least dissipation, as the lower triangle of a form in the film's unknowns.
    Matrix dissipation;
  };

  Mesh mesh;
  Covered stretching;
  Covered incompressible;
  /// From the values on the surface to the probes' residuals.
  Matrix loads;

  [[nodiscard]] const Covered& under(const Problem& problem) const {
    return problem.is_incompressible ? incompressible : stretching;
  }
  [[nodiscard]] std::size_t bytes() const;
};

/// The way back from the surface into the fluid. It is some ten times as large as a Fluid, and only
/// the flow needs it.
struct Interior {
  /// From the process's cache.
  static std::shared_ptr<const Interior> of(const FluidProblem& problem);

  /// From the values of an element to its loads on a node of the wall, one row for each field.
  struct WallNode {
    Meridian at;
    Matrix loads;
  };

  std::vector<Elimination> steps;
  /// These two have an entry for each element.
  std::vector<Shapes> shapes;
  std::vector<std::vector<WallNode>> wall;

  [[nodiscard]] std::size_t bytes() const;
};

}  // namespace capdip::solver
