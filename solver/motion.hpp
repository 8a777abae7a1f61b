// The particle has two motions, translation and spin. Each flow is the one with the least
// dissipation, which is a sum of integrals of squares. This file lists those squares, and the
// boundary conditions.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/cache.hpp"

namespace capdip::solver {

/// On the surface, with its unit tangent t and its arc length l, d_dx is t_x d/dl and d_drho is
/// t_ρ d/dl. The last three operators exist only there.
enum class Operator { value, d_dx, d_drho, over_rho, d_dl, t_x_over_rho, t_rho_over_rho };
inline constexpr std::size_t operator_count = 7;

struct Term {
  Operator applies;
  int field;
  double factor = 1;
};

using Sum = std::vector<Term>;

struct Square {
  Sum of;
  double weight = 1;
};

using Squares = std::vector<Square>;

/// `far` is where the mesh is cut off.
enum class Boundary { surface, axis, wall, contact_line, floor, far };

/// A Dirichlet condition holds some fields at zero. On the particle, the fields are relative to it.
struct Condition {
  Boundary on;
  std::vector<int> held;
  /// These fields are held too, unless the wall slips.
  std::vector<int> sticking = {};
};

struct Motion {
  int field_count;
  /// This field is 1 in the particle, and the others are 0.
  int moving_field;
  /// Every integral has ρ to this power in its measure.
  int rho_power;
  /// The least dissipation is this number times the drag coefficient, or the spin coefficient.
  double dissipation_per_coefficient;
  /// These squares are integrated over a fluid, times its viscosity.
  Squares fluid;
  /// These squares of the slip velocity are integrated over the wall, times viscosity / slip
  /// length.
  Squares wall;
  /// These squares are integrated over the surface, each times its Boussinesq number.
  Squares shear;
  Squares dilatation;
  /// The pressure holds the divergence at zero. The sum is empty if the divergence vanishes anyway.
  Sum divergence;
  std::vector<Condition> conditions;
  /// A velocity in the meridian plane is constrained not to cross the surface, or a wall that
  /// slips.
  bool is_meridional = false;
};

/// The boundary conditions of a motion depend on whether the wall slips.
struct Conditions {
  const Motion& motion;
  bool has_slip;
  /// The probes give the loads from which the meniscus follows.
  bool has_probes = false;
  /// Under gravity, one probe for the tilt takes the place of the FarProbes.
  bool has_gravity = false;

  [[nodiscard]] bool holds(const Condition& condition, int field) const {
    return std::ranges::count(condition.held, field) > 0 ||
           (!has_slip && std::ranges::count(condition.sticking, field) > 0);
  }

  [[nodiscard]] std::vector<int> free_on(Boundary boundary) const {
    const auto condition = std::ranges::find(motion.conditions, boundary, &Condition::on);
    std::vector<int> fields;
    for (int field = 0; field < motion.field_count; ++field) {
      if (!holds(*condition, field)) fields.push_back(field);
    }
    return fields;
  }
};

/// In translation along z, the velocity is u cos ϑ along x, v cos ϑ along ρ, and (s - v) sin ϑ
/// around the axis.
namespace field {
enum : int { u, v, s };
}

inline const Motion& translation() {
  using enum Operator;
  using namespace field;
  static constinit Permanent<Motion> motion;
  return motion.get([] {
    return Motion{
        .field_count = 3,
        .moving_field = v,
        .rho_power = 1,
        .dissipation_per_coefficient = 3,
        .fluid = {{{{d_dx, u}}, 2},
                  {{{d_drho, v}}, 2},
                  {{{over_rho, s}}, 2},
                  {{{d_drho, u}, {d_dx, v}}},
                  {{{d_dx, s}, {d_dx, v, -1}, {over_rho, u, -1}}},
                  {{{d_drho, s}, {d_drho, v, -1}, {over_rho, s, -1}}}},
        .wall = {{{{value, u}}}, {{{value, v}}}, {{{value, s}, {value, v, -1}}}},
        .shear = {{{{d_dx, u}, {d_drho, v}, {over_rho, s, -1}}},
                  {{{d_dl, s}, {d_dl, v, -1}, {t_x_over_rho, u, -1}, {t_rho_over_rho, s, -1}}}},
        .dilatation = {{{{d_dx, u}, {d_drho, v}, {over_rho, s}}}},
        .divergence = {{d_dx, u}, {d_drho, v}, {over_rho, s}},
        .conditions = {{.on = Boundary::surface, .held = {u}},
                       {.on = Boundary::axis, .held = {u, s}},
                       {.on = Boundary::wall, .held = {}, .sticking = {u, v, s}},
                       {.on = Boundary::contact_line, .held = {u, v}, .sticking = {s}},
                       {.on = Boundary::floor, .held = {u, v, s}},
                       {.on = Boundary::far, .held = {u, v, s}}},
        .is_meridional = true};
  });
}

/// In a spin about the normal, the velocity is ρω around the axis.
inline const Motion& rotation() {
  using enum Operator;
  constexpr int omega = 0;
  static constinit Permanent<Motion> motion;
  return motion.get([] {
    return Motion{.field_count = 1,
                  .moving_field = omega,
                  .rho_power = 3,
                  .dissipation_per_coefficient = 4,
                  .fluid = {{{{d_dx, omega}}}, {{{d_drho, omega}}}},
                  .wall = {{{{value, omega}}}},
                  .shear = {{{{d_dl, omega}}}},
                  .dilatation = {},
                  .divergence = {},
                  .conditions = {{.on = Boundary::surface, .held = {}},
                                 {.on = Boundary::axis, .held = {}},
                                 {.on = Boundary::wall, .held = {}, .sticking = {omega}},
                                 {.on = Boundary::contact_line, .held = {}, .sticking = {omega}},
                                 {.on = Boundary::floor, .held = {omega}},
                                 {.on = Boundary::far, .held = {omega}}}};
  });
}

}  // namespace capdip::solver
