// What the solver is asked. Lengths are in radii, and viscosities are over the lower fluid's.
#pragma once

#include <compare>

namespace capdip::solver {

/// The upper fluid is mirrored below the surface, where it wets a cap of 180° less the angle.
enum class Side { lower, upper };

inline constexpr int default_degree = 8;
/// The drag and the spin are minima, so they have twice the digits of the flow: 3e-8 at the first
/// degree, and 6e-7 at the second, which serves a search through all angles.
inline constexpr int degree_for_drag = 7;
inline constexpr int degree_for_all_angles = 6;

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

  /// What is left once the viscosities and the film are taken away: all that one fluid's equations
  /// depend on.
  [[nodiscard]] Problem without_surface() const {
    Problem bare = *this;
    bare.viscosity_ratio = bare.shear = bare.dilatation = 0;
    bare.is_incompressible = false;
    return bare;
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
