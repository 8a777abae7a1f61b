// What the solver is asked. Lengths are in radii, and viscosities are over the lower fluid's.
#pragma once

#include <compare>

namespace capdip::solver {

/// The upper fluid is mirrored below the surface, where it wets a cap of 180° less the angle.
enum class Side { lower, upper };

inline constexpr int default_degree = 8;

/// The solver takes these as they come. Its caller refuses what lies past the limits below.
struct Problem {
  double angle_deg;
  /// It may be infinite.
  double viscosity_ratio = 0;
  bool is_incompressible = false;
  /// The film's Boussinesq numbers.
  double shear = 0;
  double dilatation = 0;
  double slip = 0;
  /// Of the polynomials in each element.
  int degree = default_degree;

  /// The angle that a fluid fills at the contact line.
  [[nodiscard]] double wedge_deg(Side side) const {
    return side == Side::lower ? angle_deg : 180 - angle_deg;
  }

  auto operator<=>(const Problem&) const = default;
};

// The mesh is laid out for these.
inline constexpr double least_angle_deg = 5;
inline constexpr double most_angle_deg = 175;
inline constexpr double most_boussinesq = 1e6;
inline constexpr double most_slip = 1e6;
/// With slip the velocity near the contact line goes as r^(180°/wedge - 1), and so ever less of it
/// is resolved as a wedge widens.
inline constexpr double widest_slipping_wedge_deg = 150;

}  // namespace capdip::solver
