// The mesh of one fluid: a map from squares to the meridian plane, with named boundaries. It is
// laid out in the toroidal coordinates ζ = ξ - iη, where ρ + ix = b coth(ζ/2).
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
// On each stretch of the surface stands a column of elements, or a layer that bends around the
// corner and ends on the axis.
//
// The layers lie between two paths. The inner one runs down the first column and along the wall.
// The outer one is the point ζ = 0, or with a floor it runs straight down to that and along it.
// From there a slab, one element high, leads away.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "solver/body.hpp"
#include "solver/motion.hpp"
#include "solver/stations.hpp"

namespace capdip::solver {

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
  [[nodiscard]] double jacobian() const { return (std::conj(across) * along).imag(); }
};

/// Counted along the surface and across it, over the whole mesh.
struct Node {
  int along;
  int across;
};

class Mesh {
 public:
  Mesh(const Problem& problem, Side side);

  [[nodiscard]] const Body& body() const { return body_; }
  [[nodiscard]] const Stations& stations() const { return stations_; }
  [[nodiscard]] int degree() const { return stations_.degree(); }
  /// The stretch on which it stands.
  [[nodiscard]] int first_column() const { return first_column_; }
  /// No stretch has more rows than a layer.
  [[nodiscard]] int layer_rows() const { return static_cast<int>(inner_path_.size()) - 1; }

  /// Stretch by stretch, from far away to the contact line.
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }

  struct Place {
    Element element;
    double along;
    double across;
  };
  [[nodiscard]] MeshPoint point(const Place& place) const;
  /// A point that is outside the mesh is moved onto its edge.
  [[nodiscard]] Place locate(const Meridian& at) const;

  [[nodiscard]] Node node(const Element& element, int along, int across) const {
    return {element.stretch * degree() + along, element.row * degree() + across};
  }
  [[nodiscard]] bool lies_on(const Node& node, Boundary boundary) const;

 private:
  /// A point in ζ, and its derivative by `across`.
  struct PathPoint {
    Meridian zeta;
    Meridian slope;
  };
  [[nodiscard]] PathPoint inner_point(int row, double across) const;
  [[nodiscard]] PathPoint outer_point(int row, double across) const;
  /// The point of the floor that faces one of the wall, and its derivative.
  [[nodiscard]] std::pair<double, double> floor_opposite(const PathPoint& inner) const;
  [[nodiscard]] MeshPoint mapped(const Meridian& zeta, const Meridian& along,
                                 const Meridian& across) const;
  [[nodiscard]] Place locate_in_layers(const Meridian& zeta) const;
  void lay_inner_path(const Problem& problem);

  Body body_;
  Stations stations_;
  /// Empty if the fluid is unbounded.
  std::optional<double> depth_;
  int first_layer_;
  int first_column_;
  /// Where the outer path leaves the surface.
  double outer_xi_;
  /// In ζ, where the rows meet.
  std::vector<Meridian> inner_path_;
  std::vector<Element> elements_;
};

}  // namespace capdip::solver
