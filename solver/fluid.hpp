// Static condensation reduces one fluid of unit viscosity to a dense matrix on the surface.
#pragma once

#include <memory>
#include <vector>

#include "solver/dissection.hpp"
#include "solver/film.hpp"

namespace capdip::solver {

/// Fluids with the same equations have equal FluidProblems, and so share one entry of the cache.
struct FluidProblem {
  FluidProblem(const Problem& whole, Side own_side, const Motion& moving);

  Problem problem;
  Side side;
  const Motion* motion;

  [[nodiscard]] Mesh mesh() const { return {problem, side}; }
  [[nodiscard]] Conditions conditions() const {
    return {*motion, problem.slip > 0, motion->is_meridional && problem.aim == Aim::meniscus,
            problem.has_gravity()};
  }

  bool operator==(const FluidProblem&) const = default;
};

struct Fluid {
  /// Takes the fluid from the process's cache, or condenses it.
  static std::shared_ptr<const Fluid> of(const FluidProblem& problem);

  struct UnderFilm {
    Film film;
    /// The fluid's least dissipation is a quadratic form in the film's unknowns. This is its lower
    /// triangle.
    Matrix dissipation;
    /// This matrix maps the film's unknowns to the probes' residuals.
    Matrix loads;
  };

  Mesh mesh;
  UnderFilm stretching;
  UnderFilm incompressible;

  [[nodiscard]] const UnderFilm& under(const Problem& problem) const {
    return problem.is_incompressible ? incompressible : stretching;
  }
  [[nodiscard]] std::size_t bytes() const;
};

/// An Interior holds what is needed to undo the condensation. Only the flow field needs one, and it
/// is some ten times as large as a Fluid.
struct Interior {
  /// Takes the interior from the process's cache, or condenses the fluid again to record it.
  static std::shared_ptr<const Interior> of(const FluidProblem& problem);

  /// `loads` maps an element's values to its force on one node of the wall, with a row for each
  /// field.
  struct WallNode {
    Meridian at;
    Matrix loads;
  };

  std::vector<Elimination> steps;
  /// The bases and the wall's nodes have an entry for each element.
  std::vector<LocalBasis> bases;
  std::vector<std::vector<WallNode>> wall;

  [[nodiscard]] std::size_t bytes() const;
};

}  // namespace capdip::solver
