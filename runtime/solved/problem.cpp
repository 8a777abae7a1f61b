#include "runtime/solved/problem.hpp"

#include <algorithm>
#include <capdip/solver.hpp>

namespace capdip::detail {
namespace {

bool has_angle_in_range(const Particle<double>& particle) {
  return particle.shape == Shape::disk ||
         solved_angles(particle).holds(particle.contact_angle.degrees());
}

double least_depth(const Particle<double>& particle) {
  const solver::Problem problem = problem_of(particle);
  return problem.draught() + problem.least_gap();
}

/// The least depth passes, even if it was printed with seven digits.
bool clears_floor(const Particle<double>& particle) {
  return particle.liquid_depth > 3 || particle.liquid_depth >= (1 - 1e-6) * least_depth(particle);
}

}  // namespace

AngleRange solved_angles(const Particle<double>& particle) {
  AngleRange range{solver::least_angle_deg, solver::most_angle_deg};
  if (particle.slip > 0) range.to_deg = solver::widest_slipping_wedge_deg;
  if (particle.slip > 0 && particle.viscosity_ratio > 0) range.from_deg = 180 - range.to_deg;
  return range;
}

solver::Problem problem_of(const Particle<double>& particle) {
  // A shorter slip length changes nothing that the mesh resolves, and its friction may overflow. A
  // deeper floor changes the drag of the most viscous film by less than 1e-8.
  constexpr double least_slip = 1e-50;
  constexpr double most_depth = 1e14;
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
          .depth = particle.liquid_depth > most_depth ? HUGE_VAL : particle.liquid_depth,
          .elastic = particle.elastic_boussinesq};
}

bool is_solvable(const Particle<double>& particle) {
  return Solved::objection(particle) == nullptr && has_angle_in_range(particle) &&
         clears_floor(particle);
}

void require_in_range(const Particle<double>& particle, double radius) {
  if (!has_angle_in_range(particle)) {
    const AngleRange range = solved_angles(particle);
    refuse("the contact angle in degrees", particle.contact_angle.degrees(),
           "the all-angles model holds from " + show(range.from_deg) + " to " + show(range.to_deg) +
               (particle.slip > 0 ? std::string{" here: "} + wedge_limit : ""));
  }
  if (clears_floor(particle)) return;
  const double least = least_depth(particle);
  refuse("the liquid's depth in radii", particle.liquid_depth,
         "the floor is then too close: the least depth is " + show(least, 7) + " radii" +
             (radius > 0 ? ", or " + show(least * radius, 7) + " m" : ""));
}

}  // namespace capdip::detail
