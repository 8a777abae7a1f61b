#pragma once

#include <capdip/detail/numbers.hpp>
#include <cmath>

namespace capdip {

template <class Real>
class Angle;

namespace detail {

enum class AngleUnit { degree, radian };

template <class Number>
using AngleOf = Angle<Promoted<Number>>;

}  // namespace detail

/// An angle, made by degrees() or radians(). It keeps its unit, so that cos 90° is exactly zero.
template <class Real>
class Angle {
 public:
  template <class Number>
  constexpr Angle(const Number& value, detail::AngleUnit unit)
      : value_(static_cast<Real>(value)), unit_(unit) {}

  template <class Other>
  constexpr Angle(const Angle<Other>& other) : Angle(other.value_, other.unit_) {}

  [[nodiscard]] constexpr Real degrees() const {
    return is_in_degrees() ? value_ : Real(value_ / detail::pi<Real>() * 180);
  }

  [[nodiscard]] constexpr Real radians() const {
    return is_in_degrees() ? Real(value_ / 180 * detail::pi<Real>()) : value_;
  }

  [[nodiscard]] Real cos() const {
    using std::abs, std::cos;
    if (!is_in_degrees()) return cos(value_);
    return sine_of_degrees(90 - abs(within_half_turn()));
  }

  [[nodiscard]] Real sin() const {
    using std::sin;
    if (!is_in_degrees()) return sin(value_);
    const Real angle = within_half_turn();
    if (angle > 90) return sine_of_degrees(180 - angle);
    return sine_of_degrees(angle < -90 ? Real(-180 - angle) : angle);
  }

  /// The same number in the same unit.
  constexpr bool operator==(const Angle&) const = default;

 private:
  template <class>
  friend class Angle;

  [[nodiscard]] constexpr bool is_in_degrees() const { return unit_ == detail::AngleUnit::degree; }

  [[nodiscard]] Real within_half_turn() const {
    using std::abs, std::fmod;
    const Real angle = abs(value_) <= 360 ? value_ : Real(fmod(value_, Real(360)));
    if (angle > 180) return angle - 360;
    return angle < -180 ? Real(angle + 360) : angle;
  }

  static Real sine_of_degrees(const Real& angle) {
    using std::sin;
    return sin(Real(angle / 180 * detail::pi<Real>()));
  }

  Real value_;
  detail::AngleUnit unit_;
};

template <class Number>
constexpr detail::AngleOf<Number> degrees(const Number& value) {
  return {value, detail::AngleUnit::degree};
}

template <class Number>
constexpr detail::AngleOf<Number> radians(const Number& value) {
  return {value, detail::AngleUnit::radian};
}

}  // namespace capdip
