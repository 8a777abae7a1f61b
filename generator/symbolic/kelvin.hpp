// Kelvin's solution gives the flow past the sphere from its velocity on r = 1, at any order in ε.
//
// With x as the polar axis, that velocity is
//
//     u_z = a₀ + a₂ (z² - y²),    u_y = 2 y z a₂,    u_x = a₁ z,
//
// where a_m is a sum of amplitudes times the m-th derivatives of P_n(x), over even n = 2ν.
#pragma once

#include <functional>

#include "generator/symbolic/fields.hpp"

namespace capdip::gen {

/// Wall data give the three amplitudes of degree 2ν, each divided by P_2ν(0). The argument ν is a
/// whole number or a symbol.
using WallData = std::function<Vector(const ex& nu)>;

/// Returns the data of the flow's derivative by r of this `order`, on r = 1.
WallData radial_derivative(const WallData& data, int order = 1);

/// Returns τ_ν / P_2ν(0)², which is the flow's normal stress on the surface.
ex stress_of(const WallData& data, const ex& nu);

/// Returns the drag coefficient of the flow.
inline ex drag_of(const WallData& data) { return data(0)[0]; }

/// Multiplying by |x| adds to amplitude m of degree 2ν this factor times P_2j(0)² times amplitude m
/// of degree 2j.
ex coupling_by_abs_x(int m, const ex& nu, const ex& j);

}  // namespace capdip::gen
