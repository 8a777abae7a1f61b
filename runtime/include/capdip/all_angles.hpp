#pragma once

#include <capdip/detail/all_angles/tables.hpp>
#include <capdip/detail/model.hpp>
#include <cmath>
#include <stdexcept>

namespace capdip {

/// The particle at any contact angle from 5° to 170°, with no expansion in cos Θ. From 10° it
/// also takes a viscous upper fluid and an incompressible surface; μ and Ca stay the lower fluid's.
/// Its accuracy is that of its tables, whatever Real is. The members that it shares with the other
/// models are in detail/model.hpp.
template <class Real = double>
class AllAngles : public detail::Model<AllAngles<Real>, Real> {
 public:
  static constexpr bool has_stress = false;

  static const char* objection(const Particle<Real>& particle) {
    if (detail::uses_only(particle, &Particle<Real>::viscosity_ratio, &Particle<Real>::surface))
      return nullptr;
    if (particle.terms != 0) return detail::no_series_to_truncate;
    return "the all-angles model is tabulated for a sphere on a deep liquid without gravity, a "
           "wall without slip and a surface without viscosity; capdip::Solved has the rest";
  }

  /// The contact angles that the tables hold for this particle's fluids and surface.
  static detail::AngleRange angles(const Particle<Real>& particle) {
    using detail::OneFluidTables, detail::TwoFluidTables;
    if (detail::is_one_clean_fluid(particle))
      return {OneFluidTables::from_deg, OneFluidTables::to_deg};
    return {TwoFluidTables::from_deg, TwoFluidTables::to_deg};
  }

  /// Whether the tables hold this particle.
  static bool holds(const Particle<Real>& particle) {
    return objection(particle) == nullptr &&
           angles(particle).holds(particle.contact_angle.degrees());
  }

  explicit AllAngles(const Particle<Real>& particle) : Base(particle) {
    if (!angles(particle).holds(particle.contact_angle.degrees())) refuse_angle(particle);
  }

  /// A negative capillary number is motion along -z.
  AllAngles(const Angle<Real>& contact_angle, const detail::Like<Real>& capillary_number)
      : AllAngles(Particle<Real>{contact_angle, capillary_number}) {}

  /// Where the meniscus starts: sin Θ.
  [[nodiscard]] Real contact_radius() const { return this->contact_angle().sin(); }

  /// The drag over 3π μ U a.
  [[nodiscard]] Real drag_coefficient() const {
    return read([](const auto& tables) { return tables.drag(); });
  }

  /// The viscous torque about the origin, over π μ U a².
  [[nodiscard]] Real torque_coefficient() const {
    return read([](const auto& tables) { return tables.torque(); });
  }

  // What the tables do not hold. These throw, so that code for any model still compiles.

  [[nodiscard]] Real stress(const Real& /*rho*/, const Angle<Real>& /*azimuth*/) const {
    throw std::domain_error(
        "the all-angles model does not tabulate the stress, which is singular at the contact line "
        "at large angles; capdip::Solved and the first-order model have it");
  }
  [[nodiscard]] Flow<Real> flow(const Vector<Real>& /*point*/) const {
    throw std::domain_error(
        "the all-angles model does not tabulate the flow field; capdip::Solved and the first-order "
        "model have it");
  }

 private:
  using Base = detail::Model<AllAngles, Real>;
  friend Base;

  [[noreturn]] static void refuse_angle(const Particle<Real>& particle) {
    const auto [first, last] = angles(particle);
    detail::refuse("the contact angle in degrees", particle.contact_angle.degrees(),
                   "the all-angles model is tabulated from " + detail::show(first) + " to " +
                       detail::show(last) +
                       (detail::is_one_clean_fluid(particle)
                            ? ""
                            : " for a viscous upper fluid or an incompressible surface"));
  }

  template <class Read>
  [[nodiscard]] Real read(const Read& quantity) const {
    return static_cast<Real>(detail::read_tables(this->particle(), quantity));
  }

  [[nodiscard]] detail::TableRadius radial_variables(const Real& rho, double softening) const {
    return {static_cast<double>(rho), static_cast<double>(contact_radius()), softening};
  }

  [[nodiscard]] Real couple_drag() const { return drag_coefficient(); }
  [[nodiscard]] Real unit_trim_angle() const {
    return read([](const auto& tables) { return tables.trim_angle(); });
  }
  [[nodiscard]] Real unit_deviation() const {
    return read([](const auto& tables) { return tables.deviation(); });
  }
  [[nodiscard]] Real unit_far_field() const {
    return read([](const auto& tables) { return tables.far_field(); });
  }

  [[nodiscard]] Real unit_height(const Real& rho) const {
    const Real scaled = read([&](const auto& tables) {
      const auto [root_d, root_xi] = radial_variables(rho, tables.softening());
      return detail::chebyshev(tables.height_series(), 2 * root_xi - 1) / root_d;
    });
    return scaled / rho;
  }

  [[nodiscard]] Real unit_slope(const Real& rho) const {
    const Real scaled = read([&](const auto& tables) {
      const auto [root_d, root_xi] = radial_variables(rho, tables.softening());
      return detail::chebyshev(tables.slope_series(), 2 * std::sqrt(root_xi) - 1) / root_d;
    });
    return scaled / (rho * rho);
  }
};

}  // namespace capdip
