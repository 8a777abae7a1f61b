// The whole meniscus and stress: a weighted sum of the fluids' parts.
#pragma once

#include <utility>
#include <vector>

#include "solver/meniscus.hpp"

namespace capdip::solver {

class Surface {
 public:
  void add(double weight, Meniscus meniscus) { parts_.emplace_back(weight, std::move(meniscus)); }

  /// At ρ = b (1 + gap). The stress is NaN where it is infinite, and where it changes too slowly
  /// towards the contact line for its value to be known.
  [[nodiscard]] Profile at(double gap) const;

 private:
  [[nodiscard]] Profile sum(double gap) const;
  [[nodiscard]] double corner_stress(double gap) const;

  std::vector<std::pair<double, Meniscus>> parts_;
};

}  // namespace capdip::solver
