#include "generator/all_angles/ring.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace capdip::gen {
namespace {

using std::numbers::pi;

// With φ the angle between source and target, every integrand is a cubic in S = sin²(φ/2) over a
// power of the distance R. In S, unlike in cos φ, nothing cancels when the circles nearly touch.
using Cubic = Eigen::Vector4d;

Cubic times(const Cubic& a, const Cubic& b) {
  return {a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[0] * b[2] + a[1] * b[1] + a[2] * b[0],
          a[0] * b[3] + a[1] * b[2] + a[2] * b[1] + a[3] * b[0]};
}

/// ∫ S^j / R^p dφ over a turn, for p = 1, 3, 5, where R² = gap + spread · S.
struct Moments {
  Cubic first = Cubic::Zero();
  Cubic third = Cubic::Zero();
  Cubic fifth = Cubic::Zero();
};

/// The midpoint rule, which is exact to rounding for gap >= spread.
Moments distant_moments(double gap, double spread) {
  constexpr std::size_t count = 12;
  static const std::array<Cubic, count> nodes = [] {
    std::array<Cubic, count> powers;
    for (std::size_t i = 0; i < count; ++i) {
      const double s = std::pow(std::sin(pi * (static_cast<double>(i) + 0.5) / (2 * count)), 2);
      powers.at(i) = {1, s, s * s, s * s * s};
    }
    return powers;
  }();
  Moments moments;
  for (const Cubic& powers : nodes) {
    const double inverse_square = 1 / (gap + spread * powers[1]);
    const double weight = 2 * pi / count * std::sqrt(inverse_square);
    moments.first += weight * powers;
    moments.third += weight * inverse_square * powers;
    moments.fifth += weight * inverse_square * inverse_square * powers;
  }
  return moments;
}

/// Complete elliptic integrals, and a recurrence in j that is stable for gap < spread.
Moments close_moments(double gap, double spread) {
  const double farthest = gap + spread;
  const double complement = gap / farthest;
  // std::comp_ellint takes the modulus, which rounds to 1 here; the mean takes its complement.
  double arithmetic = 1;
  double geometric = std::sqrt(complement);
  double ratio = (1 + complement) / 2;
  for (double weight = 1; arithmetic - geometric > 1e-15 * arithmetic;) {
    const double half_gap = (arithmetic - geometric) / 2;
    ratio -= weight * half_gap * half_gap;
    geometric = std::sqrt(arithmetic * geometric);
    arithmetic -= half_gap;
    weight *= 2;
  }
  const double k = pi / (2 * arithmetic);
  const double e = k * ratio;
  const double mixed = (2 * (1 + complement) * e - complement * k) / 3;
  const double root = std::sqrt(farthest);
  // S / R^p = (1 / R^(p-2) - gap / R^p) / spread. No integrand needs the entries that this leaves
  // incomplete: S³ / R, and those of R and R³ beyond their first.
  const auto raise = [&](const Cubic& lower, double plain) {
    Cubic result{plain, 0, 0, 0};
    for (int j = 0; j < 3; ++j) result[j + 1] = (lower[j] - gap * result[j]) / spread;
    return result;
  };
  const Cubic of_distance = raise({4 * mixed * farthest * root, 0, 0, 0}, 4 * e * root);
  Moments moments;
  moments.first = raise(of_distance, 4 * k / root);
  moments.third = raise(moments.first, 4 * e / (gap * root));
  moments.fifth = raise(moments.third, 4 * mixed / (gap * gap * root));
  return moments;
}

/// The separation r from source to target, resolved along the axes of both.
struct Separation {
  Separation(const Circle& source, const Circle& target)
      : axial(target.x - source.x),
        along_target(target.offset - source.offset, 2 * source.radius, 0, 0),
        along_source(target.offset - source.offset, -2 * target.radius, 0, 0) {
    const double gap = axial * axial + along_target[0] * along_target[0];
    const double spread = 4 * source.radius * target.radius;
    moments = gap < spread ? close_moments(gap, spread) : distant_moments(gap, spread);
  }

  double axial;
  Cubic along_target;
  Cubic along_source;
  Cubic cosine{1, -2, 0, 0};
  Cubic sine_squared{0, 4, -4, 0};
  Moments moments;
};

/// The Stokeslet, 1/R + r r / R³.
Eigen::Matrix3d ring_velocity(const Circle& source, const Circle& target) {
  const Separation r{source, target};
  const Cubic& first = r.moments.first;
  const Cubic& third = r.moments.third;
  const Cubic cosine_along_target = times(r.cosine, r.along_target);
  const double cosine_squared = first.dot(times(r.cosine, r.cosine));
  const double sine_squared = first.dot(r.sine_squared);
  Eigen::Matrix3d g;
  g(0, 0) = first.dot(r.cosine) + r.axial * r.axial * third.dot(r.cosine);
  g(0, 1) = r.axial * third.dot(times(r.cosine, r.along_source));
  g(0, 2) = -r.axial * target.radius * third.dot(r.sine_squared);
  g(1, 0) = r.axial * third.dot(cosine_along_target);
  g(1, 1) = cosine_squared + third.dot(times(cosine_along_target, r.along_source));
  g(1, 2) = -sine_squared - target.radius * third.dot(times(r.sine_squared, r.along_target));
  g(2, 0) = r.axial * source.radius * third.dot(r.sine_squared);
  g(2, 1) = -sine_squared + source.radius * third.dot(times(r.sine_squared, r.along_source));
  g(2, 2) =
      cosine_squared + source.radius * target.radius * third.dot(times(r.cosine, r.sine_squared));
  return g;
}

}  // namespace

Eigen::Matrix3d mirrored_ring_velocity(const Circle& source, const Circle& target) {
  Eigen::Matrix3d image = ring_velocity({-source.x, source.offset, source.radius}, target);
  image.col(0) *= -1;
  return ring_velocity(source, target) + image;
}

Eigen::RowVector3d mirrored_ring_stress(const Circle& source, const Circle& target) {
  // A Stokeslet's stress is -6 r r (r·F) / R⁵, and on x = 0 the image adds as much again.
  const Separation r{source, target};
  const Cubic& fifth = r.moments.fifth;
  return -12 * r.axial * r.axial *
         Eigen::RowVector3d{r.axial * fifth.dot(r.cosine),
                            fifth.dot(times(r.cosine, r.along_source)),
                            -target.radius * fifth.dot(r.sine_squared)};
}

}  // namespace capdip::gen
