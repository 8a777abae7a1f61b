// Both fluids and the film share one mesh of the surface. Its vertices are values of the toroidal
// coordinate ξ, where ρ = b coth(ξ/2), and run from far away to the contact line.
#pragma once

#include <vector>

#include "solver/polynomials.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

class SurfaceMesh {
 public:
  explicit SurfaceMesh(const Problem& problem);

  [[nodiscard]] int degree() const { return nodes_.size() - 1; }
  /// Each interval has these nodes, and so has either direction of an element.
  [[nodiscard]] const Rule& nodes() const { return nodes_; }
  [[nodiscard]] int interval_count() const { return static_cast<int>(vertices_.size()) - 1; }
  [[nodiscard]] int node_count() const { return interval_count() * degree() + 1; }

  /// An interval is linear in ln ξ, so that powers of the distance stay smooth in a wide one.
  [[nodiscard]] double xi(int interval, double along = -1) const;
  /// Returns d ln ξ / d along.
  [[nodiscard]] double growth(int interval) const;

  struct SurfacePoint {
    double rho;
    /// The length of a unit of the reference coordinate is -dρ / d along.
    double length;
  };
  /// The point is for a contact radius of 1.
  [[nodiscard]] SurfacePoint surface_point(int interval, double along) const;

  struct Place {
    int interval;
    double along;
  };
  /// A ξ beyond the last or first vertex is moved onto that vertex.
  [[nodiscard]] Place locate(double xi) const;

  /// Returns the interval on which the columns of an unbounded fluid with this wedge start.
  [[nodiscard]] int first_column(double wedge) const;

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
  void refine_far_flow();

  Rule nodes_;
  std::vector<double> vertices_;
  Parts above_floor_;
};

}  // namespace capdip::solver
