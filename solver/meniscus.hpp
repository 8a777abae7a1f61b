// The whole meniscus and stress: a weighted sum of the fluids' parts.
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

  /// At ρ = b (1 + gap). Within FluidMeniscus::least_resolved_gap only the height and slope hold.
  [[nodiscard]] Profile at(double gap) const;

  /// The stress within that gap. It is NaN where it is infinite, and where it changes too slowly
  /// towards the contact line for its value to be known.
  [[nodiscard]] double corner_stress(double gap) const;

 private:
  std::vector<std::pair<double, std::shared_ptr<const FluidMeniscus>>> parts_;
};

}  // namespace capdip::solver
