#pragma once

#include <capdip/detail/first_order/lamb.hpp>
#include <capdip/detail/first_order/series.hpp>
#include <capdip/detail/first_order/slip_series.hpp>
#include <capdip/detail/model.hpp>
#include <capdip/tables.hpp>
#include <cmath>
#include <limits>

namespace capdip {

/// The model of Dörr & Hardt (2015), to first order in ε = cos Θ, with its series summed in full.
/// The members that it shares with the other models are in detail/model.hpp.
template <class Real = double>
class FirstOrder : public detail::Model<FirstOrder<Real>, Real> {
  static_assert(std::numeric_limits<Real>::is_specialized &&
                    std::numeric_limits<Real>::digits < (std::numeric_limits<int>::max)(),
                "FirstOrder sums its series to the precision of the type, so it needs a type of "
                "fixed precision, such as mpf_float_50");

 public:
  static constexpr bool has_stress = true;

  static const char* objection(const Particle<Real>& particle) {
    if (detail::uses_only(particle, &Particle<Real>::terms, &Particle<Real>::slip)) return nullptr;
    return "the first-order model knows only a clean surface under a fluid without viscosity, and "
           "a sphere on a deep liquid without gravity; the all-angles model has the rest";
  }

  explicit FirstOrder(const Particle<Real>& particle)
      : Base(particle), epsilon_(particle.contact_angle.cos()) {}

  /// A negative capillary number is motion along -z.
  FirstOrder(const Angle<Real>& contact_angle, const detail::Like<Real>& capillary_number)
      : FirstOrder(Particle<Real>{contact_angle, capillary_number}) {}

  /// Zero for the whole series.
  [[nodiscard]] int terms() const { return this->particle().terms; }

  /// Where the meniscus starts: sin Θ, which is 1 to first order.
  [[nodiscard]] Real contact_radius() const { return 1; }

  /// The drag over 3π μ U a. Dörr & Hardt (3.17).
  [[nodiscard]] Real drag_coefficient() const {
    if (has_slip()) {
      return narrow(at_slip(derived::slip_drag) + epsilon_ * at_slip(derived::slip_drag_slope));
    }
    return 1 + epsilon_ * detail::to_real<Real>(derived::drag_slope);
  }

  /// The viscous torque about the origin, over π μ U a². Dörr & Hardt (4.16).
  [[nodiscard]] Real torque_coefficient() const {
    return sum_at_contact_line(derived::torque_series);
  }

  /// With slip the stress is infinite on the contact line, though a cut series is not.
  [[nodiscard]] bool has_stress_at(const Real& rho) const {
    return !has_slip() || terms() != 0 || rho > 1;
  }

  /// The normal stress T_xx on the interface, in μU/a. Dörr & Hardt (3.19).
  [[nodiscard]] Real stress(const Real& rho, const Angle<Real>& azimuth) const {
    const auto [radius, cosine] = this->on_surface(rho, azimuth);
    if (!has_stress_at(radius)) {
      detail::refuse("rho", rho,
                     "with slip the series for the stress is infinite on the contact line");
    }
    return sum(derived::stress_series, derived::stress_fit, radius, 4) * cosine;
  }

  /// The series describes the liquid outside both the particle and the sphere r = 1.
  [[nodiscard]] bool has_flow_at(const Vector<Real>& point) const {
    if (has_slip()) {
      detail::refuse("the slip length", this->particle().slip,
                     "the first-order model has the flow field only for a wall without slip; the "
                     "all-angles model has it for any");
    }
    return point.x >= 0 && !detail::is_inside(from_centre(point), 1) &&
           !detail::is_inside(from_origin(point), 1);
  }

  /// Velocity and pressure at a point of the liquid with r >= 1, in the particle's frame.
  [[nodiscard]] Flow<Real> flow(const Vector<Real>& point) const {
    detail::require_finite("x", point.x);
    detail::require_finite("y", point.y);
    detail::require_finite("z", point.z);
    detail::require_finite("r", from_origin(point));
    if (!has_flow_at(point)) refuse_point(point);
    detail::LambSeries<Working> series{{point.x, point.y, point.z}, epsilon_};
    const Flow<Working> flow = terms() == 0 ? series.whole() : series.first_terms(terms());
    return {{narrow(flow.velocity.x), narrow(flow.velocity.y), narrow(flow.velocity.z)},
            narrow(flow.pressure),
            narrow(flow.truncation_error)};
  }

