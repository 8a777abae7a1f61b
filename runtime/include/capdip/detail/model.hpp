#pragma once

#include <capdip/angle.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/numbers.hpp>
#include <capdip/particle.hpp>
#include <capdip/tables.hpp>
#include <capdip/vectors.hpp>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace capdip::detail {

/// A point computed on a circle may fall this far inside it, relative to its radius.
template <class Real>
Real rounding_allowance() {
  return 32 * unit_roundoff<Real>();
}

/// Whether `rho` is less than `radius` by more than rounding.
template <class Real>
bool is_inside(const Real& rho, const Like<Real>& radius) {
  return rho < radius && rho < radius * (1 - rounding_allowance<Real>());
}

/// The contact angles that a model takes.
struct AngleRange {
  double from_deg;
  double to_deg;

  /// The ends must survive a round trip through radians.
  template <class Real>
  [[nodiscard]] bool holds(const Real& angle_deg) const {
    const Real slack = 1 + 4 * unit_roundoff<Real>();
    return angle_deg * slack >= from_deg && angle_deg <= slack * to_deg;
  }
};

/// Whether every field has its default, but for the angle, the driving force and the `known` ones.
/// A model lists what it knows, and so refuses any field that is added later.
template <class Real, class... Fields>
bool uses_only(Particle<Real> particle, Fields... known) {
  Particle<Real> plain{particle.contact_angle, particle.capillary_number, particle.force_depth};
  ((plain.*known = particle.*known), ...);
  if (is_infinity(particle.liquid_depth))
    plain.liquid_depth = particle.liquid_depth = 0;
  else if (is_infinity(plain.liquid_depth))
    return false;
  return plain == particle;
}

inline constexpr const char* no_series_to_truncate =
    "the all-angles model has no series to truncate; terms belong to the first-order model";

inline constexpr const char* nothing_to_stretch =
    "an incompressible surface does not stretch, and so has no dilatational viscosity";

inline constexpr const char* no_meniscus_of_disk =
    "a disk lies flat in the surface, and has no tilt and no meniscus";

inline constexpr const char* no_meniscus_above_floor =
    "above a floor this theory has no tilt and no meniscus: the pressure in the layer falls so "
    "slowly that only gravity would bound them";

inline constexpr const char* only_without_gravity =
    "with gravity there is no flow field, stress, viscous torque, far field, dipole force, drift "
    "or mobility";

inline constexpr const char* not_with_gravity =
    "gravity is solved only for a sphere without slip, and not in an elastic film";

inline constexpr const char* nothing_steady =
    "in an elastic film the particle is shaken at one frequency, so it has no steady tilt, "
    "meniscus, flow, speed, mobility or diffusion coefficient";

/// The members that all models share. Lengths are in radii.
///
/// Derived supplies the solution for Ca = 1 and a force in the contact plane; this class adds Ca,
/// the azimuth and the line of action. Derived is also the one authority on what it can do:
///
///   objection(particle)   why it cannot describe the particle at any angle, or null if it can
///   has_stress            whether it has the stress and the flow
///   has_stress_at(rho)    false where the stress is infinite
///   has_flow_at(point)    false outside the fluids that it describes
template <class Derived, class Real>
class Model {
  static_assert(!std::numeric_limits<Real>::is_exact, "a model needs a floating type");

 public:
  using value_type = Real;

  [[nodiscard]] const Particle<Real>& particle() const { return particle_; }
  [[nodiscard]] Angle<Real> contact_angle() const { return particle_.contact_angle; }
  [[nodiscard]] Real capillary_number() const { return particle_.capillary_number; }
  [[nodiscard]] Real force_depth() const { return particle_.force_depth; }

  // Each with_ gives the model of the same particle with one field changed.

  [[nodiscard]] Derived with_capillary_number(const Real& capillary_number) const {
    return with(&Particle<Real>::capillary_number, capillary_number);
  }
  /// Driven by a force that acts `depth` below the contact plane.
  [[nodiscard]] Derived with_force_at_depth(const Real& depth) const {
    return with(&Particle<Real>::force_depth, depth);
  }
  [[nodiscard]] Derived with_force_at_centre() const {
    return with_force_at_depth(contact_angle().cos());
  }
  /// With the series cut after `terms` terms. The paper takes nine.
  [[nodiscard]] Derived with_terms(int terms) const {
    require_order("the number of terms", terms);
    return with(&Particle<Real>::terms, terms);
  }
  [[nodiscard]] Derived with_viscosity_ratio(const Real& ratio) const {
    return with(&Particle<Real>::viscosity_ratio, ratio);
  }
  [[nodiscard]] Derived with_interface(Interface surface) const {
    return with(&Particle<Real>::surface, surface);
  }
  [[nodiscard]] Derived with_slip(const Real& slip) const {
    return with(&Particle<Real>::slip, slip);
  }
  [[nodiscard]] Derived with_boussinesq(const Real& boussinesq) const {
    return with(&Particle<Real>::boussinesq, boussinesq);
  }
  [[nodiscard]] Derived with_dilatational_boussinesq(const Real& boussinesq) const {
    return with(&Particle<Real>::dilatational_boussinesq, boussinesq);
  }

