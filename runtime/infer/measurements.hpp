// This table lists each quantity from which a parameter can be inferred.
#pragma once

#include "runtime/evaluate/quantities.hpp"
#include "runtime/solved/evaluator.hpp"

namespace capdip::cases {

/// A measurement is a coefficient of resistance, which is given or follows from a diffusion.
struct Measurement {
  Parameter coefficient;
  /// This member of the evaluator solves for the coefficient.
  double (detail::Evaluator::*solved)(const solver::Problem&, detail::Angles);
  /// The tables hold the drag too, where they hold the particle.
  bool is_tabulated = false;
  /// A least dissipation rises with any viscosity and with the particle's size, and falls with
  /// slip. Any other measurement may turn.
  bool is_least_dissipation = true;
  /// This relative error covers the solver's, and that of a value printed with seven digits.
  double error = 1e-6;
  /// If the measurement tells only of what surrounds the particle, this says why.
  const char* blind_to_particle = nullptr;
};

inline constexpr std::array measurements{
    Measurement{drag_coefficient, &detail::Evaluator::drag, true},
    Measurement{measured_spin, &detail::Evaluator::spin},
    Measurement{
        .coefficient = measured_pair_drag,
        .solved = &detail::Evaluator::pair_drag,
        .is_least_dissipation = false,
        .error = 1e-5,
        .blind_to_particle = "the diffusion of a pair hardly depends on the particles themselves"}};

}  // namespace capdip::cases
