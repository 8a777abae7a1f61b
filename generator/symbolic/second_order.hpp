// The terms in ε² follow from Kelvin's solution, for one clean fluid without slip. The stress is
// τ_ν = -(3/2) δ_ν1 + ε t_ν + ε² s_ν. Throughout, w_ν = P_2ν(0)² and L_ν = w_0 + … + w_(ν-1).
#pragma once

#include <vector>

#include "generator/symbolic/kelvin.hpp"
#include "generator/symbolic/sums.hpp"

namespace capdip::gen {

/// This is the number rational + over_pi / π.
struct RationalAndPi {
  Rational rational;
  Rational over_pi;

  [[nodiscard]] ExactNumber exact() const {
    return ExactNumber{over_pi, 1, -2} + ExactNumber{rational};
  }
};

/// Past its first terms, s_ν = w_ν (rational + over_pi / π) + L_ν of_partial_sum / π.
struct SecondOrder {
  RationalAndPi drag;
  /// Poles of the general term meet at these first ν, so each has a value of its own.
  std::vector<RationalAndPi> first_terms;
  RationalFunction rational;
  RationalFunction over_pi;
  RationalFunction of_partial_sum;
};

/// Returns the velocity of order ε on r = 1, from which Kelvin's solution gives t_ν.
WallData first_order_data();

SecondOrder derive_second_order();

/// This route steps through s_ν with one small factor and one addition a step.
class SecondOrderRoute {
 public:
  SecondOrderRoute(SecondOrder terms, long first_nu);

  /// Returns L_ν for the term that comes next.
  [[nodiscard]] const Rational& partial_sum() const { return partial_sum_; }
  RationalAndPi next();

 private:
  void advance();

  SecondOrder terms_;
  long nu_ = 0;
  Rational central_value_ = 1;
  Rational partial_sum_ = 0;
};

/// Returns the term in ε² of the far-field amplitude H / Ca.
RationalAndPi second_order_far_field(const SecondOrder& terms, const Sums& sums);

inline constexpr long second_order_decimals = 31;

/// Returns the term in ε² of α / Ca for the series of the height, or of δΘ / Ca for that of the
/// torque, rounded to this many decimals.
Rational second_order_sum(const SecondOrder& terms, const Series& series,
                          long decimals = second_order_decimals);

}  // namespace capdip::gen
