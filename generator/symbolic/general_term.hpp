// The second route to τ_ν. With x as the polar axis every field is one mode, z P_n'(x/r) or
// y P_n'(x/r), so the degree can stay a symbol. Throughout, w_ν = P_2ν(0) = (-1)^ν C(2ν,ν) / 4^ν.
#pragma once

#include "generator/stress_coefficient.hpp"
#include "generator/symbolic/rational_function.hpp"

namespace capdip::gen {

/// τ_ν = stokes · δ_ν1 + ε · ratio(ν) · w_ν².
struct GeneralTerm {
  Rational stokes;
  RationalFunction ratio;
};

/// For a wall with the Navier slip length `slip`, in radii.
GeneralTerm derive_general_term(const Rational& slip = 0);

/// The amplitudes of Lamb's harmonics without slip. Those of order ε are these functions of ν
/// times w_ν.
struct LambAmplitudes {
  Rational stokes_pressure;    ///< of z / r³
  Rational stokes_potential;   ///< of z / r³
  RationalFunction pressure;   ///< of z P_n'(x/r) / r^(n+2), n = 2ν + 1
  RationalFunction potential;  ///< of the same
  RationalFunction swirl;      ///< of y P_n'(x/r) / r^(n+2), n = 2ν
  /// The weights of r² ∇p and r p in the velocity, as functions of n.
  RationalFunction gradient_weight;
  RationalFunction radial_weight;
};

LambAmplitudes derive_lamb_amplitudes();

/// w_ν², and zero for negative ν.
Rational squared_central_value(long nu);

/// Steps through τ_ν with one small factor a step.
class GeneralRoute {
 public:
  GeneralRoute(GeneralTerm term, long first_nu);

  StressCoefficient next();

 private:
  GeneralTerm term_;
  long nu_;
  Rational squared_central_value_;
};

}  // namespace capdip::gen
