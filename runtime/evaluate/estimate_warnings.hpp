// What the user must know to trust an inferred value.
#pragma once

#include "runtime/evaluate/error_bars.hpp"
#include "runtime/evaluate/inference.hpp"

namespace capdip::cases {

/// Below this Boussinesq number, a few degrees of contact angle can matter as much as the film.
inline constexpr double thin_film = 1;

/// An end that is missing, and a lower end at zero, which makes the other an upper limit.
void examine_ends(const Interval& interval, Parameter unknown, const DragCurve& curve,
                  Warnings& warnings);

void note_limiting_input(const ErrorBars::Effect& effect, Warnings& warnings);

/// For a thin film whose contact angle has no error bar.
void note_thin_film(const Particle<double>& particle, Warnings& warnings);

/// An angle on which the drag hardly depends.
void examine_sensitivity(double angle, const DragCurve& curve, Warnings& warnings);

}  // namespace capdip::cases
