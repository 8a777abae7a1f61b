// The normal stress on the surface, from the loads on the wall.
//
// Far elements hold the stress only relative to 1/ρ², while it falls like 1/ρ⁴. But by the
// reciprocal theorem it is also the work of the wall's traction on the flow -3 x² r / 2π |r|⁵,
// where r leads to the point of the surface, whatever the film does. That serves beyond the
// columns.
#pragma once

#include <array>
#include <vector>

#include "solver/mesh.hpp"

namespace capdip::solver {

/// u, v and s.
using Fields = std::array<double, 3>;

/// That flow for some fixed points, times their ρ⁴.
class FarProbes {
 public:
  static constexpr int count = 24;

  /// The points are its nodes in 2 (ρ₀/ρ)² - 1, where the layers start at ρ₀.
  static const Rule& rule();

  /// It refers to the mesh.
  explicit FarProbes(const Mesh& mesh);

  [[nodiscard]] Fields velocity(int probe, const Meridian& at) const;

  /// Its traction on the wall does work if the fluid slips. These are the factors of u, v and s.
  [[nodiscard]] Fields traction(int probe, const Meridian& at) const;

 private:
  /// The part in cos ϑ or sin ϑ of a vector function of r, along x, ρ and ϑ.
  template <class Function>
  [[nodiscard]] Fields first_mode(int probe, const Meridian& at, const Function& function) const;

  const Mesh& mesh_;
  std::vector<Meridian> directions_;
};

}  // namespace capdip::solver
