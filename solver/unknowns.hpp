// The unknowns of a fluid, and how the nodes' values follow from them and the boundary conditions.
//
// They are numbered: the fields at each node, each element's pressures, the particle's speed, and
// the probes. The speed is 1 and the probes are 0, but their equations give the drag and the other
// loads. There is a probe for u at each node of the surface, and then there are the FarProbes.
#pragma once

#include <Eigen/SparseCore>
#include <vector>

#include "solver/dissection.hpp"
#include "solver/far_stress.hpp"

namespace capdip::solver {

using Sparse = Eigen::SparseMatrix<double>;

/// The places of `numbers` in `among`, which rises.
std::vector<int> places_of(const std::vector<int>& numbers, const std::vector<int>& among);

/// A symmetric form in some values, as one in the variables that give those values. Only the
/// result's lower triangle is filled.
Matrix substituted(const View& form, const Sparse& values);

/// Whether any boundary on which the node lies holds the field.
bool is_held(const Mesh& mesh, const Conditions& conditions, const Node& node, int field);

/// What some unknowns are in one element.
struct Shapes {
  std::vector<int> numbers;
  /// A column for each, in the rows of stokes_matrix().
  Sparse values;
};

class Unknowns {
 public:
  /// It refers to the mesh and the motion.
  Unknowns(const Mesh& mesh, const Conditions& conditions)
      : mesh_(mesh), conditions_(conditions), motion_(conditions.motion), far_probes_(mesh) {}

  [[nodiscard]] int speed() const { return pressure(static_cast<int>(mesh_.elements().size()), 0); }
  [[nodiscard]] int count() const { return far_probe(FarProbes::count); }

  /// The fields that are free on the surface, node by node, and then the speed.
  [[nodiscard]] std::vector<int> of_surface() const;

  /// Whether all of its unknowns are relative to the particle. Its values then are too, since a
  /// rigid motion strains nothing, and must give an exact zero.
  [[nodiscard]] bool is_carried_whole(const Element& element) const {
    return is_carried(mesh_.node(element, 0, 0)) &&
           is_carried(mesh_.node(element, 0, mesh_.degree()));
  }

  [[nodiscard]] Shapes shapes(int element) const;

  /// Those of the surface and the probes are never eliminated.
  [[nodiscard]] std::vector<Reach> reaches(const std::vector<Shapes>& all) const;

 private:
  /// The row, the number, and the value.
  using Entries = std::vector<Eigen::Triplet<double>>;

  [[nodiscard]] int number(const Node& node, int field) const {
    return (node.along * (mesh_.layer_rows() * mesh_.degree() + 1) + node.across) *
               motion_.field_count +
           field;
  }
  [[nodiscard]] int pressure(int element, int index) const {
    return number({mesh_.stations().node_count(), 0}, 0) +
           element * pressure_count(mesh_, motion_) + index;
  }
  [[nodiscard]] int surface_probe(int node) const { return speed() + 1 + node; }
  [[nodiscard]] int far_probe(int index) const {
    return surface_probe(mesh_.stations().node_count()) + index;
  }
  [[nodiscard]] bool is_carried(const Node& node) const {
    return mesh_.lies_on(node, Boundary::wall) ||
           (node.along >= first_carried_ && !mesh_.lies_on(node, Boundary::floor));
  }
  void add_node(const Element& element, int along, int across, Entries& entries) const;

  const Mesh& mesh_;
  Conditions conditions_;
  const Motion& motion_;
  FarProbes far_probes_;
  int first_carried_ = mesh_.stations().first_carried_node();
};

}  // namespace capdip::solver
