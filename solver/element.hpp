// The integrals over one element, or over one of its edges.
//
// Each field is a polynomial of the mesh's degree in either direction, given by its values at the
// nodes. Matrices act on those values, one field after the other.
#pragma once

#include <array>
#include <vector>

#include "solver/dense.hpp"
#include "solver/mesh.hpp"
#include "solver/motion.hpp"

namespace capdip::solver {

/// The points of a quadrature.
struct Samples {
  /// For each Operator, from the values at the nodes to those at the points.
  std::array<Matrix, 4> operators;
  /// With the motion's power of ρ.
  Vector weights;
  std::vector<MeshPoint> points;

  [[nodiscard]] const Matrix& of(Operator applies) const {
    return operators.at(static_cast<std::size_t>(applies));
  }
};

/// Where an element's node comes in the values of a field.
inline int local_number(const Mesh& mesh, int along, int across) {
  return along * (mesh.degree() + 1) + across;
}

/// The value of `sum` at each point.
Matrix sampled(const Sum& sum, const Samples& samples, const Motion& motion);

/// The quadratic form of the squares' integral, with zeros for `more` unknowns after the values.
Matrix integral(const Squares& squares, const Samples& samples, const Motion& motion, int more = 0);

/// Over the edge of an element that lies on the wall. There are no points if it has none.
Samples wall_samples(const Mesh& mesh, const Element& element, const Motion& motion);

/// Over one stretch of the surface, for the values at its own nodes, and for b = 1.
Samples surface_samples(const Stations& stations, int stretch, const Rule& rule,
                        const Motion& motion);

/// An element's pressures are products of Legendre polynomials, two degrees below the velocity,
/// over the element's local length. Like cos ϑ times anything smooth, they vanish on the axis.
int pressure_count(const Mesh& mesh, const Motion& motion);
Vector pressures_at(const Mesh& mesh, const Mesh::Place& place);

/// The weak form of Stokes' equations, for the values at the nodes and then the pressures.
Matrix stokes_matrix(const Mesh& mesh, const Element& element, const Motion& motion);

}  // namespace capdip::solver
