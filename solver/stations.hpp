// The stations cut the surface into stretches, which both fluids and the film share. They are
// values of ξ, where ρ = b coth(ξ/2), from far away to the contact line.
#pragma once

#include <vector>

#include "solver/polynomials.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

class Stations {
 public:
  explicit Stations(const Problem& problem);

  [[nodiscard]] int degree() const { return nodes_.size() - 1; }
  /// Of each stretch, and of either direction in an element.
  [[nodiscard]] const Rule& nodes() const { return nodes_; }
  [[nodiscard]] int stretch_count() const { return static_cast<int>(xi_.size()) - 1; }
  [[nodiscard]] int node_count() const { return stretch_count() * degree() + 1; }

  /// A stretch is linear in ln ξ, so that powers of the distance stay smooth in a wide layer.
  [[nodiscard]] double xi(int stretch, double along = -1) const;
  /// d ln ξ / d along.
  [[nodiscard]] double growth(int stretch) const;

  struct SurfacePoint {
    double rho;
    /// -dρ / d along.
    double length;
  };
  /// For b = 1.
  [[nodiscard]] SurfacePoint surface_point(int stretch, double along) const;

  struct Place {
    int stretch;
    double along;
  };
  /// A ξ beyond the last or first station is moved onto it.
  [[nodiscard]] Place locate(double xi) const;

  /// Where the columns of an unbounded fluid with this wedge start.
  [[nodiscard]] int first_column(double wedge) const;

  /// Above a floor, the stretches on which the lower fluid's layers and columns start.
  struct Parts {
    int first_layer = 0;
    int first_column = 0;
  };
  [[nodiscard]] const Parts& above_floor() const { return above_floor_; }

  /// From this node on, the unknowns are relative to the particle. A film is ever stiffer towards
  /// the contact line, and rounding would otherwise strain a rigid motion.
  [[nodiscard]] int first_carried_node() const;

 private:
  void fit_to_floor(const Problem& problem);

  Rule nodes_;
  std::vector<double> xi_;
  Parts above_floor_;
};

}  // namespace capdip::solver
