// A Problem is the solver's input. Lengths are in radii, and viscosities are over the lower
// fluid's.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <limits>
#include <numbers>

namespace capdip::solver {

/// The upper fluid is mirrored below the surface, where it wets a cap of 180° less the angle.
enum class Side { lower, upper };

/// The mirror multiplies depths and slopes by this.
inline double mirror_sign(Side side) { return side == Side::lower ? 1 : -1; }

/// The aim says what will be read from the solution, beside the drag and the flow near the
/// particle.
enum class Aim { nothing_more, meniscus, far_flow };

inline constexpr int default_degree = 8;
/// The drag and the spin are minima, so they have twice the digits of the flow. Their error is 3e-8
/// at degree 7, and 6e-7 at degree 6, which is enough for a search through all angles.
inline constexpr int degree_for_drag = 7;
inline constexpr int degree_for_all_angles = 6;

// The mesh is tested within these limits.
inline constexpr double least_angle_deg = 5;
inline constexpr double most_angle_deg = 175;
inline constexpr double most_boussinesq = 1e6;
inline constexpr double most_slip = 1e6;
/// With slip the velocity near the contact line goes as r^(180°/wedge - 1), and so ever less of it
/// is resolved as a wedge widens.
inline constexpr double widest_slipping_wedge_deg = 150;
inline constexpr double least_gap_under_sphere = 0.01;
inline constexpr double least_gap_under_disk = 0.001;
/// A deeper floor changes the drag of the most viscous film by less than 1e-8.
inline constexpr double most_depth = 1e14;
inline constexpr double most_bond = 10;
inline constexpr double steepest_slope_deg = 60;
/// Under gravity, the floor must lie this far below both the contact line and the far level.
inline constexpr double least_layer_under_gravity = 0.5;
/// Above a floor the meniscus reaches as far as the capillary length, which the mesh must hold.
inline constexpr double least_bond_above_floor = 1e-10;
/// In a deep liquid the moving meniscus is screened as by this Bond number, if its own is less.
/// That changes it by under 1e-10, and hides the error of the load in the outermost elements.
inline constexpr double least_screening_bond = 1e-20;

/// The solver checks nothing, so its caller must refuse what lies past the limits above.
struct Problem {
  /// The contact angle of a disk counts as 180°.
  double angle_deg;
  /// The viscosity ratio may be infinite.
  double viscosity_ratio = 0;
  bool is_incompressible = false;
  /// These two are the film's Boussinesq numbers.
  double shear = 0;
  double dilatation = 0;
  double slip = 0;
  bool is_disk = false;
  /// The depth is measured from the far level of the surface to a floor without slip.
  double depth = std::numeric_limits<double>::infinity();
  /// A storage modulus makes the film's Boussinesq number shear - i elastic. Only a Response reads
  /// it.
  double elastic = 0;
  /// The mobility of a pair needs the distance between the centres.
  double distance = 0;
  /// These are Bo and D of flotation.hpp. Only a sphere without slip may have them.
  double bond = 0;
  double relative_density = 0;
  /// The velocity is a polynomial of this degree in each element.
  int degree = default_degree;
  Aim aim = Aim::meniscus;

  /// Returns the angle that a fluid fills at the contact line.
  [[nodiscard]] double wedge_deg(Side side) const {
    return side == Side::lower || is_disk ? angle_deg : 180 - angle_deg;
  }

  [[nodiscard]] bool has_floor() const { return std::isfinite(depth); }
  [[nodiscard]] bool has_gravity() const { return bond > 0; }
  /// Returns how far the particle reaches below a flat surface.
  [[nodiscard]] double draught() const { return 1 + std::cos(angle_deg * std::numbers::pi / 180); }
  [[nodiscard]] double least_gap() const {
    return is_disk ? least_gap_under_disk : least_gap_under_sphere;
  }
  /// Returns the contact angle at which a sphere has this gap above the floor, or 0 if all have
  /// more.
  [[nodiscard]] double angle_with_gap(double gap) const {
    return std::acos(std::clamp(depth - gap - 1, -1.0, 1.0)) * 180 / std::numbers::pi;
  }

  /// Clears the viscosities, the film and the neighbour, on which one fluid's equations do not
  /// depend.
  [[nodiscard]] Problem without_surface() const {
    Problem bare = *this;
    bare.viscosity_ratio = bare.shear = bare.dilatation = bare.elastic = bare.distance = 0;
    bare.is_incompressible = false;
    return bare;
  }

  auto operator<=>(const Problem&) const = default;
};

}  // namespace capdip::solver
