// The mesh of one fluid maps reference squares to the meridian plane, and names its boundaries. The
// elements are laid out in the toroidal coordinates ζ = ξ - iη, where ρ + ix = b coth(ζ/2).
//
// The fluid is a strip between the surface, which is η = 0 if it is flat, and the wall, where η is
// the wall's angle. The axis is ξ = 0, the contact line ξ = ∞, and infinity the corner ξ = η = 0.
//
//       wall  +-------------+---+------+----------+
//             | .   top     |   |      |          |
//       axis  +-------+     +---+------+----------+   → contact line
//             +---+   |     |   |      |          |
//    surface  +   +---+-----+---+------+----------+
//               layers         columns
//
// On each interval of the surface stands a column of elements, or a layer that bends around the
// corner and ends on the axis.
//
// The layers lie between two paths. The inner one runs down the first column and along the wall.
// The outer one is the point ζ = 0, or with a floor it runs straight down to that and along it.
// From there a slab, one element high, leads away.
//
// Both paths start on the surface. Where that is curved, the layers' first rows bend to follow it.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "solver/body.hpp"
#include "solver/motion.hpp"
#include "solver/surface_mesh.hpp"

namespace capdip::solver {

/// An element's reference coordinates run from -1 to 1, `along` the surface and `across` it.
struct Element {
  int interval;
  int row;

  bool operator==(const Element&) const = default;
};

struct MeshPoint {
  Meridian at;
  /// These are the derivatives of the point by the reference coordinates.
  Meridian along;
  Meridian across;

  [[nodiscard]] double rho() const { return at.real(); }
  [[nodiscard]] double jacobian() const { return (std::conj(across) * along).imag(); }
};

/// Nodes are counted along the surface and across it, over the whole mesh.
struct Node {
  int along;
  int across;
};

class Mesh {
 public:
  Mesh(const Problem& problem, Side side);

  [[nodiscard]] const Body& body() const { return body_; }
  [[nodiscard]] const SurfaceMesh& surface() const { return surface_; }
  [[nodiscard]] int degree() const { return surface_.degree(); }
  /// Returns the interval of the surface on which the first column stands.
  [[nodiscard]] int first_column() const { return first_column_; }
  /// A layer has the most rows of any part of the mesh.
  [[nodiscard]] int layer_rows() const { return static_cast<int>(inner_path_.size()) - 1; }

  /// The elements come interval by interval, from far away to the contact line.
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }

  struct Place {
    Element element;
    double along;
    double across;
  };
  [[nodiscard]] MeshPoint point(const Place& place) const;
  /// The surface must be flat. A point that is outside the mesh is moved onto its edge.
  [[nodiscard]] Place locate(const Meridian& at) const;

  [[nodiscard]] Node node(const Element& element, int along, int across) const {
    return {element.interval * degree() + along, element.row * degree() + across};
  }
  [[nodiscard]] bool lies_on(const Node& node, Boundary boundary) const;

 private:
  /// The slope of a path is its derivative by `across`.
  using PathPoint = SurfaceMesh::PathPoint;
  [[nodiscard]] PathPoint inner_point(int row, double across) const;
  [[nodiscard]] PathPoint outer_point(int row, double across) const;
  /// Returns the ρ at which the floor faces a point of the wall, and its derivative.
  [[nodiscard]] std::pair<double, double> floor_opposite(const PathPoint& inner) const;
  [[nodiscard]] MeshPoint mapped(const Meridian& zeta, const Meridian& along,
                                 const Meridian& across) const;
  [[nodiscard]] Place locate_in_layers(const Meridian& zeta) const;
  void lay_inner_path();

  Body body_;
  SurfaceMesh surface_;
  /// The depth is measured from the contact line, and an unbounded fluid has none.
  std::optional<double> depth_;
  int first_layer_;
  int first_column_;
  /// The outer path leaves the surface at this ζ.
  Meridian outer_start_;
  /// The rows meet on the inner path at these values of ζ.
  std::vector<Meridian> inner_path_;
  std::vector<Element> elements_;
};

}  // namespace capdip::solver
