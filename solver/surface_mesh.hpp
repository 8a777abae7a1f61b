// Both fluids and the film share one mesh of the surface. Its vertices are values of the toroidal
// coordinate ξ of mesh.hpp, and run from far away to the contact line. A flat surface is η = 0,
// with ρ = b coth(ξ/2). Under gravity the surface is a curve η(ξ), which ends at -ψ₀.
#pragma once

#include <vector>

#include "solver/body.hpp"
#include "solver/polynomials.hpp"

namespace capdip::solver {

class SurfaceMesh {
 public:
  /// The upper fluid has the same vertices, on the mirrored surface.
  SurfaceMesh(const Problem& problem, Side side);

  [[nodiscard]] bool is_flat() const { return shape_.empty(); }

  [[nodiscard]] int degree() const { return nodes_.size() - 1; }
  /// Each interval has these nodes, and so has either direction of an element.
  [[nodiscard]] const Rule& nodes() const { return nodes_; }
  [[nodiscard]] int interval_count() const { return static_cast<int>(vertices_.size()) - 1; }
  [[nodiscard]] int node_count() const { return interval_count() * degree() + 1; }

  /// An interval is linear in ln ξ, so that powers of the distance stay smooth in a wide one.
  [[nodiscard]] double xi(int interval, double along = -1) const;
  /// Returns d ln ξ / d along.
  [[nodiscard]] double growth(int interval) const;

  /// A point of a path is given in ζ = ξ - iη, with its derivative by a reference coordinate.
  struct PathPoint {
    Meridian zeta;
    Meridian slope;
  };
  [[nodiscard]] PathPoint path_point(int interval, double along) const;

  struct SurfacePoint {
    double rho;
    /// The length of a unit of the reference coordinate is -dρ / d along.
    double length;
    /// The slope is dx/dρ.
    double slope = 0;
  };
  /// The point is for a contact radius of 1.
  [[nodiscard]] SurfacePoint surface_point(int interval, double along) const;

  /// Returns dx/dρ at a node.
  [[nodiscard]] double slope_at(int node) const;

  struct Place {
    int interval;
    double along;
  };
  /// A ξ beyond the last or first vertex is moved onto that vertex.
  [[nodiscard]] Place locate(double xi) const;

  /// Finds ρ = b (1 + gap).
  [[nodiscard]] Place locate_gap(double gap) const;

  /// Returns the interval on which the columns of an unbounded fluid start.
  [[nodiscard]] int first_column(const Body& body) const;

  /// Above a floor, the lower fluid's layers and columns start on these intervals.
  struct Parts {
    int first_layer = 0;
    int first_column = 0;
  };
  [[nodiscard]] const Parts& above_floor() const { return above_floor_; }

  /// From this node on, the unknowns are relative to the particle. A film is ever stiffer towards
  /// the contact line, and rounding would otherwise strain a rigid motion.
  [[nodiscard]] int first_relative_node() const;

 private:
  void fit_to_floor(const Problem& problem);
  /// Resolves the flow as far as `end` contact radii.
  void refine_far_flow(double end);
  void follow(const StaticMeniscus& at_rest, Side side);

  Rule nodes_;
  std::vector<double> vertices_;
  Parts above_floor_;
  /// Each interval has η / tanh²(ξ/2) at the nodes of one rule. That quotient has a limit at either
  /// end of the surface.
  std::vector<std::vector<double>> shape_;
  std::vector<std::vector<double>> shape_slope_;
};

}  // namespace capdip::solver
