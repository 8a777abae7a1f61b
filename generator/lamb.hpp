// Lamb's solution of the Stokes equations outside the unit sphere. Both routes rest on it.
#pragma once

namespace capdip::gen {

/// Degree n of the solution, for a rational or a symbolic n. The velocity on r = 1 enters through
/// X = V_r, Y = -r ∇·V and Z = r·(∇×V); the three solid harmonics fall like r^-(n+1), and
///
///     u = ∇×(r χ) + ∇Φ + gradient_weight r² ∇p + radial_weight r p.
template <class Number>
struct LambDegree {
  Number n;

  [[nodiscard]] Number pressure(const Number& x, const Number& y) const {
    return (2 * n - 1) * ((n + 2) * x + y) / (n + 1);
  }
  [[nodiscard]] Number potential(const Number& x, const Number& y) const {
    return (n * x + y) / (2 * (n + 1));
  }
  [[nodiscard]] Number swirl(const Number& z) const { return z / (n * (n + 1)); }

  [[nodiscard]] Number gradient_weight() const { return (2 - n) / (2 * n * (2 * n - 1)); }
  [[nodiscard]] Number radial_weight() const { return (n + 1) / (n * (2 * n - 1)); }
};

}  // namespace capdip::gen
