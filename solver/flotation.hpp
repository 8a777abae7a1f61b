// A uniform sphere floats where tension and buoyancy carry its weight. With the contact radius
// b = sin(Θ - ψ₀), its centre c = cos(Θ - ψ₀) below the contact line, and that line at the depth
// d₀,
//
//   2 b sin ψ₀ + Bo [d₀ b² + (2 + 3c - c³) / 3] = (4/3) Bo D.
//
// The stable equilibrium is the one on which the relative density D still rises with the slope ψ₀.
#pragma once

#include <memory>

#include "solver/problem.hpp"
#include "solver/static_meniscus.hpp"

namespace capdip::solver {

/// Returns the relative density of the sphere that is in equilibrium at this slope, in radians.
double relative_density_at(double angle_deg, double bond, double slope_angle);

/// A heavier sphere than the largest sinks, and a lighter one than the least is torn off upwards.
struct LimitOfFloating {
  double relative_density;
  double slope_angle;
};
LimitOfFloating heaviest_that_floats(double angle_deg, double bond);
LimitOfFloating lightest_that_floats(double angle_deg, double bond);

/// Returns the surface around the sphere at rest, or null if it does not float. Without gravity the
/// surface is flat. The process caches the last few.
std::shared_ptr<const StaticMeniscus> surface_at_rest(const Problem& problem);

/// Returns the same, but throws std::domain_error in place of null.
std::shared_ptr<const StaticMeniscus> floating_surface(const Problem& problem);

/// Returns the attraction of two equal spheres whose menisci add, in σa. The distance is in radii.
double flotation_force(const StaticMeniscus& each, double distance);

}  // namespace capdip::solver
