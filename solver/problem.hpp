// What the solver is asked. Lengths are in radii, and viscosities are over the lower fluid's.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <limits>
#include <numbers>

namespace capdip::solver {

/// The upper fluid is mirrored below the surface, where it wets a cap of 180° less the angle.
enum class Side { lower, upper };

/// What will be read from the solution, beside the drag and the flow near the particle.
enum class Aim { nothing_more, meniscus, far_flow };

inline constexpr int default_degree = 8;
/// The drag and the spin are minima, so they have twice the digits of the flow: 3e-8 at the first
/// degree, and 6e-7 at the second, which serves a search through all angles.
inline constexpr int degree_for_drag = 7;
inline constexpr int degree_for_all_angles = 6;

// The mesh is laid out for these.
inline constexpr double least_angle_deg = 5;
inline constexpr double most_angle_deg = 175;
inline constexpr double most_boussinesq = 1e6;
inline constexpr double most_slip = 1e6;
/// With slip the velocity near the contact line goes as r^(180°/wedge - 1), and so ever less of it
/// is resolved as a wedge widens.
inline constexpr double widest_slipping_wedge_deg = 150;
inline constexpr double least_gap_under_sphere = 0.01;
inline constexpr double least_gap_under_disk = 0.001;

/// The solver takes these as they come. Its caller refuses what lies past the limits above.
struct Problem {
  /// It is 180° for a disk.
  double angle_deg;
  /// It may be infinite.
  double viscosity_ratio = 0;
  bool is_incompressible = false;
  /// The film's Boussinesq numbers.
  double shear = 0;
  double dilatation = 0;
  double slip = 0;
  bool is_disk = false;
  /// From the surface to a floor without slip.
  double depth = std::numeric_limits<double>::infinity();
  /// The film's storage modulus, which makes its Boussinesq number shear - i elastic. Only a
  /// Response reads it.
  double elastic = 0;
  /// To an equal particle, for their mobility.
  double distance = 0;
  /// Of the polynomials in each element.
  int degree = default_degree;
  Aim aim = Aim::meniscus;

  /// The angle that a fluid fills at the contact line.
  [[nodiscard]] double wedge_deg(Side side) const {
    return side == Side::lower || is_disk ? angle_deg : 180 - angle_deg;
  }

  [[nodiscard]] bool has_floor() const { return std::isfinite(depth); }
  /// How far the particle reaches below the surface.
  [[nodiscard]] double draught() const { return 1 + std::cos(angle_deg * std::numbers::pi / 180); }
  [[nodiscard]] double least_gap() const {
    return is_disk ? least_gap_under_disk : least_gap_under_sphere;
  }
  /// The contact angle at which a sphere has this gap above the floor, or zero if all have more.
  [[nodiscard]] double angle_with_gap(double gap) const {
    return std::acos(std::clamp(depth - gap - 1, -1.0, 1.0)) * 180 / std::numbers::pi;
  }

  /// What is left once the viscosities, the film and a neighbour are taken away: all that one
  /// fluid's equations depend on.
  [[nodiscard]] Problem without_surface() const {
    Problem bare = *this;
    bare.viscosity_ratio = bare.shear = bare.dilatation = bare.elastic = bare.distance = 0;
    bare.is_incompressible = false;
    return bare;
  }

  auto operator<=>(const Problem&) const = default;
};

}  // namespace capdip::solver
