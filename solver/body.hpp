// This file describes the part of the particle that one fluid wets. The origin is the centre of the
// contact circle.
#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include "solver/flotation.hpp"

namespace capdip::solver {

/// A point or a direction in the meridian plane is written as the complex number ρ + ix.
using Meridian = std::complex<double>;

/// A body is a spherical cap, or one face of a disk.
struct Body {
  Body(const Problem& problem, Side side) : Body(problem, side, *floating_surface(problem)) {}

  bool is_disk;
  /// This is the angle from the plane of the contact line through the fluid to the wall, in
  /// radians. Under a flat surface it is the wedge.
  double wall_angle;
  double contact_radius;
  /// The floor lies this far below the contact line.
  double floor;

  [[nodiscard]] double widest_radius() const {
    return wall_angle < std::numbers::pi / 2 ? 1 : contact_radius;
  }
  [[nodiscard]] Meridian centre() const { return {0, std::cos(wall_angle)}; }
  /// Returns the gap between the lowest point and the floor.
  [[nodiscard]] double clearance() const { return floor - (1 + centre().imag()); }

  /// Returns 0 in a deep liquid, and tends to 1 in a layer far thinner than the contact circle is
  /// wide.
  [[nodiscard]] double thinness() const {
    return 1 / (1 + std::pow(2 * floor / contact_radius, 2));
  }

  /// Returns the unit normal at a point of the wall, which points into the particle.
  [[nodiscard]] Meridian normal(const Meridian& at) const {
    return is_disk ? Meridian{0, -1} : centre() - at;
  }

  /// Returns the point of the wall at a `share` of the way from the axis to the contact line.
  [[nodiscard]] Meridian wall_point(double share) const {
    const double turn = share * (std::numbers::pi - wall_angle);
    return is_disk ? share : centre() + Meridian{std::sin(turn), std::cos(turn)};
  }
  [[nodiscard]] double share_at(const Meridian& at) const {
    return is_disk ? at.real()
                   : std::arg(Meridian{0, 1} / (at - centre())) / (std::numbers::pi - wall_angle);
  }

 private:
  Body(const Problem& problem, Side side, const StaticMeniscus& at_rest)
      : is_disk(problem.is_disk),
        wall_angle(problem.wedge_deg(side) * std::numbers::pi / 180 -
                   mirror_sign(side) * at_rest.slope_angle()),
        contact_radius(is_disk ? 1 : std::sin(wall_angle)),
        floor(problem.depth - at_rest.depth()) {}
};

}  // namespace capdip::solver
