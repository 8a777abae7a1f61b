// A Film says how the surface may move, and what that motion dissipates.
//
// The nodal values are those of Unknowns::of_surface(). The film's unknowns are the values that no
// constraint fixes, followed by the particle's speed.
#pragma once

#include "solver/unknowns.hpp"

namespace capdip::solver {

struct Film {
  Film(const Mesh& mesh, const Conditions& conditions, bool is_incompressible);

  /// This matrix maps the unknowns to the nodal values.
  Sparse values;
  /// These are quadratic forms in the unknowns, for Boussinesq numbers and a contact radius of 1.
  Sparse shear;
  Sparse dilatation;
};

}  // namespace capdip::solver
