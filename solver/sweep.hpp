// The solves of one request, such as the rows of a table.
#pragma once

#include <memory>

#include "solver/problem.hpp"
#include "solver/surface.hpp"

namespace capdip::solver {

/// For Ca = 1, in the lower fluid's viscosity.
struct Loads {
  double drag;
  double torque;
  /// g(b).
  double edge_height;
  double far_field;
};

/// It solves each problem as it comes, until one parameter has taken eight values in one part of
/// its range. From then on it interpolates there, between a fixed set of solves. It is for one
/// thread at a time, and its memory is bounded.
class Sweep {
 public:
  Sweep();
  Sweep(const Sweep&) = delete;
  Sweep& operator=(const Sweep&) = delete;
  ~Sweep();

  double drag(const Problem& problem);
  Loads loads(const Problem& problem);
  /// The torque of spinning about the normal, over 8π μ a³ Ω.
  double spin(const Problem& problem);
  /// It is interpolated only in the angle.
  Surface surface(const Problem& problem);

  /// For a search through all angles. It interpolates from the first, between solves that are just
  /// fine enough for the drag.
  double drag_at_any_angle(const Problem& problem);

 private:
  struct Memory;
  std::unique_ptr<Memory> memory_;
};

}  // namespace capdip::solver
