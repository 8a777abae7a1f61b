// From the normal stress t(ρ) cos ϑ on the surface to the meniscus h / Ca = g(ρ) cos ϑ:
//
//     g(ρ) = -½ ∫ t(s) (s²/ρ - ρ) ds  from ρ on,       M = -∫ t(s) s² ds  from b on.
#pragma once

#include <span>
#include <vector>

#include "solver/mesh.hpp"

namespace capdip::solver {

struct Profile {
  double height = 0;
  double slope = 0;
  double stress = 0;

  Profile& operator+=(const Profile& other) {
    return *this = {height + other.height, slope + other.slope, stress + other.stress};
  }
  friend Profile operator*(double factor, const Profile& profile) {
    return {factor * profile.height, factor * profile.slope, factor * profile.stress};
  }
};

/// The part of one fluid, for Ca = 1. The whole is the lower fluid's less λ times the upper one's.
class FluidMeniscus {
 public:
  /// `loads` are the residuals of the probes, in the order of unknowns.hpp.
  FluidMeniscus(const Mesh& mesh, std::span<const double> loads);

  /// At ρ = b (1 + gap). Within `least_resolved_gap` only the height and the slope hold.
  [[nodiscard]] Profile at(double gap) const;
  static constexpr double least_resolved_gap = 1e-7;

  [[nodiscard]] double torque() const;
  /// The limit of ρ² g.
  [[nodiscard]] double far_field() const;

 private:
  void add_far_profile(std::span<const double> stresses);
  void add_near_profile(std::span<const double> reactions);
  [[nodiscard]] Profile far_at(double rho) const;

  Stations stations_;
  double contact_radius_;
  int first_column_;
  /// Where the layers start.
  double junction_;
  /// At the far probes, times ρ², ρ³ and ρ⁴.
  std::vector<Profile> far_;
  /// At the nodes of the columns.
  std::vector<Profile> near_;
};

}  // namespace capdip::solver
