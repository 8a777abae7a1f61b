// Each quantity from which a parameter can be inferred, once.
#pragma once

#include "runtime/evaluate/quantities.hpp"
#include "runtime/solved/evaluator.hpp"

namespace capdip::cases {

/// A coefficient of resistance. It is given, or follows from a stand-in that was measured.
struct Measurement {
  Parameter coefficient;
  /// What the solver makes of it.
  double (detail::Evaluator::*solved)(const solver::Problem&, detail::Angles);
  /// Whether the tables hold it too, where they hold the particle.
  bool is_tabulated = false;
  /// Why it tells nothing of the particle itself, but only of what surrounds it; null if it does.
  const char* blind_to_particle = nullptr;
};

inline constexpr std::array measurements{
    Measurement{drag_coefficient, &detail::Evaluator::drag, true},
    Measurement{measured_spin, &detail::Evaluator::spin},
    Measurement{measured_pair_drag, &detail::Evaluator::pair_drag, false,
                "the diffusion of a pair hardly depends on the particles themselves"}};

}  // namespace capdip::cases
