// The terms in ε², for one clean fluid without slip and a force in the contact plane. No model uses
// them, since AllAngles is more accurate.
#pragma once

#if !__has_include(<capdip/derived/second_order.hpp>)
#error "the stored tables lack the second order: run capdip-gen tables --out DIR"
#endif

#include <capdip/derived/second_order.hpp>
#include <capdip/tables.hpp>

namespace capdip::tables {

/// A term is `rational` + `over_pi` / π, and `value` is the double nearest to that.
using SecondOrderTerm = derived::second_order::Term;

/// Returns the term in ε² of τ_ν, for 1 <= ν <= order.
constexpr SecondOrderTerm tau_second(int nu) {
  if (nu < 1 || nu > derived::second_order::order) {
    detail::refuse_index("nu", nu, 1, derived::second_order::order,
                         "; a build with a larger CAPDIP_ORDER holds more");
  }
  return derived::second_order::tau[static_cast<std::size_t>(nu - 1)];
}

/// These are the terms in ε² of f, H / Ca, α / Ca and δΘ / Ca.
inline constexpr SecondOrderTerm drag_second = derived::second_order::drag;
inline constexpr SecondOrderTerm far_field_second = derived::second_order::far_field;
inline constexpr double trim_angle_second = derived::second_order::trim_angle;
inline constexpr double deviation_second = derived::second_order::deviation;

}  // namespace capdip::tables
