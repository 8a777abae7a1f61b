#include "runtime/cli/conventions.hpp"

#include <algorithm>
#include <capdip/detail/checks.hpp>
#include <numbers>

#include "support/text.hpp"

namespace capdip::cli {

std::vector<Alternative> alternatives_to(const Convention& stated, bool is_drag) {
  std::vector<std::pair<double, std::string>> factors{{stated.factor, ""}};
  for (const auto& [factor, unit] : {std::pair{1.0, "3 pi mu U a"},
                                     {2.0, "6 pi mu U a"},
                                     {1 / (3 * std::numbers::pi), "mu U a"}}) {
    if (is_drag && factor != stated.factor)
      factors.emplace_back(factor, std::string{"the drag is over "} + unit + " (--factor " +
                                       detail::show(factor, 10) + ")");
  }
  std::vector<std::pair<std::vector<std::string>, Convention>> changed;
  for (const auto& [factor, words] : factors) {
    for (const bool adds_total : {false, true}) {
      for (const bool adds_upper : {false, true}) {
        std::vector<std::string> changes{
            words, adds_total ? "the values are divided by 1 + lambda (--per-total-viscosity)" : "",
            adds_upper ? "the angle is measured through the upper fluid (--angle-through-upper)"
                       : ""};
        std::erase(changes, "");
        if (changes.empty()) continue;
        changed.push_back({changes,
                           {factor, stated.is_per_total_viscosity || adds_total,
                            stated.is_angle_through_upper || adds_upper}});
      }
    }
  }
  std::ranges::stable_sort(changed, {}, [](const auto& entry) { return entry.first.size(); });
  std::vector<Alternative> alternatives;
  for (const auto& [changes, convention] : changed)
    alternatives.push_back({convention, support::joined(changes, " and ")});
  return alternatives;
}

}  // namespace capdip::cli
