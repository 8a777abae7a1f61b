// Chebyshev tables for one fluid under a clean surface, in pieces of the contact angle.
#pragma once

#include <span>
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
  /// The largest relative change of any quantity between two degrees of the elements.
  double convergence = 0;
  /// The largest relative error of any quantity, against finer solves between the nodes.
  double error = 0;
};

struct PiecePlan {
  double from_deg;
  double to_deg;
  /// Of the elements; the checks use one more.
  int degree;
  double error_allowed;
};

/// Throws if a piece misses its `error_allowed`.
std::vector<AnglePiece> fit_pieces(std::span<const PiecePlan> plans);

struct AngleTables {
  std::vector<AnglePiece> pieces;
  /// The limit of the drag as Θ → 0, where the cap and its image are touching spheres.
  double touching_drag;
};

/// From 5° to 170°.
AngleTables fit_angles();

}  // namespace capdip::gen
