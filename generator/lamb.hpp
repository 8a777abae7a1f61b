// Lamb's solution of the Stokes equations outside the unit sphere. Both routes rest on it.
#pragma once

namespace capdip::gen {

/// Degree n of the solution, for rational or symbolic n and slip length ℓ. The wall condition
/// gives V, the velocity on r = 1 less ℓ times the shear stress there. It enters through X = V_r,
/// Y = -r ∇·V and Z = r·(∇×V); the three solid harmonics fall like r^-(n+1), and
///
///     u = ∇×(r χ) + ∇Φ + gradient_weight r² ∇p + radial_weight r p.
template <class Number>
struct LambDegree {
  Number n;
  Number slip = 0;

  [[nodiscard]] Number pressure(const Number& x, const Number& y) const {
    return (2 * n - 1) * ((n + 2) * x + radial_stretching(x, y)) / (n + 1);
  }
  [[nodiscard]] Number potential(const Number& x, const Number& y) const {
    return (n * x + radial_stretching(x, y)) / (2 * (n + 1));
  }
  /// The shear stress of this field is -(n + 2) times its velocity.
  [[nodiscard]] Number swirl(const Number& z) const {
    return z / (n * (n + 1) * (1 + (n + 2) * slip));
  }

  [[nodiscard]] Number gradient_weight() const { return (2 - n) / (2 * n * (2 * n - 1)); }
  [[nodiscard]] Number radial_weight() const { return (n + 1) / (n * (2 * n - 1)); }

  /// ∂u_r/∂r on r = 1, which is the Y of the velocity alone. Since u_r holds only r^-n and
  /// r^-(n+2), the Y of the shear stress is -(2n + 1) ∂u_r/∂r - (n + 2) X.
  [[nodiscard]] Number radial_stretching(const Number& x, const Number& y) const {
    return (y - (n + 2) * slip * x) / (1 + (2 * n + 1) * slip);
  }
};

}  // namespace capdip::gen
