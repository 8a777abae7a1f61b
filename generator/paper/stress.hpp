// The paper's route to τ_ν: from f_k through Lamb's solution to the stress on the interface.
#pragma once

#include <map>

#include "generator/paper/boundary_data.hpp"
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
  /// `slip` is the Navier slip length of the wall, in radii.
  explicit PaperRoute(const Rational& slip = 0) : slip_(slip), wall_(slip) {}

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

  struct Poloidal {
    Harmonic radial;      ///< X_n
    Harmonic divergence;  ///< Y_n, which is -Σ_k kYn without slip
  };

  /// The two on the contact circle, over cos θ.
  struct OnInterface {
    Rational radial;
    Rational divergence;
  };

  const Degree& degree(long k);
  Poloidal poloidal(long n);
  const OnInterface& poloidal_on_interface(long n);

  Rational slip_;
  Wall wall_;
  std::map<long, Degree> degrees_;
  std::map<long, OnInterface> on_interface_;
};

}  // namespace capdip::gen
