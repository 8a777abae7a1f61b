#include "runtime/results/accuracy.hpp"

#include <algorithm>

namespace capdip::cases {
namespace {

constexpr double of_first_order = 1e-12;
constexpr double of_all_angles = 1e-6;
/// The table for one clean fluid is held to a wider bound at the largest angles.
constexpr double of_thin_caps = 1e-5;
constexpr double first_thin_cap_deg = 135;
/// The error of a floating sphere's tilt is relative to its size plus the second number times Ca.
constexpr double of_floating_tilt = 1e-5;
constexpr double least_floating_tilt = 0.1;

/// The tilt passes through zero, so its error is measured against that of each fluid alone.
double size_for_clean_fluids(const Output<Results>& output, const Case& given) {
  const auto alone_at = [&](double angle) {
    const Case clean{given.with({{contact_angle, angle},
                                 {viscosity_ratio, 0},
                                 {interface, 0},
                                 {boussinesq, 0},
                                 {dilatational_boussinesq, 0},
                                 {slip, 0},
                                 {force_at, 0}}),
                     given.evaluator()};
    return std::abs(output.compute({clean}));
  };
  const double angle = given[contact_angle];
  const double ratio = given[viscosity_ratio];
  return alone_at(angle) + (ratio > 0 ? ratio * alone_at(180 - angle) : 0);
}

/// In an elastic film, the error of either part is relative to the whole complex number.
double complex_size(const Output<Results>& output, const Case& given) {
  const Solved& model = given.solved();
  if (output.name.ends_with("drag_coefficient"))
    return std::hypot(model.drag_coefficient(), model.elastic_drag_coefficient());
  if (output.name.ends_with("spin_coefficient"))
    return std::hypot(model.spin_coefficient(), model.elastic_spin_coefficient());
  return 0;
}

}  // namespace

double stated_error(const Output<Results>& output, const Case& given) {
  double size = std::abs(output.compute({given}));
  if (given.model_word() == first_order && !given.has_mixed_models()) return of_first_order * size;
  if (given.known().has(floating) && output.needs.has(meniscus)) {
    const double unit = output.needs.has(radius) ? given[radius] : 1;
    return of_floating_tilt * (size + least_floating_tilt * std::abs(given[ca]) * unit);
  }
  if (!given.known().has(steady_motion)) size = std::max(size, complex_size(output, given));
  if (output.needs.has(meniscus) && !detail::uses_only(given.particle()))
    size += size_for_clean_fluids(output, given);
  const bool is_thin_cap = std::holds_alternative<AllAngles<double>>(given.model()) &&
                           detail::is_one_clean_fluid(given.particle()) &&
                           given[contact_angle] > first_thin_cap_deg;
  return (is_thin_cap ? of_thin_caps : of_all_angles) * size;
}

}  // namespace capdip::cases
