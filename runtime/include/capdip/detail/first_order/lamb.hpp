// Lamb's series for the flow, with x as the polar axis: μ = x/r.
#pragma once

#include <array>
#include <capdip/derived/lamb.hpp>
#include <capdip/detail/numbers.hpp>
#include <capdip/vectors.hpp>
#include <cmath>
#include <cstddef>

namespace capdip::detail {

/// The least and the largest value that each of the four fields has taken.
template <class Real>
class FlowRange {
 public:
  explicit FlowRange(const Flow<Real>& flow) : least_(fields(flow)), largest_(least_) {}

  void include(const Flow<Real>& flow) {
    const std::array<Real, 4> values = fields(flow);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < least_[i]) least_[i] = values[i];
      if (values[i] > largest_[i]) largest_[i] = values[i];
    }
  }

  [[nodiscard]] Real width() const {
    Real widest = 0;
    for (std::size_t i = 0; i < least_.size(); ++i) {
      if (largest_[i] - least_[i] > widest) widest = largest_[i] - least_[i];
    }
    return widest;
  }

 private:
  static std::array<Real, 4> fields(const Flow<Real>& flow) {
    return {flow.velocity.x, flow.velocity.y, flow.velocity.z, flow.pressure};
  }

  std::array<Real, 4> least_;
  std::array<Real, 4> largest_;
};

/// Stokes' flow, to which ε times the degrees 2j and 2j + 1 are added for rising j.
template <class Real>
class LambSeries {
 public:
  LambSeries(const Vector<Real>& point, const Real& epsilon)
      : r_(length(point)), e_{point.x / r_, point.y / r_, point.z / r_}, central_(epsilon) {
    add(flow_, odd_mode(to_real<Real>(derived::stokes_pressure),
                        to_real<Real>(derived::stokes_potential)));
  }

  static Real length(const Vector<Real>& point) {
    using std::hypot;
    return hypot(Real(hypot(point.x, point.y)), point.z);
  }

  Flow<Real> first_terms(int terms) {
    while (j_ <= terms && !is_converged()) add_term();
    return flow_;
  }

  /// For r < 1.002 the terms outlast any sum. It is then doubled until its error is below 1e-4.
  Flow<Real> whole() {
    constexpr int fewest_terms = 10'000;
    constexpr int most_terms = 640'000;
    first_terms(fewest_terms / 2);
    for (int terms = fewest_terms; terms <= most_terms && !is_converged(); terms *= 2) {
      FlowRange<Real> range{flow_};
      while (j_ <= terms && !is_converged()) range.include(add_term());
      // The envelope ignores that terms cancel. At worst they go like cos(aj) / j², whose tail is
      // less than three times the range of the last half of the partial sums.
      const Real observed = 3 * range.width();
      if (observed < flow_.truncation_error) flow_.truncation_error = observed;
      if (10'000 * flow_.truncation_error < 1) break;
    }
    return flow_;
  }

 private:
  [[nodiscard]] bool is_converged() const {
    return j_ > 2 && flow_.truncation_error < unit_roundoff<Real>() / (r_ * r_);
  }

  const Flow<Real>& add_term() {
    using std::abs;
    const int j = j_++;
    Flow<Real> term{{0, 0, 0}, 0, 0};
    if (j > 0) {
      central_ *= Real(1 - 2 * j) / (2 * j);
      raise_degree();
      term = even_mode(central_ * evaluate<Real>(derived::lamb_swirl, j));
      raise_degree();
    }
    add(term, odd_mode(central_ * evaluate<Real>(derived::lamb_pressure, j),
                       central_ * evaluate<Real>(derived::lamb_potential, j)));
    add(flow_, term);
    // Terms oscillate, so a small one proves nothing. Their envelope, which falls like
    // n^-2 r^-n, is carried forward instead, and its sum beyond n is the estimate.
    const Real size =
        abs(term.velocity.x) + abs(term.velocity.y) + abs(term.velocity.z) + abs(term.pressure);
    const Real fading = Real(j) / ((j + 1) * r_);
    envelope_ *= fading * fading;
    if (size > envelope_) envelope_ = size;
    flow_.truncation_error = envelope_ / (Real(1) / (j + 1) + (r_ - 1) * (r_ + 1));
    return flow_;
  }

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
  Real central_;  ///< ε P_2j(0)
  Flow<Real> flow_{{0, 0, -1}, 0, 0};
  Real envelope_ = 0;
  int j_ = 0;  ///< of the next term
  int n_ = 1;
  Real decay_ = 1 / (r_ * r_);  ///< r^-(n+1)
  Real previous_slope_ = 0;     ///< P_(n-1)'
  Real slope_ = 1;              ///< P_n'
  Real curvature_ = 0;          ///< P_n''
};

}  // namespace capdip::detail
