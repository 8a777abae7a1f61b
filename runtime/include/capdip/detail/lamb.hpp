// Lamb's series for the flow, with x as the polar axis: μ = x/r.
#pragma once

#include <capdip/derived/lamb.hpp>
#include <capdip/detail/numbers.hpp>
#include <capdip/vectors.hpp>
#include <cmath>

namespace capdip::detail {

/// Where the whole series is cut off if it has not converged, which happens for r < 1.002.
inline constexpr int largest_flow_degree = 20001;

template <class Real>
class LambSeries {
 public:
  explicit LambSeries(const Vector<Real>& point)
      : r_(length(point)), e_{point.x / r_, point.y / r_, point.z / r_} {}

  static Real length(const Vector<Real>& point) {
    using std::hypot;
    return hypot(Real(hypot(point.x, point.y)), point.z);
  }

  /// Stokes' flow plus ε times the degrees up to `last_degree`, which is odd.
  Flow<Real> sum(const Real& epsilon, int last_degree) {
    using std::abs;
    Flow<Real> flow{{0, 0, -1}, 0, 0};
    add(flow, odd_mode(to_real<Real>(derived::stokes_pressure),
                       to_real<Real>(derived::stokes_potential)));
    Real central = epsilon;  // ε P_2j(0)
    Real envelope = 0;
    for (int j = 0; 2 * j + 1 <= last_degree; ++j) {
      Flow<Real> term{{0, 0, 0}, 0, 0};
      if (j > 0) {
        central *= Real(1 - 2 * j) / (2 * j);
        raise_degree();
        term = even_mode(central * evaluate<Real>(derived::lamb_swirl, j));
        raise_degree();
      }
      add(term, odd_mode(central * evaluate<Real>(derived::lamb_pressure, j),
                         central * evaluate<Real>(derived::lamb_potential, j)));
      add(flow, term);
      // Terms oscillate, so a small one proves nothing. Their envelope, which falls like
      // n^-2 r^-n, is carried forward instead, and its sum beyond n is the estimate.
      const Real size =
          abs(term.velocity.x) + abs(term.velocity.y) + abs(term.velocity.z) + abs(term.pressure);
      const Real fading = Real(j) / ((j + 1) * r_);
      envelope *= fading * fading;
      if (size > envelope) envelope = size;
      flow.truncation_error = envelope / (Real(1) / (j + 1) + (r_ - 1) * (r_ + 1));
      if (j >= 2 && flow.truncation_error < unit_roundoff<Real>() / (r_ * r_)) break;
    }
    return flow;
  }

 private:
  static void add(Flow<Real>& sum, const Flow<Real>& term) {
    sum.velocity.x += term.velocity.x;
    sum.velocity.y += term.velocity.y;
    sum.velocity.z += term.velocity.z;
    sum.pressure += term.pressure;
  }

  void raise_degree() {
    const Real next_slope = ((2 * n_ + 1) * e_.x * slope_ - (n_ + 1) * previous_slope_) / n_;
    curvature_ = e_.x * curvature_ + (n_ + 2) * slope_;
    previous_slope_ = slope_;
    slope_ = next_slope;
    decay_ /= r_;
    ++n_;
  }

  /// p_n and Φ_n, both multiples of S = z P_n'(μ) / r^(n+2).
  [[nodiscard]] Flow<Real> odd_mode(const Real& pressure, const Real& potential) const {
    const Real p = pressure * decay_ * e_.z * slope_;
    // r^(n+2) ∇S = P' e_z + (z/r) [P'' e_x - ((n+2) P' + μ P'') e_r].
    const Real along_gradient =
        decay_ * (potential / r_ + evaluate<Real>(derived::gradient_weight, n_) * pressure * r_);
    const Real radial = evaluate<Real>(derived::radial_weight, n_) * r_ * p -
                        along_gradient * e_.z * ((n_ + 2) * slope_ + e_.x * curvature_);
    return {{radial * e_.x + along_gradient * e_.z * curvature_, radial * e_.y,
             radial * e_.z + along_gradient * slope_},
            p,
            0};
  }

  /// ∇χ × r, for χ a multiple of y P_n'(μ) / r^(n+2).
  [[nodiscard]] Flow<Real> even_mode(const Real& swirl) const {
    const Real scale = swirl * decay_;
    return {{scale * slope_ * e_.z, -scale * curvature_ * e_.y * e_.z,
             scale * (curvature_ * e_.y * e_.y - slope_ * e_.x)},
            0,
            0};
  }

  Real r_;
  Vector<Real> e_;
  int n_ = 1;
  Real decay_ = 1 / (r_ * r_);  ///< r^-(n+1)
  Real previous_slope_ = 0;     ///< P_(n-1)'
  Real slope_ = 1;              ///< P_n'
  Real curvature_ = 0;          ///< P_n''
};

}  // namespace capdip::detail
