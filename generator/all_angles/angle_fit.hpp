// Chebyshev tables of the cap's solution, in pieces of the contact angle.
#pragma once

#include <functional>
#include <vector>

#include "generator/all_angles/chebyshev.hpp"

namespace capdip::gen {

/// The meniscus has the form of row.hpp, with a softening of cos²(Θ/2).
struct AnglePiece {
  double from_deg;
  double to_deg;
  Chebyshev drag;
  Chebyshev torque;
  Chebyshev trim_angle;
  Chebyshev deviation;
  Chebyshev far_field;
  /// For each radial order, its series in Θ.
  std::vector<Chebyshev> height{};
  std::vector<Chebyshev> slope{};
  /// The largest relative change of any quantity between two resolutions of the rings.
  double convergence = 0;
  /// The largest relative error of any quantity, against finer solves between the nodes.
  double error = 0;
};

struct PiecePlan {
  double from_deg;
  double to_deg;
  /// The resolution of the rings; the checks use one digit more.
  double digits;
  double error_allowed;
};

/// Throws if the piece misses `error_allowed`. `solved` is called after each solve, one call at a
/// time.
AnglePiece fit_piece(const PiecePlan& plan, const std::function<void()>& solved);

struct AngleTables {
  std::vector<AnglePiece> pieces;
  /// The limit of the drag as Θ → 0, where the cap and its image are touching spheres.
  double touching_drag;
};

/// From 5° to 170°. Shows its progress.
AngleTables fit_angles();

}  // namespace capdip::gen
