#pragma once

#include <capdip/angle.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/numbers.hpp>
#include <capdip/vectors.hpp>
#include <cmath>
#include <limits>

namespace capdip::detail {

/// The members that both models share. Derived supplies the solution for Ca = 1 and a force in
/// the contact plane; this class adds Ca, the azimuth and the line of action. Lengths are in radii.
template <class Derived, class Real>
class Model {
  static_assert(!std::numeric_limits<Real>::is_exact, "a model needs a floating type");

 public:
  using value_type = Real;

  [[nodiscard]] Angle<Real> contact_angle() const { return contact_angle_; }
  [[nodiscard]] Real capillary_number() const { return capillary_number_; }
  [[nodiscard]] Real force_depth() const { return force_depth_; }

  /// The same particle, driven by a force that acts `depth` below the contact plane.
  [[nodiscard]] Derived with_force_at_depth(const Real& depth) const {
    require_finite("the depth of the force", depth);
    Derived model = self();
    model.force_depth_ = depth;
    return model;
  }

  /// The same particle, driven by a force at its centre.
  [[nodiscard]] Derived with_force_at_centre() const {
    return with_force_at_depth(contact_angle_.cos());
  }

  /// Tilt of the contact plane in radians; positive dips the leading edge. Dörr & Hardt (4.17).
  [[nodiscard]] Real trim_angle() const {
    return capillary_number_ * self().unit_trim_angle() + off_plane_tilt();
  }

  /// Change of the contact angle at the leading edge, in radians. Dörr & Hardt (4.19).
  [[nodiscard]] Real contact_angle_deviation() const {
    return capillary_number_ * self().unit_deviation() + 2 * off_plane_tilt();
  }

  /// H in the far field h = H cos ϑ / ρ². Dörr & Hardt (5.1).
  [[nodiscard]] Real far_field_amplitude() const {
    return capillary_number_ * self().unit_far_field();
  }

  /// The factor of cos ϑ / ρ that a force off the contact plane adds to h.
  [[nodiscard]] Real off_plane_amplitude() const {
    if (force_depth_ == 0) return 0;
    // The surface must carry the couple 3π f ℓ Ca, and cos ϑ / ρ carries 2π.
    return -3 * force_depth_ * self().couple_drag() * capillary_number_ / 2;
  }

  /// The meniscus h; positive is a dip. Dörr & Hardt (4.18).
  [[nodiscard]] Real height(const Real& rho, const Angle<Real>& azimuth) const {
    const Real cosine = checked_cosine(rho, azimuth);
    return (capillary_number_ * self().unit_height(rho) + off_plane_amplitude() / rho) * cosine;
  }

  /// ∂h/∂ρ.
  [[nodiscard]] Real slope(const Real& rho, const Angle<Real>& azimuth) const {
    const Real cosine = checked_cosine(rho, azimuth);
    return (capillary_number_ * self().unit_slope(rho) - off_plane_amplitude() / (rho * rho)) *
           cosine;
  }

  /// The point of the tilted contact line that lies at `azimuth` from above. Dörr & Hardt (4.8).
  [[nodiscard]] Vector<Real> contact_line(const Angle<Real>& azimuth) const {
    using std::cos, std::hypot, std::sin;
    require_finite("the azimuth", azimuth.degrees());
    const Real tilt = trim_angle();
    const Real across = azimuth.sin() * cos(tilt);
    const Real along = azimuth.cos();
    const Real scale = contact_angle_.sin() / hypot(across, along);
    return {scale * along * sin(tilt), -scale * across, scale * along * cos(tilt)};
  }

 protected:
  Model(const Angle<Real>& contact_angle, const Real& capillary_number)
      : contact_angle_(contact_angle), capillary_number_(capillary_number) {
    const Real angle = contact_angle.degrees();
    if (!(angle > 0 && angle < 180)) {
      refuse("the contact angle in degrees", angle, "must lie strictly between 0 and 180");
    }
    require_finite("the capillary number", capillary_number);
  }

  [[nodiscard]] Real checked_cosine(const Real& rho, const Angle<Real>& azimuth) const {
    require_finite("rho", rho);
    if (self().is_inside(rho)) {
      refuse("rho", rho,
             "the surface starts at the contact line, rho = " + show(self().contact_radius()));
    }
    require_finite("the azimuth", azimuth.degrees());
    return azimuth.cos();
  }

 private:
  [[nodiscard]] const Derived& self() const { return static_cast<const Derived&>(*this); }

  [[nodiscard]] Real off_plane_tilt() const {
    if (force_depth_ == 0) return 0;
    const Real radius = self().contact_radius();
    return off_plane_amplitude() / (radius * radius);
  }

  Angle<Real> contact_angle_;
  Real capillary_number_;
  Real force_depth_ = 0;
};

/// A point computed on a circle may fall this far inside it, relative to its radius.
template <class Real>
Real rounding_allowance() {
  return 32 * unit_roundoff<Real>();
}

}  // namespace capdip::detail
