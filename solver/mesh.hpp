// The mesh of one fluid, in the toroidal coordinates ρ + ix = b coth((ξ - iη) / 2).
//
// The fluid is the strip 0 < η < wedge. The surface is η = 0, the wall η = wedge and the axis
// ξ = 0. The contact line is at ξ = ∞, and infinity at the corner ξ = η = 0.
//
//       wall  +-------------+---+------+----------+
//             | .   top     |   |      |          |
//       axis  +-------+     +---+------+----------+   → contact line
//             +---+   |     |   |      |          |
//    surface  +   +---+-----+---+------+----------+
//               layers         columns
//
// The stations cut the surface into stretches, which are the same for every fluid. On each stretch
// stands a column of elements, or a layer that bends around the corner and ends on the axis.
#pragma once

#include <complex>
#include <vector>

#include "solver/polynomials.hpp"

namespace capdip::solver {

/// The stretches of the surface, and their nodes from far away to the contact line.
class Stations {
 public:
  Stations(int degree, bool has_slip);

  [[nodiscard]] int degree() const { return nodes_.size() - 1; }
  /// Of each stretch, and of either direction in an element.
  [[nodiscard]] const Rule& nodes() const { return nodes_; }
  [[nodiscard]] int stretch_count() const { return stretch_count_; }
  [[nodiscard]] int node_count() const { return stretch_count_ * degree() + 1; }

  /// A stretch is linear in ln ξ, so that powers of the distance stay smooth in a wide layer.
  [[nodiscard]] static double xi(int stretch, double along);
  /// d ln ξ / d along.
  [[nodiscard]] static double growth(int stretch);

  struct SurfacePoint {
    double rho;
    /// -dρ / d along.
    double length;
  };
  /// For b = 1.
  [[nodiscard]] static SurfacePoint surface_point(int stretch, double along);

  struct Place {
    int stretch;
    double along;
  };
  /// A ξ beyond the last or first station is moved onto it.
  [[nodiscard]] Place locate(double xi) const;

  /// From this node on, the unknowns are relative to the particle. A film is ever stiffer towards
  /// the contact line, and rounding would otherwise strain a rigid motion.
  [[nodiscard]] int first_carried_node() const;

 private:
  Rule nodes_;
  int stretch_count_;
};

/// ρ + ix, for a point or a direction of the meridian plane.
using Meridian = std::complex<double>;

/// Its own coordinates, `along` the surface and `across` it, run from -1 to 1.
struct Element {
  int stretch;
  int row;

  bool operator==(const Element&) const = default;
};

struct MeshPoint {
  Meridian at;
  /// The derivatives by the element's coordinates.
  Meridian along;
  Meridian across;

  [[nodiscard]] double rho() const { return at.real(); }
  [[nodiscard]] double x() const { return at.imag(); }
  [[nodiscard]] double jacobian() const { return (std::conj(across) * along).imag(); }
};

/// Counted along the surface and across it, over the whole mesh.
struct Node {
  int along;
  int across;
};

class Mesh {
 public:
  static constexpr int column_rows = 2;
  static constexpr int top_rows = 2;
  static constexpr int layer_rows = column_rows + top_rows;

  Mesh(double wedge_deg, Stations stations);

  [[nodiscard]] const Stations& stations() const { return stations_; }
  [[nodiscard]] int degree() const { return stations_.degree(); }
  [[nodiscard]] double contact_radius() const { return contact_radius_; }
  [[nodiscard]] int layer_count() const { return layer_count_; }

  /// Stretch by stretch, from far away to the contact line.
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }

  [[nodiscard]] MeshPoint point(const Element& element, double along, double across) const;
  /// The unit normal of the wall, into the particle.
  [[nodiscard]] Meridian wall_normal(const Meridian& at) const;

  struct Place {
    Element element;
    double along;
    double across;
  };
  /// A point that is outside the mesh is moved onto its edge.
  [[nodiscard]] Place locate(const Meridian& at) const;

  [[nodiscard]] Node node(const Element& element, int along, int across) const {
    return {element.stretch * degree() + along, element.row * degree() + across};
  }
  /// Less than number_limit(), and rising along the surface.
  [[nodiscard]] int number(const Node& node) const {
    return node.along * (layer_rows * degree() + 1) + node.across;
  }
  [[nodiscard]] int number_limit() const { return number({stations_.node_count(), 0}); }

  [[nodiscard]] bool is_on_wall(const Node& node) const {
    return node.along >= layer_count_ * degree() && node.across >= column_rows * degree();
  }
  [[nodiscard]] bool is_on_axis(const Node& node) const {
    return node.across == layer_rows * degree();
  }
  [[nodiscard]] bool is_on_contact_line(const Node& node) const {
    return node.along == stations_.node_count() - 1;
  }

 private:
  Stations stations_;
  double wedge_;
  double contact_radius_;
  int layer_count_ = 0;
  /// The ξ at which the layers meet the columns.
  double junction_;
  std::vector<Element> elements_;
};

}  // namespace capdip::solver
