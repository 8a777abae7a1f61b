// These functions integrate over one element, or over one of its edges.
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

/// Samples are the points of a quadrature, with the shape functions evaluated there.
struct Samples {
  /// Each Operator has a matrix, which maps the values at the nodes to those at the points.
  std::array<Matrix, operator_count> operators;
  /// The weights include the Jacobian and the motion's power of ρ.
  Vector weights;
  std::vector<MeshPoint> points;

  [[nodiscard]] const Matrix& of(Operator applies) const {
    return operators.at(static_cast<std::size_t>(applies));
  }
};

/// Returns the place of an element's node among the values of a field.
inline int local_number(const Mesh& mesh, int along, int across) {
  return along * (mesh.degree() + 1) + across;
}

/// Returns the matrix that maps the values at the nodes to the value of `sum` at each point.
Matrix sampled(const Sum& sum, const Samples& samples, const Motion& motion);

/// Returns the quadratic form of the squares' integral, padded with zeros for `more` unknowns.
Matrix integral(const Squares& squares, const Samples& samples, const Motion& motion, int more = 0);

/// Samples the edge of an element that lies on the wall. There are no points if it has none.
Samples wall_samples(const Mesh& mesh, const Element& element, const Motion& motion);

/// Samples one interval of the surface, for the values at its own nodes and a contact radius of 1.
Samples surface_samples(const SurfaceMesh& surface, int interval, const Rule& rule,
                        const Motion& motion);

/// An element's pressures are products of Legendre polynomials, two degrees below the velocity,
/// over the element's local length. Like cos ϑ times anything smooth, they vanish on the axis.
int pressure_count(const Mesh& mesh, const Motion& motion);
Vector pressures_at(const Mesh& mesh, const Mesh::Place& place);

/// Returns the weak form of Stokes' equations, for the values at the nodes and then the pressures.
Matrix stokes_matrix(const Mesh& mesh, const Element& element, const Motion& motion);

}  // namespace capdip::solver
