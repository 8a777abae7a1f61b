#include "runtime/solved/problem.hpp"

#include <algorithm>
#include <capdip/solver.hpp>

#include "runtime/solved/floating_range.hpp"
#include "solver/flotation.hpp"

namespace capdip::detail {
namespace {

bool has_angle_in_range(const Particle<double>& particle) {
  return particle.shape == Shape::disk ||
         solved_angles(particle).holds(particle.contact_angle.degrees());
}

double least_depth(const Particle<double>& particle) {
  const solver::Problem problem = problem_of(particle);
  return problem.has_gravity() ? least_depth_under_gravity(problem)
                               : problem.draught() + problem.least_gap();
}

/// The least depth passes, even if it was printed with seven digits.
bool clears_floor(const Particle<double>& particle) {
  return particle.liquid_depth > 3 || particle.liquid_depth >= (1 - 1e-6) * least_depth(particle);
}

[[noreturn]] void refuse_depth(const Particle<double>& particle, double radius) {
  const double least = least_depth(particle);
  refuse("the liquid's depth in radii", particle.liquid_depth,
         "the floor is then too close: the least depth is " + show(least, 7) + " radii" +
             (radius > 0 ? ", or " + show(least * radius, 7) + " m" : ""));
}

void require_floating(const Particle<double>& particle, const KnownScales& scales) {
  const solver::Problem problem = problem_of(particle);
  const auto refuse_density = [&](const std::string& fate, double limit) {
    const double density = std::lerp(scales.upper_density, scales.density, limit);
    throw std::domain_error(fate + " relative density that floats at " +
                            show(problem.angle_deg, 6) + " degrees and a Bond number of " +
                            show(problem.bond, 4) + " is " + show(limit, 7) +
                            (scales.density > 0 ? ", or " + show(density, 7) + " kg/m3" : "") +
                            ", and its own is " + show(problem.relative_density, 7));
  };
  const auto slope_deg = [&] {
    return radians(solver::floating_surface(problem)->slope_angle()).degrees();
  };
  const std::string beyond = "the sphere floats, but beyond the solver's range: ";
  switch (obstacle_to(problem)) {
    case Obstacle::none:
      return;
    case Obstacle::sinks:
      return refuse_density(
          "the sphere sinks: the largest",
          solver::heaviest_that_floats(problem.angle_deg, problem.bond).relative_density);
    case Obstacle::torn_off:
      return refuse_density(
          "the sphere rises off the surface: the least",
          solver::lightest_that_floats(problem.angle_deg, problem.bond).relative_density);
    case Obstacle::too_steep:
      throw std::domain_error(beyond + "the surface slopes by " + show(slope_deg(), 6) +
                              " degrees at the contact line, and the limit is " +
                              show(solver::steepest_slope_deg) + " either way");
    case Obstacle::cap_out_of_range:
      throw std::domain_error(beyond + "the contact angle less the slope of the surface is " +
                              show(problem.angle_deg - slope_deg(), 7) +
                              " degrees, and must be from " + show(solver::least_angle_deg) +
                              " to " + show(solver::most_angle_deg));
    case Obstacle::floor_too_close:
      refuse_depth(particle, scales.radius);
  }
}

}  // namespace

AngleRange solved_angles(const Particle<double>& particle) {
  AngleRange range{solver::least_angle_deg, solver::most_angle_deg};
  if (particle.slip > 0) range.to_deg = solver::widest_slipping_wedge_deg;
  if (particle.slip > 0 && particle.viscosity_ratio > 0) range.from_deg = 180 - range.to_deg;
  return range;
}

solver::Problem problem_of(const Particle<double>& particle) {
  // A shorter slip length changes nothing that the mesh resolves, and its friction may overflow.
  constexpr double least_slip = 1e-50;
  const bool is_disk = particle.shape == Shape::disk;
  // Rounding may have put the angle just past an end.
  const auto [least_deg, most_deg] = solved_angles(particle);
  return {.angle_deg =
              is_disk ? 180 : std::clamp(particle.contact_angle.degrees(), least_deg, most_deg),
          .viscosity_ratio = particle.viscosity_ratio,
          .is_incompressible = particle.surface == Interface::incompressible,
          .shear = particle.boussinesq,
          .dilatation = particle.dilatational_boussinesq,
          .slip = particle.slip < least_slip ? 0 : particle.slip,
          .is_disk = is_disk,
          .depth = particle.liquid_depth > solver::most_depth ? HUGE_VAL : particle.liquid_depth,
          .elastic = particle.elastic_boussinesq,
          .bond = particle.bond,
          .relative_density = particle.bond > 0 ? particle.relative_density : 0};
}

bool is_solvable(const Particle<double>& particle) {
  return Solved::objection(particle) == nullptr && has_angle_in_range(particle) &&
         (particle.bond > 0 ? obstacle_to(problem_of(particle)) == Obstacle::none
                            : clears_floor(particle));
}

void require_in_range(const Particle<double>& particle, const KnownScales& scales) {
  if (!has_angle_in_range(particle)) {
    const AngleRange range = solved_angles(particle);
    refuse("the contact angle in degrees", particle.contact_angle.degrees(),
           "the all-angles model holds from " + show(range.from_deg) + " to " + show(range.to_deg) +
               (particle.slip > 0 ? std::string{" here: "} + wedge_limit : ""));
  }
  if (particle.bond > 0) return require_floating(particle, scales);
  if (!clears_floor(particle)) refuse_depth(particle, scales.radius);
}

}  // namespace capdip::detail
