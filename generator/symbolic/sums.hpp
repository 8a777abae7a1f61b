// The series Σ weight(ν) τ_ν m^ν, with m = 1/ρ², summed in closed form.
#pragma once

#include "generator/exact/exact_number.hpp"
#include "generator/symbolic/general_term.hpp"

namespace capdip::gen {

/// (2/π) [first_kind(m) K(m) + second_kind(m) E(m)] / m^shift + constant.
struct EllipticForm {
  long shift;
  Coefficients first_kind;
  Coefficients second_kind;
  Rational constant;

  /// The sum at m = 1 is over_pi() / π + constant.
  [[nodiscard]] Rational over_pi() const;
  [[nodiscard]] ExactNumber at_contact_line() const;
};

struct Series {
  RationalFunction weight;
  /// Σ weight(ν) τ_ν m^ν = stokes · m + ε · form(m).
  Rational stokes;
  EllipticForm form;
};

struct Sums {
  Series height;  ///< h / (Ca cos ϑ), which is α / Ca at ρ = 1. Dörr & Hardt (4.17), (4.18)
  Series slope;   ///< ρ ∂h/∂ρ / (Ca cos ϑ)
  Series stress;  ///< ρ² T_xx / cos ϑ. Dörr & Hardt (3.19)
  Series torque;  ///< δΘ / Ca at ρ = 1. Dörr & Hardt (4.19)
};

Sums derive_sums(const GeneralTerm& term);

/// The ε-coefficient of the first `terms` terms at ρ = 1.
Rational partial_sum(const GeneralTerm& term, const Series& series, long terms);

}  // namespace capdip::gen
