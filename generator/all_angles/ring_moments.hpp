// Integrals over a turn of the angle φ between a point on one circle and a point on another.
//
// Every integrand is a cubic in S = sin²(φ/2) times a function of the distance R. In S, unlike in
// cos φ, nothing cancels when the circles nearly touch.
#pragma once

#include <array>

namespace capdip::gen {

/// R² = axial² + radial² + spread · S.
struct CirclePair {
  double axial;
  double radial;
  /// Four times the product of the radii.
  double spread;
};

/// ∫ S^j / R^p dφ, for p = 1, 3, 5. Of the first, j = 3 is not computed.
struct Moments {
  std::array<double, 4> first;
  std::array<double, 4> third;
  std::array<double, 4> fifth;
};

Moments power_moments(const CirclePair& pair);

/// ∫ S^j / (R + axial) dφ, for axial > 0. That for j = 0 comes multiplied by `radial`.
std::array<double, 3> shifted_moments(const CirclePair& pair);

}  // namespace capdip::gen
