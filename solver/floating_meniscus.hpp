// Under gravity the motion adds Ca g(ρ) cos ϑ to the depth of the surface at rest. For every test
// function q that is zero on the contact line,
//
//   ∫ [g' q' cos³ψ + g q cos ψ / ρ² + Bo g q] ρ dρ = ∫ t q ρ dρ.
//
// So g is the sum of two parts. One bears the load t and is zero on the contact line. The other
// bears no load, and lifts that line as the sphere tilts.
#pragma once

#include <vector>

#include "solver/fluid_meniscus.hpp"

namespace capdip::solver {

/// These numbers decide how a floating sphere tilts.
struct TiltingLoads {
  /// The couple is that of SurfaceLoad.
  double couple;
  /// The unloaded part of g, with g(b) = 1, takes this work from the load.
  double work;
  /// The integral on the left has this value for that part.
  double stiffness;
};

/// The values are for Ca = 1, and the angles in radians.
struct FloatingTilt {
  /// A driving force off the contact plane adds `driving_couple`, over π.
  FloatingTilt(const StaticMeniscus& at_rest, double angle_deg, const TiltingLoads& loads,
               double driving_couple);

  double trim_angle;
  double deviation;
  /// The edge height is g(b).
  double edge_height;
};

class FloatingMeniscus {
 public:
  FloatingMeniscus(const Mesh& mesh, double bond, const SurfaceLoad& load);

  [[nodiscard]] const TiltingLoads& loads() const { return loads_; }

  /// Returns g and its slope at ρ = b (1 + gap), and no stress.
  [[nodiscard]] MeniscusPoint at(double gap, double edge_height) const;

 private:
  SurfaceMesh surface_;
  double contact_radius_;
  /// These are the two parts at the nodes. On relative nodes the second is stored less 1.
  std::vector<double> loaded_;
  std::vector<double> lifted_;
  TiltingLoads loads_{};
};

}  // namespace capdip::solver
