#pragma once

#include <capdip/detail/cap_solution.hpp>
#include <capdip/detail/model.hpp>
#include <cmath>
#include <stdexcept>

namespace capdip {

namespace detail {

template <class Real>
[[noreturn]] void refuse_untabulated_angle(const Real& angle, double ratio, Interface surface) {
  refuse("the contact angle in degrees", angle,
         "the all-angles model is tabulated " + describe_angles(ratio, surface));
}

template <class Real>
inline void require_tabulated_angle(const Real& angle, double ratio, Interface surface) {
  const auto [first, last] = tabulated_angles(ratio, surface);
  // The ends of the range must survive a round trip through radians.
  const Real slack = 1 + 4 * unit_roundoff<Real>();
  if (angle * slack < first || angle > slack * last)
    refuse_untabulated_angle(angle, ratio, surface);
}

}  // namespace detail

/// The particle at any contact angle from 5° to 170°, with no expansion in cos Θ. From 10° it
/// also takes a viscous upper fluid and an incompressible surface; μ and Ca stay the lower fluid's.
/// Its accuracy is that of its tables, whatever Real is. The members that it shares with FirstOrder
/// are in detail/model.hpp.
template <class Real = double>
class AllAngles : public detail::Model<AllAngles<Real>, Real> {
 public:
  static constexpr bool has_stress = false;

  explicit AllAngles(const Particle<Real>& particle)
      : Base(particle), solution_(checked_solution(particle)) {}

  /// A negative capillary number is motion along -z.
  AllAngles(const Angle<Real>& contact_angle, const detail::Like<Real>& capillary_number)
      : AllAngles(Particle<Real>{contact_angle, capillary_number}) {}

  /// Where the meniscus starts: sin Θ.
  [[nodiscard]] Real contact_radius() const { return this->contact_angle().sin(); }

  /// The drag over 3π μ U a.
  [[nodiscard]] Real drag_coefficient() const { return static_cast<Real>(solution_.drag()); }

  /// The viscous torque about the origin, over π μ U a².
  [[nodiscard]] Real torque_coefficient() const { return static_cast<Real>(solution_.torque()); }

  // What only FirstOrder has. These throw, so that code for both models still compiles.

  [[nodiscard]] Real stress(const Real& /*rho*/, const Angle<Real>& /*azimuth*/) const {
    throw std::domain_error(
        "the all-angles model does not tabulate the stress, which is singular at the contact line "
        "at large angles; the first-order model has it");
  }
  [[nodiscard]] Flow<Real> flow(const Vector<Real>& /*point*/) const {
    throw std::domain_error(
        "the all-angles model does not tabulate the flow field; the first-order model has it");
  }

 private:
  using Base = detail::Model<AllAngles, Real>;
  friend Base;

  [[noreturn]] static void require_terms(int /*terms*/) {
    throw std::domain_error(
        "the all-angles model has no series to truncate; terms belong to the first-order model");
  }

  static detail::CapSolution checked_solution(const Particle<Real>& particle) {
    if (particle.slip != 0) {
      detail::refuse("the slip length", particle.slip,
                     "the all-angles model is tabulated for a wall without slip; the first-order "
                     "model has slip");
    }
    const Real angle = particle.contact_angle.degrees();
    const auto ratio = static_cast<double>(particle.viscosity_ratio);
    detail::require_tabulated_angle(angle, ratio, particle.surface);
    return {static_cast<double>(angle), ratio, particle.surface};
  }

  [[nodiscard]] detail::CapRadius radial_variables(const Real& rho) const {
    const auto radius = static_cast<double>(contact_radius());
    return {static_cast<double>(rho), radius,
            solution_.softening(radius, static_cast<double>(this->contact_angle().cos()))};
  }

  [[nodiscard]] Real couple_drag() const { return drag_coefficient(); }
  [[nodiscard]] Real unit_trim_angle() const { return static_cast<Real>(solution_.trim_angle()); }
  [[nodiscard]] Real unit_deviation() const { return static_cast<Real>(solution_.deviation()); }
  [[nodiscard]] Real unit_far_field() const { return static_cast<Real>(solution_.far_field()); }

  [[nodiscard]] Real unit_height(const Real& rho) const {
    const auto [root_d, root_xi] = radial_variables(rho);
    const double scaled = detail::chebyshev(solution_.height_series(), 2 * root_xi - 1);
    return static_cast<Real>(scaled / root_d) / rho;
  }

  [[nodiscard]] Real unit_slope(const Real& rho) const {
    const auto [root_d, root_xi] = radial_variables(rho);
    const double scaled = detail::chebyshev(solution_.slope_series(), 2 * std::sqrt(root_xi) - 1);
    return static_cast<Real>(scaled / root_d) / (rho * rho);
  }

  detail::CapSolution solution_;
};

}  // namespace capdip