 private:
  using Base = detail::Model<FirstOrder, Real>;
  using Working = detail::Working<Real>;
  friend Base;

  static Real narrow(const Working& value) { return static_cast<Real>(value); }

  [[nodiscard]] bool has_slip() const { return this->particle().slip != 0; }

  template <class Function>
  [[nodiscard]] Working at_slip(const Function& function) const {
    return detail::at_slip(function, Working(this->particle().slip));
  }

  /// The depth of the force counts as small like ε, so the drag's own ε-term drops out.
  [[nodiscard]] Real couple_drag() const {
    return has_slip() ? narrow(at_slip(derived::slip_drag)) : Real(1);
  }
  [[nodiscard]] Real unit_trim_angle() const { return sum_at_contact_line(derived::height_series); }
  [[nodiscard]] Real unit_deviation() const { return torque_coefficient(); }
  [[nodiscard]] Real unit_far_field() const {
    if (has_slip()) return narrow(sum_with_slip(derived::height_series, 1, 1));
    return narrow(with_stokes(derived::height_series,
                              detail::leading_terms(derived::height_series, Working(0), 1)));
  }
  [[nodiscard]] Real unit_height(const Real& rho) const {
    return sum(derived::height_series, derived::height_fit, rho, 2);
  }
  [[nodiscard]] Real unit_slope(const Real& rho) const {
    return sum(derived::slope_series, derived::slope_fit, rho, 3);
  }

  template <class Series>
  [[nodiscard]] Working with_stokes(const Series& series, const Working& epsilon_part) const {
    return detail::to_real<Working>(series.stokes) + epsilon_ * epsilon_part;
  }

  /// The series over its leading power of ρ.
  template <class Series>
  [[nodiscard]] Working sum_with_slip(const Series& series, const Working& rho, int count) const {
    using std::log;
    const Working slip = this->particle().slip;
    return detail::slip_stokes_part(series, slip) +
           epsilon_ * detail::slip_epsilon_part(series, slip, Working(2 * log(rho)), count);
  }

  template <class Series>
  [[nodiscard]] Real sum_at_contact_line(const Series& series) const {
    if (has_slip()) return narrow(sum_with_slip(series, 1, terms()));
    return narrow(with_stokes(series, terms() == 0
                                          ? detail::at_contact_line<Working>(series)
                                          : detail::leading_terms(series, Working(1), terms())));
  }

  /// A series whose first term falls like ρ^-decay.
  template <class Series, class Fit>
  [[nodiscard]] Real sum(const Series& series, const Fit& fit, const Working& rho,
                         int decay) const {
    if (has_slip()) {
      return narrow(sum_with_slip(series, rho, terms()) / detail::integer_power(rho, decay));
    }
    const Working epsilon_part =
        terms() == 0 ? detail::whole_series(series, fit, rho)
                     : detail::leading_terms(series, Working(1 / (rho * rho)), terms());
    return narrow(with_stokes(series, epsilon_part) / detail::integer_power(rho, decay));
  }

  static Real from_origin(const Vector<Real>& point) {
    return detail::LambSeries<Real>::length(point);
  }
  [[nodiscard]] Real from_centre(const Vector<Real>& point) const {
    return from_origin({point.x - epsilon_, point.y, point.z});
  }

  [[noreturn]] void refuse_point(const Vector<Real>& point) const {
    if (point.x < 0) detail::refuse("x", point.x, "x points down and the liquid lies at x >= 0");
    if (detail::is_inside(from_centre(point), 1)) {
      detail::refuse("the distance from the particle's centre", from_centre(point),
                     "the liquid starts at 1");
    }
    detail::refuse("r", from_origin(point), "the series for the flow needs r >= 1");
  }

  Real epsilon_;
};

}  // namespace capdip
