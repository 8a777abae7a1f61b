// The flow loads the surface and the particle. An equation of the surface turns that load into a
// meniscus: Laplace's in fluid_meniscus.hpp, or with gravity that of floating_meniscus.hpp.
#pragma once

#include <vector>

namespace capdip::solver {

/// The downward load on the surface is t(ρ) cos ϑ for each unit of level area.
struct SurfaceLoad {
  /// Each node of the surface bears ∫ t ρ dρ times its own polynomial.
  std::vector<double> on_nodes;
  /// Without gravity, these are ρ⁴ t at the points of the FarProbes.
  std::vector<double> far_stresses;
  /// With gravity, this is the couple on the sphere about its centre, over π. It is that of the
  /// flow and of a driving force in the contact plane, and dips the leading edge if it is positive.
  double couple = 0;
  /// On a sloping surface, the flow pushes the surface back with this force, over π. The wall bears
  /// the rest of the drag.
  double horizontal = 0;
};

}  // namespace capdip::solver
