// What the perturbed shape demands of the flow on r = 1, in surface harmonics.
#pragma once

#include <map>

#include "generator/paper/shape.hpp"

namespace capdip::gen {

/// The harmonics kYn that `shape` = f_k gives rise to, by degree n. Dörr & Hardt (3.14), with
/// Ũ = stream · e_z. The printed (3.16) is the case stream = +1.
std::map<long, Harmonic> divergence_harmonics(long k, const Harmonic& shape, long stream = 1);

/// Z_k = (3/2) ∂f_k/∂φ, as coefficients of P_k^m(cos θ) sin mφ. The paper leaves this step out.
Harmonic vorticity_harmonic(const Harmonic& shape);

}  // namespace capdip::gen
