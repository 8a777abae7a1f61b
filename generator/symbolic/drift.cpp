#include "generator/symbolic/drift.hpp"

#include <stdexcept>

#include "generator/lamb.hpp"

namespace capdip::gen {
namespace {

using GiNaC::I;
using GiNaC::Pi;

/// A flow on the surface.
struct Trace {
  Vector velocity;
  /// Its rows.
  std::array<Vector, 3> strain;
  ex stress;
};

/// Fields on the surface, as sums of ρ^k w^m with w = exp(iϑ).
class Plane {
 public:
  const Space space{};

  [[nodiscard]] ex on_surface(const ex& field) const {
    return field.subs(dot(space.position, space.position) == rho_ * rho_)
        .subs(GiNaC::lst{space.x == 0, space.y == -rho_ * sine_, space.z == rho_ * cosine_})
        .expand();
  }

  [[nodiscard]] Trace trace_of(const Flow& flow) const {
    const auto on = [this](const ex& field) { return on_surface(field); };
    const Vector none{{0, 0, 0}};
    Trace trace{
        flow.velocity.map(on), {none, none, none}, on(traction(space, flow, {{1, 0, 0}})[0])};
    for (std::size_t i = 0; i < 3; ++i) {
      const ex& along = space.position[i];
      const Vector change =
          flow.velocity.map([&](const ex& u) { return u.diff(GiNaC::ex_to<symbol>(along)); });
      trace.strain.at(i) = (ex{1} / 2 * (change + space.gradient(flow.velocity[i]))).map(on);
    }
    return trace;
  }

  [[nodiscard]] Vector gradient(const ex& field) const {
    const ex out = field.diff(rho_);
    const ex around = I * w_ * field.diff(w_) / rho_;
    return {{0, -sine_ * out - cosine_ * around, cosine_ * out - sine_ * around}};
  }

  /// Over ρ > 1.
  [[nodiscard]] ex integral(const ex& field) const {
    return sum_over_terms(field.expand().coeff(w_, 0), [](const ex& factor, int k, int /*m*/) {
      if (k >= -2) throw std::logic_error("a surface integral diverges");
      return -2 * Pi * factor / (k + 2);
    });
  }

  /// The solution of ∇²h = -t. A tilt is free, but any other mode is zero on the contact line.
  [[nodiscard]] ex meniscus(const ex& stress) const {
    return sum_over_terms(stress, [this](const ex& factor, int k, int m) {
      const ex pinning = std::abs(m) == 1 ? ex{0} : GiNaC::pow(rho_, -std::abs(m));
      return factor * GiNaC::pow(w_, m) * (pinning - GiNaC::pow(rho_, k + 2)) /
             ((k + 2) * (k + 2) - m * m);
    });
  }

  /// C[h; u, v].
  [[nodiscard]] ex coupling(const ex& h, const Trace& u, const Trace& v) const {
    const auto outflow = [&](const Trace& flow) {
      return gradient(h * flow.velocity[1])[1] + gradient(h * flow.velocity[2])[2];
    };
    ex density = u.stress * outflow(v) + v.stress * outflow(u);
    for (std::size_t i = 0; i < 3; ++i) density += 2 * h * dot(u.strain.at(i), v.strain.at(i));
    return -integral(density);
  }

  /// At ρ = 1, straight ahead.
  [[nodiscard]] ex at_leading_edge(const ex& field) const {
    return field.subs(GiNaC::lst{rho_ == 1, w_ == 1});
  }

  /// The part of a field that falls like ρ^-power, at ρ = 1.
  [[nodiscard]] ex far_part(const ex& field, int power) const {
    return field.expand().coeff(rho_, -power);
  }
  [[nodiscard]] Vector outwards() const { return {{0, -sine_, cosine_}}; }
  [[nodiscard]] const symbol& turn() const { return w_; }

 private:
  template <class Term>
  [[nodiscard]] ex sum_over_terms(const ex& field, const Term& term) const {
    ex sum = 0;
    for (int m = field.ldegree(w_); m <= field.degree(w_); ++m) {
      const ex mode = field.coeff(w_, m);
      for (int k = mode.ldegree(rho_); k <= mode.degree(rho_); ++k) {
        if (!mode.coeff(rho_, k).is_zero()) sum += term(mode.coeff(rho_, k), k, m);
      }
    }
    return sum.expand();
  }

  GiNaC::possymbol rho_;
  symbol w_;
  ex cosine_ = (w_ + 1 / w_) / 2;
  ex sine_ = (w_ - 1 / w_) / (2 * I);
};

/// The sphere at rest in a flow whose velocity is a polynomial of degree n - 1, without rotation.
Flow past_sphere(const Space& space, const Vector& stream, int n) {
  const Vector on_wall = -GiNaC::pow(space.r, 1 - n) * stream;
  const ex radial = dot(on_wall, space.position) / space.r;
  const ex stretching = -space.r * space.divergence(on_wall);
  const LambDegree<ex> lamb{n};
  const ex decay = GiNaC::pow(space.r, -n - 1);
  const Flow disturbance = lamb_flow(space, n, lamb.pressure(radial, stretching) * decay,
                                     lamb.potential(radial, stretching) * decay, 0);
  return {stream + disturbance.velocity, disturbance.pressure};
}

class DrivenSphere {
 public:
  const Plane plane{};

