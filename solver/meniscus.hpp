// The whole meniscus and its stress are a weighted sum of the fluids' parts.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "solver/fluid_meniscus.hpp"

namespace capdip::solver {

class Meniscus {
 public:
  Meniscus() = default;
  explicit Meniscus(FluidMeniscus part)
      : parts_{{1, std::make_shared<const FluidMeniscus>(std::move(part))}} {}

  Meniscus& operator+=(const Meniscus& other) {
    parts_.insert(parts_.end(), other.parts_.begin(), other.parts_.end());
    return *this;
  }
  friend Meniscus operator*(double factor, Meniscus meniscus) {
    if (factor == 0) return {};
    for (auto& part : meniscus.parts_) part.first *= factor;
    return meniscus;
  }

  /// Evaluates at ρ = b (1 + gap). Within FluidMeniscus::least_resolved_gap the stress does not
  /// hold.
  [[nodiscard]] MeniscusPoint at(double gap) const;

  /// Extrapolates the stress into that gap. The result is NaN where the stress is infinite, and
  /// where it changes too slowly towards the contact line for its limit to be known.
  [[nodiscard]] double corner_stress(double gap) const;

 private:
  std::vector<std::pair<double, std::shared_ptr<const FluidMeniscus>>> parts_;
};

}  // namespace capdip::solver
