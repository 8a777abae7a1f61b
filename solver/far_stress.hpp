// The normal stress on the surface far from the particle follows from the loads on the wall.
//
// Far elements hold the stress only relative to 1/ρ², while it falls like 1/ρ⁴. But by the
// reciprocal theorem it is also the work of the wall's traction on the test flow -3 x² r / 2π |r|⁵,
// where r leads to the point of the surface, whatever the film does. That formula serves beyond the
// columns of the mesh.
#pragma once

#include <array>
#include <vector>

#include "solver/mesh.hpp"

namespace capdip::solver {

/// The fields come in the order u, v, s.
using Fields = std::array<double, 3>;

/// Each probe is the test flow for one fixed point of the surface, times that point's ρ⁴.
class FarProbes {
 public:
  static constexpr int count = 24;

  /// The points are this rule's nodes in the variable 2 (ρ₀/ρ)² - 1, where the layers start at ρ₀.
  static const Rule& rule();

  /// The mesh must outlive this object.
  explicit FarProbes(const Mesh& mesh);

  [[nodiscard]] Fields velocity(int probe, const Meridian& at) const;

  /// Returns the probe's traction on the wall, as factors of u, v and s. Only a fluid that slips
  /// does work against it.
  [[nodiscard]] Fields traction(int probe, const Meridian& at) const;

 private:
  /// Returns the part in cos ϑ or sin ϑ of a vector function of r, along x, ρ and ϑ.
  template <class Function>
  [[nodiscard]] Fields first_mode(int probe, const Meridian& at, const Function& function) const;

  const Mesh& mesh_;
  std::vector<Meridian> directions_;
};

}  // namespace capdip::solver
