// How two equal driven spheres drift relative to each other, at 90° in one clean fluid.
//
// Their menisci change the flow at order Ca. Moving the surface down by h changes the coupling of
// two flows u and v, each in the sphere's frame, by
//
//     C[h; u, v] = -∫ [ 2h E_u:E_v + t_u ∇·(h v) + t_v ∇·(h u) ] dA    over ρ > 1,
//
// where E is the rate of strain and t is T_xx.
#pragma once

#include "generator/symbolic/fields.hpp"

namespace capdip::gen {

/// A rate of strain that keeps the surface flat, so that e_xx = -yy - zz.
struct Strain {
  ex yy;
  ex zz;
  ex yz;
};

/// With T the flow of the driven sphere, S that of the sphere in a strain, T′ that of the sphere
/// moving in a test direction, and h_T and h_S the menisci of the first two.
struct StrainCoupling {
  /// C[h_T; S, T′].
  ex by_own_meniscus;
  /// C[h_S; T, T′].
  ex by_meniscus_of_strain;
};

StrainCoupling coupling_in(const Strain& strain, const Vector& direction);

/// C[-1; T, T], which is the drag's own term in cos Θ.
ex coupling_of_a_level_rise();

/// In U Ca/d², the distance grows at along + along_cos2 · cos²β, and d times the bearing at
/// across · sin β cos β.
struct Drift {
  Rational along;
  Rational along_cos2;
  Rational across;
};

Drift derive_drift();

}  // namespace capdip::gen
