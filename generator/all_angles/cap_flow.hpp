// Stokes flow past the wetted cap and its mirror image: rings of Stokeslets inside the body,
// fitted to no-slip by least squares.
#pragma once

#include <vector>

#include "generator/all_angles/ring.hpp"

namespace capdip::gen {

class CapFlow {
 public:
  /// The rings are laid out for a velocity error of about 10^-digits.
  CapFlow(double contact_angle_deg, double digits);

  [[nodiscard]] double contact_radius() const { return contact_radius_; }

  /// F / (3π μ U a).
  [[nodiscard]] double drag() const;

  /// T_xx / cos ϑ on the interface at ρ = contact radius + offset.
  [[nodiscard]] double stress(double offset) const;

  /// The distance from the contact line within which the rings resolve nothing.
  [[nodiscard]] double finest_scale() const { return rings_.back().x; }

 private:
  double contact_radius_;
  std::vector<Circle> rings_;
  Eigen::Matrix3Xd forces_;
};

}  // namespace capdip::gen
