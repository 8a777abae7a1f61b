// Between the laboratory, in SI units, and the models' pure numbers.
#pragma once

#include <capdip/detail/checks.hpp>
#include <capdip/detail/numbers.hpp>
#include <cmath>

namespace capdip {

namespace detail {

template <class Real>
Real standard_gravity() {
  return Real(980665) / 100000;
}

}  // namespace detail

template <class Number = double>
class Scales {
  using Real = detail::Promoted<Number>;

 public:
  /// In m, Pa·s, N/m and m/s. A negative speed is motion along -z.
  Scales(const Number& radius, const Real& viscosity, const Real& tension, const Real& speed)
      : radius_(static_cast<Real>(radius)),
        viscosity_(viscosity),
        tension_(tension),
        speed_(speed) {
    detail::require_positive("the radius", radius_);
    detail::require_positive("the viscosity", viscosity);
    detail::require_positive("the tension", tension);
    detail::require_finite("the speed", speed);
  }

  [[nodiscard]] Real capillary_number() const { return viscosity_ * speed_ / tension_; }

  /// For the liquid's density in kg/m³.
  [[nodiscard]] Real reynolds_number(const Real& density) const {
    using std::abs;
    detail::require_positive("the density", density);
    return density * abs(speed_) * radius_ / viscosity_;
  }

  /// For the largest difference of density between the three phases, in kg/m³.
  [[nodiscard]] Real bond_number(const Real& density) const {
    detail::require_positive("the density", density);
    return density * detail::standard_gravity<Real>() * radius_ * radius_ / tension_;
  }

  // Multiply a model's value by its unit to get SI.
  [[nodiscard]] Real length() const { return radius_; }
  [[nodiscard]] Real speed() const { return speed_; }
  [[nodiscard]] Real stress() const { return viscosity_ * speed_ / radius_; }
  [[nodiscard]] Real pair_force() const { return tension_ * radius_; }
  [[nodiscard]] Real pair_torque() const { return tension_ * radius_ * radius_; }

  /// The force in newtons that drives the particle, and that its drag balances.
  template <class Model>
  [[nodiscard]] Real drag_force(const Model& model) const {
    return 3 * viscous_force() * model.drag_coefficient();
  }

  /// The viscous torque about the origin, in N·m.
  template <class Model>
  [[nodiscard]] Real viscous_torque(const Model& model) const {
    return viscous_force() * radius_ * model.torque_coefficient();
  }

 private:
  [[nodiscard]] Real viscous_force() const {
    return detail::pi<Real>() * viscosity_ * speed_ * radius_;
  }

  Real radius_;
  Real viscosity_;
  Real tension_;
  Real speed_;
};

namespace detail {

/// kT / (3π μ a): the product of diffusion and drag coefficient.
template <class Real>
Real einstein_product(const Real& temperature, const Real& radius, const Real& viscosity) {
  require_positive("the temperature in kelvins", temperature);
  require_positive("the radius", radius);
  require_positive("the viscosity", viscosity);
  const Real boltzmann = Real(1380649) / integer_power(Real(10), 29);
  return boltzmann / radius * temperature / (3 * pi<Real>() * viscosity);
}

}  // namespace detail

/// kT / (3π μ a f) in m²/s, from kelvins, metres and Pa·s.
template <class Number, class Real = detail::Promoted<Number>>
Real diffusion_coefficient(const Number& drag_coefficient, const detail::Like<Real>& temperature,
                           const detail::Like<Real>& radius, const detail::Like<Real>& viscosity) {
  const auto drag = static_cast<Real>(drag_coefficient);
  detail::require_positive("the drag coefficient", drag);
  return detail::einstein_product(temperature, radius, viscosity) / drag;
}

/// The drag coefficient f that a diffusion coefficient in m²/s implies.
template <class Number, class Real = detail::Promoted<Number>>
Real drag_from_diffusion(const Number& diffusion, const detail::Like<Real>& temperature,
                         const detail::Like<Real>& radius, const detail::Like<Real>& viscosity) {
  const auto measured = static_cast<Real>(diffusion);
  detail::require_positive("the diffusion coefficient", measured);
  return detail::einstein_product(temperature, radius, viscosity) / measured;
}

}  // namespace capdip
