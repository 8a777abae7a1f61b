// A Film says how the surface may move, and what that motion dissipates.
//
// The nodal values are those of Unknowns::kept(). The film's unknowns are the values on the surface
// that no constraint fixes, followed by the particle's speed.
#pragma once

#include "solver/unknowns.hpp"

namespace capdip::solver {

struct Film {
  Film(const Mesh& mesh, const Conditions& conditions, bool is_incompressible);

  /// This matrix maps the unknowns, followed by the probes, to the nodal values. In an
  /// incompressible film no probe stretches the surface, so the film's pressure does no work on it.
  Sparse values;
  /// These are quadratic forms in the unknowns, for Boussinesq numbers and a contact radius of 1.
  Sparse shear;
  Sparse dilatation;
  /// These map the unknowns to the probes' residuals. Only a curved film has any.
  Sparse shear_loads;
  Sparse dilatation_loads;
};

}  // namespace capdip::solver
