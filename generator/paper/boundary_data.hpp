// What the perturbed shape demands of the flow on r = 1, in surface harmonics.
#pragma once

#include <map>

#include "generator/paper/shape.hpp"

namespace capdip::gen {

/// The harmonics kYn that `shape` = f_k gives rise to, by degree n. Dörr & Hardt (3.14), with
/// Ũ = stream · e_z. The printed (3.16) is the case stream = +1.
std::map<long, Harmonic> divergence_harmonics(long k, const Harmonic& shape, long stream = 1);

/// The wall condition on r = 1 + ε f, expanded about the sphere. With ∇ along the sphere, it gives
///
///     V = sliding · (∇z·∇f - 2 z f) e_r + shear · f ∇z + tilt · z ∇f.
///
/// Without slip only the shear is left, and this is Dörr & Hardt (3.13).
class Wall {
 public:
  explicit Wall(const Rational& slip);

  [[nodiscard]] const Rational& shear() const { return shear_; }

  /// The part of X_n that comes from f_k, over kYn.
  [[nodiscard]] Rational radial_factor() const;
  /// The part of Y_n that comes from f_k, over kYn.
  [[nodiscard]] Rational divergence_factor(long k, long n) const;
  /// Z_k, as coefficients of P_k^m(cos θ) sin mφ. The paper leaves this step out.
  [[nodiscard]] Harmonic vorticity_harmonic(const Harmonic& shape) const;

 private:
  Rational sliding_;
  Rational shear_;
  Rational tilt_;
};

}  // namespace capdip::gen
