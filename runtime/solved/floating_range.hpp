// Under gravity, whether the solver takes a problem depends on where the sphere comes to rest.
#pragma once

#include <compare>

#include "solver/problem.hpp"

namespace capdip::detail {

enum class Obstacle { none, sinks, torn_off, too_steep, cap_out_of_range, floor_too_close };

/// The problem has gravity, and its contact angle and its Bond number are within their limits.
Obstacle obstacle_to(const solver::Problem& problem);

/// Returns the least depth of the liquid for a sphere that floats.
double least_depth_under_gravity(const solver::Problem& problem);

struct Span {
  double least = 0;
  double most = 0;

  auto operator<=>(const Span&) const = default;
};

/// Returns the values of one parameter at which there is no obstacle, if the others stay. The ends
/// fall a little short of the true ones, and do not depend on the parameter's own value.
Span floating_span(const solver::Problem& problem, double solver::Problem::*parameter);

}  // namespace capdip::detail
