#include "runtime/solved/floating_range.hpp"

#include <algorithm>
#include <capdip/angle.hpp>
#include <cmath>
#include <utility>

#include "solver/body.hpp"
#include "solver/cache.hpp"

namespace capdip::detail {
namespace {

using solver::Problem;
using Member = double Problem::*;

/// A limit passes, even if it was printed with seven digits.
constexpr double printing_slack = 1e-6;

Span widest_span(Member parameter) {
  constexpr double most_density = 1e14;
  if (parameter == &Problem::angle_deg) return {solver::least_angle_deg, solver::most_angle_deg};
  if (parameter == &Problem::bond) return {0, solver::most_bond};
  if (parameter == &Problem::depth) return {0, solver::most_depth};
  return {-most_density, most_density};
}

/// Bisection moves through the same points whatever the parameter's own value is. Its variable is
/// like a logarithm, on both sides of zero.
double end_of_span(Problem problem, Member parameter, Span whole, bool is_upper) {
  constexpr int halvings = 18;
  constexpr double smallest_scale = 1e-12;
  const double own = problem.*parameter;
  const auto is_inside = [&](double value) {
    problem.*parameter = value;
    return (is_upper ? value <= own : value >= own) || obstacle_to(problem) == Obstacle::none;
  };
  if (!is_upper) std::swap(whole.least, whole.most);
  if (is_inside(whole.most)) return whole.most;
  double inside = std::asinh(whole.least / smallest_scale);
  double outside = std::asinh(whole.most / smallest_scale);
  for (int i = 0; i < halvings; ++i) {
    const double middle = (inside + outside) / 2;
    (is_inside(smallest_scale * std::sinh(middle)) ? inside : outside) = middle;
  }
  return smallest_scale * std::sinh(inside);
}

struct CachedSpan {
  Span span;

  /// A lookup goes through all entries, so each counts as large, and the cache holds few.
  [[nodiscard]] static std::size_t bytes() { return std::size_t{1} << 14U; }
};

}  // namespace

double least_depth_under_gravity(const Problem& problem) {
  const double line = solver::floating_surface(problem)->depth();
  const double lowest_point = line + 1 + solver::Body{problem, solver::Side::lower}.centre().imag();
  return std::max(lowest_point + problem.least_gap(),
                  std::max(line, 0.0) + solver::least_layer_under_gravity);
}

Obstacle obstacle_to(const Problem& problem) {
  const auto surface = solver::surface_at_rest(problem);
  // A sphere of half the relative density floats at any angle.
  if (!surface) return problem.relative_density > 0.5 ? Obstacle::sinks : Obstacle::torn_off;
  const double slope_deg = radians(surface->slope_angle()).degrees();
  if (std::abs(slope_deg) > solver::steepest_slope_deg + printing_slack) return Obstacle::too_steep;
  const double cap_deg = problem.angle_deg - slope_deg;
  if (cap_deg < solver::least_angle_deg - printing_slack ||
      cap_deg > solver::most_angle_deg + printing_slack)
    return Obstacle::cap_out_of_range;
  if (problem.has_floor() &&
      problem.depth < (1 - printing_slack) * least_depth_under_gravity(problem))
    return Obstacle::floor_too_close;
  return Obstacle::none;
}

Span floating_span(const Problem& problem, Member parameter) {
  using Key = std::pair<Problem, Member>;
  static constinit solver::Cache<Key, CachedSpan> cache{1};
  Problem others{.angle_deg = problem.angle_deg,
                 .depth = problem.depth,
                 .bond = problem.bond,
                 .relative_density = problem.relative_density};
  others.*parameter = 0;
  const auto find = [&](const Key& /*key*/) {
    const Span whole = widest_span(parameter);
    return CachedSpan{{end_of_span(problem, parameter, whole, false),
                       end_of_span(problem, parameter, whole, true)}};
  };
  return cache.get({others, parameter}, find)->span;
}

}  // namespace capdip::detail
