#include "solver/meniscus.hpp"

#include <array>
#include <cmath>
#include <limits>

namespace capdip::solver {

MeniscusPoint Meniscus::at(double gap) const {
  MeniscusPoint whole;
  for (const auto& [weight, part] : parts_) whole += weight * part->at(gap);
  return whole;
}

/// In the corner the stress is t₀ + c gap^k, so its changes from decade to decade form a geometric
/// series. Two estimates of that series must agree.
double Meniscus::corner_stress(double gap) const {
  constexpr double noise = 3e-5;
  constexpr double agreement = 1e-3;
  constexpr double last_gap = FluidMeniscus::least_resolved_gap;
  double size = 0;
  for (const auto& [weight, part] : parts_) {
    size += std::abs(weight) * std::hypot(part->at(last_gap).stress, part->at(0.1).stress);
  }
  const std::array t{at(last_gap).stress, at(10 * last_gap).stress, at(100 * last_gap).stress,
                     at(1000 * last_gap).stress};
  if (std::abs(t[0] - t[1]) <= noise * size) return t[0];

  const double decades = gap > 0 ? std::log10(last_gap / gap) : HUGE_VAL;
  const auto continued = [&](double ratio) {
    return t[0] + (t[0] - t[1]) * ratio * (1 - std::pow(ratio, decades)) / (1 - ratio);
  };
  constexpr double missing = std::numeric_limits<double>::quiet_NaN();
  const double ratio = (t[0] - t[1]) / (t[1] - t[2]);
  const double earlier_ratio = (t[1] - t[2]) / (t[2] - t[3]);
  const double limit = gap > 0 ? HUGE_VAL : 1;
  if (!(0 < ratio && ratio < limit && 0 < earlier_ratio && earlier_ratio < limit)) return missing;
  const double stress = continued(ratio);
  const double doubt = std::abs(stress - continued(earlier_ratio));
  return doubt <= agreement * (size + (gap > 0 ? std::abs(stress) : 0)) ? stress : missing;
}

}  // namespace capdip::solver
