// From the stress on the interface to the meniscus h / Ca = g(ρ) cos ϑ and the balance of torques.
#pragma once

#include <vector>

#include "generator/all_angles/cap_flow.hpp"

namespace capdip::gen {

/// Places are given as offsets from the contact line. All values are for Ca = 1, and are the part
/// of one fluid: the whole is the lower fluid's part less λ times the upper one's.
class Meniscus {
 public:
  explicit Meniscus(CapFlow flow);

  [[nodiscard]] const CapFlow& flow() const { return flow_; }

  [[nodiscard]] PerFluid height(double offset) const;
  [[nodiscard]] PerFluid slope(double offset) const;
  [[nodiscard]] PerFluid trim_angle() const { return height(0) / flow_.contact_radius(); }
  [[nodiscard]] PerFluid torque() const { return -moments_beyond(0).second; }
  [[nodiscard]] PerFluid far_field() const { return -far_stress_ / 3.0; }

 private:
  struct Moments {
    PerFluid plain;   ///< ∫ t dρ
    PerFluid second;  ///< ∫ t ρ² dρ
  };

  /// The moments beyond `from`, given those beyond `to`.
  [[nodiscard]] Moments extended(Moments moments, double from, double to) const;
  [[nodiscard]] Moments moments_beyond(double offset) const;

  CapFlow flow_;
  PerFluid far_stress_;  ///< the limit of t ρ⁴
  std::vector<double> breaks_;
  std::vector<Moments> beyond_break_;
};

}  // namespace capdip::gen