  /// Tilt of the contact plane in radians; positive dips the leading edge. Dörr & Hardt (4.17).
  [[nodiscard]] Real trim_angle() const {
    return capillary_number() * self().unit_trim_angle() + off_plane_tilt();
  }

  /// Change of the contact angle at the leading edge, in radians. Dörr & Hardt (4.19).
  [[nodiscard]] Real contact_angle_deviation() const {
    return capillary_number() * self().unit_deviation() + 2 * off_plane_tilt();
  }

  /// H in the far field h = H cos ϑ / ρ². Dörr & Hardt (5.1).
  [[nodiscard]] Real far_field_amplitude() const {
    return capillary_number() * self().unit_far_field();
  }

  /// The factor of cos ϑ / ρ that a force off the contact plane adds to h.
  [[nodiscard]] Real off_plane_amplitude() const {
    if (force_depth() == 0) return 0;
    // The surface must carry the couple 3π f Ca times the depth, and cos ϑ / ρ carries 2π.
    return -3 * force_depth() * self().couple_drag() * capillary_number() / 2;
  }

  /// The meniscus h; positive is a dip. Dörr & Hardt (4.18).
  [[nodiscard]] Real height(const Real& rho, const Angle<Real>& azimuth) const {
    const auto [radius, cosine] = on_surface(rho, azimuth);
    return (capillary_number() * self().unit_height(radius) + off_plane_amplitude() / radius) *
           cosine;
  }

  /// ∂h/∂ρ.
  [[nodiscard]] Real slope(const Real& rho, const Angle<Real>& azimuth) const {
    const auto [radius, cosine] = on_surface(rho, azimuth);
    return (capillary_number() * self().unit_slope(radius) -
            off_plane_amplitude() / (radius * radius)) *
           cosine;
  }

  /// The point of the tilted contact line that lies at `azimuth` from above. Dörr & Hardt (4.8).
  [[nodiscard]] Vector<Real> contact_line(const Angle<Real>& azimuth) const {
    using std::cos, std::hypot, std::sin;
    require_finite("the azimuth", azimuth.degrees());
    const Real tilt = trim_angle();
    const Real across = azimuth.sin() * cos(tilt);
    const Real along = azimuth.cos();
    const Real scale = contact_angle().sin() / hypot(across, along);
    return {scale * along * sin(tilt), -scale * across, scale * along * cos(tilt)};
  }

 protected:
  explicit Model(const Particle<Real>& particle) : particle_(particle) {
    if (particle.shape != Shape::disk) require_contact_angle(particle.contact_angle.degrees());
    require_finite("the capillary number", particle.capillary_number);
    require_finite("the depth of the force", particle.force_depth);
    require_not_negative("the viscosity ratio", particle.viscosity_ratio);
    require_not_negative("the slip length", particle.slip);
    require_not_negative("the Boussinesq number", particle.boussinesq);
    require_not_negative("the dilatational Boussinesq number", particle.dilatational_boussinesq);
    require_not_negative("the elastic Boussinesq number", particle.elastic_boussinesq);
    require_not_negative("the Bond number", particle.bond);
    require_finite("the relative density", particle.relative_density);
    if (const char* const reason = Derived::objection(particle)) throw std::domain_error(reason);
    if (particle.terms != 0) require_order("the number of terms", particle.terms);
  }

  /// A model may do better, by keeping work that still holds.
  [[nodiscard]] Derived changed_to(const Particle<Real>& other) const { return Derived{other}; }

  struct SurfacePoint {
    Real rho;
    Real cosine;
  };

  /// A point that is inside the contact line only by rounding is moved onto it.
  [[nodiscard]] SurfacePoint on_surface(const Real& rho, const Angle<Real>& azimuth) const {
    require_finite("rho", rho);
    const Real edge = self().contact_radius();
    if (is_inside(rho, edge)) {
      refuse("rho", rho, "the surface starts at the contact line, rho = " + show(edge));
    }
    require_finite("the azimuth", azimuth.degrees());
    return {rho < edge ? edge : rho, azimuth.cos()};
  }

 private:
  [[nodiscard]] const Derived& self() const { return static_cast<const Derived&>(*this); }

  template <class Field>
  [[nodiscard]] Derived with(Field Particle<Real>::*field, const Field& value) const {
    Particle<Real> changed = particle_;
    changed.*field = value;
    return self().changed_to(changed);
  }

  [[nodiscard]] Real off_plane_tilt() const {
    if (force_depth() == 0) return 0;
    const Real radius = self().contact_radius();
    return off_plane_amplitude() / (radius * radius);
  }

  Particle<Real> particle_;
};

}  // namespace capdip::detail
