#pragma once

#include <capdip/angle.hpp>
#include <capdip/derived/pair.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/model.hpp>
#include <capdip/detail/numbers.hpp>
#include <capdip/vectors.hpp>
#include <cmath>
#include <stdexcept>

#if __has_include(<capdip/derived/drift.hpp>)
#include <capdip/derived/drift.hpp>
#endif

namespace capdip {

namespace detail {

struct DriftFactors {
  derived::Fraction along;
  derived::Fraction along_cos2;
  derived::Fraction across;
};

/// Tables that an earlier release wrote serve for everything but this.
template <class Real>
constexpr DriftFactors drift_factors() {
#if __has_include(<capdip/derived/drift.hpp>)
  return {derived::drift_along, derived::drift_along_cos2, derived::drift_across};
#else
  static_assert(sizeof(Real) == 0,
                "the stored tables lack the drift: run capdip-gen tables --out DIR");
  return {};
#endif
}

template <class Model>
void require_force_in_plane(const Model& model) {
  // Gravity screens the meniscus of any force.
  if (model.force_depth() != 0 && model.particle().bond == 0) {
    refuse("the depth of the force", model.force_depth(),
           "the theory of a pair needs the force in the contact plane: off it, the meniscus falls "
           "like 1/rho and not like the 1/rho^2 of eq. 5.1");
  }
}

/// Whether (y, z) lies inside the contact line by more than rounding.
template <class Model, class Real>
bool is_covered(const Model& model, const Real& y, const Real& z) {
  using std::hypot;
  return is_inside(Real(hypot(y, z)), model.contact_radius());
}

template <class Model, class Real>
Real height_at(const Model& model, const Real& y, const Real& z) {
  using std::hypot;
  const Real rho = hypot(y, z);
  if constexpr (requires { model.static_height(rho); }) {
    if (model.particle().bond > 0) return model.height(rho, radians(std::atan2(y, z)));
  }
  return model.height(rho, degrees(0)) * z / rho;
}

}  // namespace detail

/// Two particles of one radius in the linear superposition approximation, for either model.
/// Particle 1 is at the origin, and particle 2 at `distance` radii and the azimuth `bearing`.
template <class Model>
class Pair {
  using Real = typename Model::value_type;

 public:
  Pair(const Model& first, const Model& second, const Real& distance, const Angle<Real>& bearing)
      : first_(first),
        second_(second),
        distance_(distance),
        cosine_(bearing.cos()),
        sine_(bearing.sin()) {
    detail::require_no_overlap(distance);
    detail::require_finite("the bearing", bearing.degrees());
    detail::require_force_in_plane(first);
    detail::require_force_in_plane(second);
  }

  [[nodiscard]] const Model& first() const { return first_; }
  [[nodiscard]] const Model& second() const { return second_; }

  /// The centre of the second contact circle.
  [[nodiscard]] Vector<Real> separation() const { return cartesian(0, distance_, 0); }

  /// The force on particle 1, in σa. Dörr & Hardt (5.5), which for equal particles is (5.8).
  [[nodiscard]] Vector<Real> force() const {
    return cartesian(sum(derived::force_vertical), force_along(), sum(derived::force_across));
  }

  /// Its component towards particle 2. Dörr & Hardt (5.12).
  [[nodiscard]] Real force_along() const { return sum(derived::force_along); }

  /// The torque about particle 1 from the same contour, in σa². For equal particles it is (5.9).
  [[nodiscard]] Vector<Real> torque() const {
    return cartesian(distance_ * sum(derived::torque_vertical),
                     distance_ * sum(derived::torque_along),
                     distance_ * sum(derived::torque_across));
  }

  /// How fast the distance grows, in U, since the menisci change the flow. It holds for equal
  /// spheres at 90° in one clean fluid, and far apart: below d = 30 the next term is 10 % or more.
  [[nodiscard]] Real drift_along() const {
    constexpr detail::DriftFactors factors = detail::drift_factors<Real>();
    return drift_scale() * (detail::to_real<Real>(factors.along) +
                            detail::to_real<Real>(factors.along_cos2) * cosine_ * cosine_);
  }

  /// The same for the distance times the bearing.
  [[nodiscard]] Real drift_across() const {
    return drift_scale() * detail::to_real<Real>(detail::drift_factors<Real>().across) * sine_ *
           cosine_;
  }

  /// The two menisci, superposed. Dörr & Hardt (5.4).
  [[nodiscard]] Real height(const Real& y, const Real& z) const {
    const Vector<Real> centre = separation();
    return detail::height_at(first_, y, z) +
           detail::height_at(second_, Real(y - centre.y), Real(z - centre.z));
  }

 private:
  [[nodiscard]] Real drift_scale() const {
    const auto require = [](bool holds, const char* condition) {
      if (!holds)
        throw std::domain_error(std::string{"the drift is derived only for "} + condition);
    };
    require(first_.capillary_number() == second_.capillary_number(),
            "equal particles under equal forces");
    for (const Model* const each : {&first_, &second_}) {
      require(detail::AngleRange{90, 90}.holds(each->contact_angle().degrees()),
              "a contact angle of 90 degrees, and it changes by half within 15 degrees of that");
      require(detail::uses_only(each->particle(), &Particle<Real>::terms),
              "a sphere without slip, on one clean and deep fluid");
    }
    return first_.capillary_number() / (distance_ * distance_);
  }

  [[nodiscard]] Vector<Real> cartesian(const Real& vertical, const Real& along,
                                       const Real& across) const {
    return {vertical, -sine_ * along - cosine_ * across, cosine_ * along - sine_ * across};
  }

  template <class Terms>
  [[nodiscard]] Real sum(const Terms& terms) const {
    using detail::integer_power;
    const Real first = first_.far_field_amplitude();
    const Real second = second_.far_field_amplitude();
    Real total = 0;
    for (const auto& [factor, pi_power, powers] : terms) {
      // Each amplitude enters as a slope, like d^-3, along a path of length d.
      total += detail::to_real<Real>(factor) * integer_power(detail::pi<Real>(), pi_power) *
               integer_power(first, powers[0]) * integer_power(second, powers[1]) *
               integer_power(cosine_, powers[2]) * integer_power(sine_, powers[3]) /
               integer_power(distance_, 3 * (powers[0] + powers[1]) - 1);
    }
    return total;
  }

  Model first_;
  Model second_;
  Real distance_;
  Real cosine_;
  Real sine_;
};

/// The |Ca| above which two such particles, side by side, attract more strongly as dipoles than
/// as quadrupoles. `roughness` is the undulation δx of the contact line, in radii.
template <class Derived, class Real>
Real crossover_capillary_number(const detail::Model<Derived, Real>& model,
                                const detail::Like<Real>& roughness) {
  using std::abs;
  detail::require_not_negative("the roughness", roughness);
  detail::require_force_in_plane(model);
  const Real amplitude = model.with_capillary_number(1).far_field_amplitude();
  return detail::to_real<Real>(derived::crossover_amplitude) * roughness / abs(amplitude);
}

}  // namespace capdip
