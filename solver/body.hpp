// This file describes the part of the particle that one fluid wets.
#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include "solver/problem.hpp"

namespace capdip::solver {

/// A point or a direction in the meridian plane is written as the complex number ρ + ix.
using Meridian = std::complex<double>;

/// A body is a spherical cap, or one face of a disk.
struct Body {
  Body(const Problem& problem, Side side)
      : is_disk(problem.is_disk),
        wedge(problem.wedge_deg(side) * std::numbers::pi / 180),
        contact_radius(is_disk ? 1 : std::sin(wedge)) {}

  bool is_disk;
  /// The wedge is the angle that the fluid fills at the contact line, in radians.
  double wedge;
  double contact_radius;

  [[nodiscard]] double widest_radius() const {
    return wedge < std::numbers::pi / 2 ? 1 : contact_radius;
  }

  /// Returns 0 in a deep liquid, and tends to 1 in a layer far thinner than the contact circle is
  /// wide.
  [[nodiscard]] double thinness(double depth) const {
    return 1 / (1 + std::pow(2 * depth / contact_radius, 2));
  }

  /// Returns the unit normal at a point of the wall, which points into the particle.
  [[nodiscard]] Meridian normal(const Meridian& at) const {
    return is_disk ? Meridian{0, -1} : centre() - at;
  }

  /// Returns the point of the wall at a `share` of the way from the axis to the contact line.
  [[nodiscard]] Meridian wall_point(double share) const {
    const double turn = share * (std::numbers::pi - wedge);
    return is_disk ? share : centre() + Meridian{std::sin(turn), std::cos(turn)};
  }
  [[nodiscard]] double share_at(const Meridian& at) const {
    return is_disk ? at.real()
                   : std::arg(Meridian{0, 1} / (at - centre())) / (std::numbers::pi - wedge);
  }

 private:
  [[nodiscard]] Meridian centre() const { return {0, std::cos(wedge)}; }
};

}  // namespace capdip::solver
