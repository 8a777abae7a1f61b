// The surface: how it may move, and what that dissipates.
//
// Its values are those of Unknowns::of_surface(). Its unknowns are the ones among them that are
// free, and end with the particle's speed.
#pragma once

#include "solver/unknowns.hpp"

namespace capdip::solver {

struct Film {
  Film(const Mesh& mesh, const Conditions& conditions, bool is_incompressible);

  /// From the unknowns to the values.
  Sparse values;
  /// Forms in the unknowns, for Boussinesq numbers of 1 and b = 1.
  Sparse shear;
  Sparse dilatation;
};

}  // namespace capdip::solver
