// From the stress on the interface to the meniscus h / Ca = g(ρ) cos ϑ and the balance of torques.
#pragma once

#include <vector>

#include "generator/all_angles/cap_flow.hpp"

namespace capdip::gen {

/// Places are given as offsets from the contact line. All values are for Ca = 1.
class Meniscus {
 public:
  explicit Meniscus(CapFlow flow);

  [[nodiscard]] const CapFlow& flow() const { return flow_; }

  [[nodiscard]] double height(double offset) const;
  [[nodiscard]] double slope(double offset) const;
  [[nodiscard]] double trim_angle() const { return height(0) / flow_.contact_radius(); }
  [[nodiscard]] double torque() const { return -moments_beyond(0)[1]; }
  [[nodiscard]] double far_field() const { return -far_stress_ / 3; }

 private:
  /// ∫ t dρ and ∫ t ρ² dρ.
  using Moments = Eigen::Vector2d;

  [[nodiscard]] Moments moments_between(double from, double to) const;
  [[nodiscard]] Moments moments_beyond(double offset) const;

  CapFlow flow_;
  double far_stress_;  ///< the limit of t ρ⁴
  std::vector<double> breaks_;
  std::vector<Moments> beyond_break_;
};

}  // namespace capdip::gen
