// The surface around a floating body at rest obeys the Young-Laplace equation. It lies at the depth
// h(ρ) below its far level, with h' = -tan ψ and (ρ sin ψ)' = -Bo ρ h. Far away h = A K₀(√Bo ρ).
//
// The equation is integrated inwards, since outwards it is unstable. The method is Taylor's, whose
// series also give the surface between the steps.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace capdip::solver {

struct StaticPoint {
  /// The depth is measured from the far level, and x from the plane of the contact line.
  double depth = 0;
  double x = 0;
  /// The slope is dh/dρ.
  double slope = 0;
};

class StaticMeniscus {
 public:
  /// The surface leaves the contact line at the angle ψ₀, in radians, which is positive in a dip.
  StaticMeniscus(double bond, double contact_radius, double slope_angle);

  [[nodiscard]] double bond() const { return bond_; }
  [[nodiscard]] double contact_radius() const { return contact_radius_; }
  [[nodiscard]] double slope_angle() const { return slope_angle_; }
  [[nodiscard]] bool is_flat() const { return steps_.empty(); }
  /// Returns the depth of the contact line.
  [[nodiscard]] double depth() const { return is_flat() ? 0 : steps_.back().depth[0]; }
  /// Returns the factor A of the far field.
  [[nodiscard]] double amplitude() const { return amplitude_; }

  /// Evaluates at ρ = b (1 + gap). The surface must not overhang.
  [[nodiscard]] StaticPoint at(double gap) const;

 private:
  static constexpr std::size_t order = 18;
  using Series = std::array<double, order + 1>;

  /// A step holds Taylor series about one point. Their variable is the arc length over ρ, in which
  /// the steps are nearly equal however far the surface reaches.
  struct Step {
    Step(double bond, double own_rho, double own_depth, double own_angle);
    /// Returns how far the series hold to rounding.
    [[nodiscard]] double length() const;

    Series rho;
    Series depth;
    Series angle;
  };

  void integrate_inwards(Step step);

  double bond_;
  double contact_radius_;
  double slope_angle_;
  double amplitude_ = 0;
  /// The last step is centred on the contact line.
  std::vector<Step> steps_;
};

}  // namespace capdip::solver
