// The paper's route to τ_ν: from f_k through Lamb's solution to the stress on the interface.
#pragma once

#include <map>

#include "generator/paper/shape.hpp"
#include "generator/stress_coefficient.hpp"

namespace capdip::gen {

/// The ε-coefficient of τ_ν, split by the harmonic that contributes it.
struct StressParts {
  Rational pressure;   ///< from p_(2ν+1)
  Rational potential;  ///< from Φ_(2ν-1)
  Rational swirl;      ///< from χ_(2ν)
};

class PaperRoute {
 public:
  /// Fastest for rising ν, since neighbours share their harmonics.
  StressCoefficient stress_coefficient(long nu);
  StressParts stress_parts(long nu);

  /// The ε-coefficient of the drag, which is proportional to p_1. Dörr & Hardt (3.17).
  Rational drag_slope();

 private:
  struct Degree {
    Harmonic shape;
    std::map<long, Harmonic> divergence;
  };

  /// The solid harmonic of Y_n and its ∂²/∂x² on the contact circle, over cos θ.
  struct OnInterface {
    Rational value;
    Rational second_derivative;
  };

  const Degree& degree(long k);
  /// Y_n = -Σ_k kYn.
  Harmonic divergence(long n);
  const OnInterface& divergence_on_interface(long n);

  std::map<long, Degree> degrees_;
  std::map<long, OnInterface> on_interface_;
};

}  // namespace capdip::gen