  [[nodiscard]] Flow flow_moving(const Vector& direction) const {
    return past_sphere(plane.space, -1 * direction, 1);
  }
  [[nodiscard]] Trace moving(const Vector& direction) const {
    return plane.trace_of(flow_moving(direction));
  }

  /// A constant pressure leaves the far surface without a load.
  [[nodiscard]] Trace strained(const Strain& e) const {
    const Space& s = plane.space;
    const Vector stream{{-(e.yy + e.zz) * s.x, e.yy * s.y + e.yz * s.z, e.yz * s.y + e.zz * s.z}};
    Trace trace = plane.trace_of(past_sphere(s, stream, 2));
    trace.stress = (trace.stress - plane.far_part(trace.stress, 0)).expand();
    return trace;
  }

  [[nodiscard]] StrainCoupling coupling_in(const Trace& strain, const Trace& test) const {
    return {plane.coupling(meniscus, strain, test),
            plane.coupling(plane.meniscus(strain.stress), own, test)};
  }

  const Vector forwards{{0, 0, 1}};
  const Trace own = moving(forwards);
  const ex meniscus = plane.meniscus(own.stress);
};

}  // namespace

StrainCoupling coupling_in(const Strain& strain, const Vector& direction) {
  const DrivenSphere sphere{};
  return sphere.coupling_in(sphere.strained(strain), sphere.moving(direction));
}

ex coupling_of_a_level_rise() {
  const DrivenSphere sphere{};
  return sphere.plane.coupling(-1, sphere.own, sphere.own);
}

/// Particle 2 lies in the direction n from particle 1, at d = 1. Particle 1 drifts the opposite
/// way.
Drift derive_drift() {
  const DrivenSphere sphere{};
  const Plane& plane = sphere.plane;
  const std::array tests{sphere.moving({{0, 1, 0}}), sphere.own};
  // The force on a half sphere is 2π times the strength of its pressure.
  const ex drag =
      2 * Pi *
      plane.at_leading_edge(plane.on_surface(sphere.flow_moving(sphere.forwards).pressure));

  // The couplings are linear in the strain, so they are found once.
  const Strain any{symbol{}, symbol{}, symbol{}};
  const Trace strained = sphere.strained(any);
  const auto in_strain_of = [&](const Trace& neighbour, const ex& coupling) {
    const auto far = [&](std::size_t i, std::size_t j) {
      return plane.far_part(neighbour.strain.at(i)[j], 2);
    };
    return coupling.subs(GiNaC::lst{any.yy == far(1, 1), any.zz == far(2, 2), any.yz == far(1, 2)});
  };

  // It spins with its neighbour's flow while its tilt keeps its direction.
  const ex spin =
      plane.far_part(
          plane.on_surface(plane.space.curl(sphere.flow_moving(sphere.forwards).velocity)[0]), 2) /
      2;
  const Vector slope = plane.gradient(sphere.meniscus);
  const ex tilt = plane.at_leading_edge(sphere.meniscus);
  const Vector spin_drag = (plane.integral(dot(slope, slope)) + Pi * tilt * tilt) *
                           cross({{spin, 0, 0}}, sphere.forwards);

  Vector velocity{{0, 0, 0}};
  const ex as_dipole = plane.coupling(sphere.meniscus, strained, sphere.own);
  for (std::size_t axis = 1; const Trace& test : tests) {
    const auto [by_own, by_strain] = sphere.coupling_in(strained, test);
    const ex extra_drag = in_strain_of(sphere.own, by_own + by_strain) + spin_drag[axis];
    // By reciprocity, its neighbour's meniscus carries it as far as that couples to the strain of a
    // test force at its own place. Seen from there the direction is -n, and the strain is odd.
    const ex carried = in_strain_of(test, as_dipole) / drag;
    velocity.components.at(axis++) = 2 * (carried - extra_drag / drag);
  }

  const Vector n = plane.outwards();
  const auto factors = [&](const ex& target, const std::vector<ex>& shapes) {
    const std::vector<ex> found = match_identically(target.expand(), shapes, plane.turn());
    if (found.empty()) throw std::logic_error("the drift has another dependence on β");
    return found;
  };
  const std::vector<ex> along = factors(dot(velocity, n), {1, n[2] * n[2]});
  const std::vector<ex> across =
      factors(I * dot(velocity, cross({{1, 0, 0}}, n)), {(-I * n[1] * n[2]).expand()});
  return {to_rational(along[0]), to_rational(along[1]), to_rational(across[0])};
}

}  // namespace capdip::gen
