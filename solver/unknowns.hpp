// This file numbers the unknowns of a fluid, and applies the boundary conditions to them.
//
// The fields at each node come first, then each element's pressures, the particle's speed, and the
// probes. The speed is 1 and the probes are 0, but their residuals are the drag and the other
// loads. Each node of the surface has a probe that moves it along the normal. Then come the
// FarProbes, or under gravity one probe that tilts all relative nodes about the origin.
#pragma once

#include <Eigen/SparseCore>
#include <vector>

#include "solver/dissection.hpp"
#include "solver/far_stress.hpp"

namespace capdip::solver {

using Sparse = Eigen::SparseMatrix<double>;

/// Returns the places of `numbers` in `among`, which must be sorted.
std::vector<int> places_of(const std::vector<int>& numbers, const std::vector<int>& among);

/// Returns valuesᵀ form values, which is a symmetric form after a change of variables. Only the
/// lower triangle is filled.
Matrix substituted(const View& form, const Sparse& values);

/// Returns whether any boundary on which the node lies holds the field.
bool is_held(const Mesh& mesh, const Conditions& conditions, const Node& node, int field);

/// Returns the velocity v + iu of a point, if the leading edge dips at unit rate about the origin.
inline Meridian tilting(const Meridian& at) { return Meridian{0, 1} * at; }

/// A local basis gives an element's nodal values in terms of the global unknowns.
struct LocalBasis {
  std::vector<int> numbers;
  /// Each unknown has a column, whose rows are those of stokes_matrix().
  Sparse values;
};

class Unknowns {
 public:
  /// The mesh and the motion must outlive this object.
  Unknowns(const Mesh& mesh, const Conditions& conditions)
      : mesh_(mesh), conditions_(conditions), motion_(conditions.motion), far_probes_(mesh) {}

  [[nodiscard]] int speed() const { return pressure(static_cast<int>(mesh_.elements().size()), 0); }
  [[nodiscard]] int count() const { return wall_probe(wall_probe_count()); }
  [[nodiscard]] int number(const Node& node, int field) const {
    return (node.along * (mesh_.layer_rows() * mesh_.degree() + 1) + node.across) *
               motion_.field_count +
           field;
  }

  /// Returns the unknowns that are free on the surface, node by node, and then the speed.
  [[nodiscard]] std::vector<int> of_surface() const;

  /// Returns those, and then the probes if there are any. Condensation keeps just these.
  [[nodiscard]] std::vector<int> kept() const;

  /// If all of an element's unknowns are relative to the particle, its values are too. A rigid
  /// motion then gives exactly zero strain, without rounding.
  [[nodiscard]] bool is_wholly_relative(const Element& element) const {
    return is_relative(mesh_.node(element, 0, 0)) &&
           is_relative(mesh_.node(element, 0, mesh_.degree()));
  }

  [[nodiscard]] LocalBasis basis(int element) const;
  /// The rows are the fields at the nodes of one interval, as in surface_samples().
  [[nodiscard]] LocalBasis surface_basis(int interval) const;

  /// The unknowns of the surface and the probes get endless supports, and so are never eliminated.
  [[nodiscard]] std::vector<Support> supports(const std::vector<LocalBasis>& all) const;

 private:
  /// Each entry has a row, the number of an unknown, and a value.
  using Entries = std::vector<Eigen::Triplet<double>>;

  /// A node's fields have the rows `first`, `first + stride` and so on.
  struct NodeRows {
    Entries& entries;
    int first;
    int stride;

    void add(int field, int unknown, double value) const {
      entries.emplace_back(first + field * stride, unknown, value);
    }
  };

  [[nodiscard]] int pressure(int element, int index) const {
    return number({mesh_.surface().node_count(), 0}, 0) + element * pressure_count(mesh_, motion_) +
           index;
  }
  [[nodiscard]] int surface_probe(int node) const { return speed() + 1 + node; }
  [[nodiscard]] int wall_probe_count() const {
    return conditions_.has_gravity ? 1 : FarProbes::count;
  }
  [[nodiscard]] int wall_probe(int index) const {
    return surface_probe(mesh_.surface().node_count()) + index;
  }
  [[nodiscard]] bool is_relative(const Node& node) const {
    return mesh_.lies_on(node, Boundary::wall) ||
           (node.along >= first_relative_ && !mesh_.lies_on(node, Boundary::floor));
  }
  [[nodiscard]] Meridian position(const Element& element, int along, int across) const;
  void add_surface_node(const Node& node, const NodeRows& rows) const;
  void add_node(const Element& element, int along, int across, const NodeRows& rows) const;
  void add_wall_probes(const Element& element, int along, int across, const NodeRows& rows) const;
  static LocalBasis local_basis(Entries entries, int rows);

  const Mesh& mesh_;
  Conditions conditions_;
  const Motion& motion_;
  FarProbes far_probes_;
  int first_relative_ = mesh_.surface().first_relative_node();
};

}  // namespace capdip::solver
