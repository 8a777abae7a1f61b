// Without gravity, the load t(ρ) cos ϑ on the surface gives the meniscus h / Ca = g(ρ) cos ϑ. Here
// g(ρ) is -½ ∫ t(s) (s²/ρ - ρ) ds from ρ on, and the torque M is -∫ t(s) s² ds from b on.
#pragma once

#include <span>
#include <vector>

#include "solver/mesh.hpp"
#include "solver/surface_load.hpp"

namespace capdip::solver {

struct MeniscusPoint {
  double height = 0;
  double slope = 0;
  double stress = 0;

  MeniscusPoint& operator+=(const MeniscusPoint& other) {
    return *this = {height + other.height, slope + other.slope, stress + other.stress};
  }
  friend MeniscusPoint operator*(double factor, const MeniscusPoint& profile) {
    return {factor * profile.height, factor * profile.slope, factor * profile.stress};
  }
};

/// Each fluid adds its own part, for Ca = 1. The whole is the lower part less λ times the upper
/// one.
class FluidMeniscus {
 public:
  FluidMeniscus(const Mesh& mesh, const SurfaceLoad& load);

  /// Evaluates at ρ = b (1 + gap). Within `least_resolved_gap` only the height and the slope hold.
  [[nodiscard]] MeniscusPoint at(double gap) const;
  static constexpr double least_resolved_gap = 1e-7;

  [[nodiscard]] double torque() const;
  /// Returns the limit of ρ² g.
  [[nodiscard]] double far_field() const;

 private:
  void add_far_profile(std::span<const double> stresses);
  void add_near_profile(std::span<const double> on_nodes);
  [[nodiscard]] MeniscusPoint far_at(double rho) const;

  SurfaceMesh surface_;
  double contact_radius_;
  int first_column_;
  /// The columns of the mesh end at this ρ, and its layers start there.
  double junction_;
  /// The values at the far probes are scaled by ρ², ρ³ and ρ⁴.
  std::vector<MeniscusPoint> far_;
  /// These are the values at the nodes of the columns.
  std::vector<MeniscusPoint> near_;
};

}  // namespace capdip::solver
