#include "generator/all_angles/ring.hpp"

#include "generator/all_angles/ring_moments.hpp"

namespace capdip::gen {
namespace {

using Eigen::Matrix3d;

/// A polynomial in the S of ring_moments.hpp.
using Cubic = std::array<double, 4>;

constexpr Cubic times(const Cubic& a, const Cubic& b) {
  return {a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[0] * b[2] + a[1] * b[1] + a[2] * b[0],
          a[0] * b[3] + a[1] * b[2] + a[2] * b[1] + a[3] * b[0]};
}

double integral(const Cubic& integrand, const Cubic& moments) {
  return integrand[0] * moments[0] + integrand[1] * moments[1] + integrand[2] * moments[2] +
         integrand[3] * moments[3];
}

constexpr Cubic cosine{1, -2};
constexpr Cubic cosine_squared = times(cosine, cosine);
constexpr Cubic sine_squared{0, 4, -4};

/// The separation r from source to target, and the tensors made of it, summed over the source.
struct Separation {
  Separation(const Circle& source, const Circle& target)
      : source_radius(source.radius),
        target_radius(target.radius),
        pair{target.x - source.x, target.offset - source.offset, 4 * source.radius * target.radius},
        moments(power_moments(pair)) {}

  /// The unit tensor, weighted as in `weight`.
  [[nodiscard]] static Matrix3d identity(const Cubic& weight) {
    const double same = integral(cosine_squared, weight);
    const double crossed = -integral(sine_squared, weight);
    return Matrix3d{{integral(cosine, weight), 0, 0}, {0, same, crossed}, {0, crossed, same}};
  }

  /// r r, likewise.
  [[nodiscard]] Matrix3d dyad(const Cubic& weight) const {
    const auto sum = [&weight](const Cubic& a, const Cubic& b) {
      return integral(times(a, b), weight);
    };
    const double x = pair.axial;
    const Cubic along_target{pair.radial, 2 * source_radius};
    const auto [axial, radial, azimuthal] = axial_row(weight);
    return Matrix3d{
        {axial, radial, azimuthal},
        {x * sum(cosine, along_target), sum(times(cosine, along_target), along_source()),
         -target_radius * sum(sine_squared, along_target)},
        {x * source_radius * integral(sine_squared, weight),
         source_radius * sum(sine_squared, along_source()),
         source_radius * target_radius * sum(cosine, sine_squared)}};
  }

  /// Its first row, which is all that a stress needs.
  [[nodiscard]] std::array<double, 3> axial_row(const Cubic& weight) const {
    const double x = pair.axial;
    return {x * x * integral(cosine, weight), x * integral(times(cosine, along_source()), weight),
            -x * target_radius * integral(sine_squared, weight)};
  }

  [[nodiscard]] Cubic along_source() const { return {pair.radial, -2 * target_radius}; }

  /// 1/R + r r / R³.
  [[nodiscard]] Matrix3d stokeslet() const { return identity(moments.first) + dyad(moments.third); }

  /// 1/R³ - 3 r r / R⁵.
  [[nodiscard]] Matrix3d source_dipole() const {
    return identity(moments.third) - 3 * dyad(moments.fifth);
  }

  double source_radius;
  double target_radius;
  CirclePair pair;
  Moments moments;
};

Separation from_image(const Circle& source, const Circle& target) {
  return {{-source.x, source.offset, source.radius}, target};
}

/// A force's mirror image has the opposite x component.
Matrix3d for_mirrored_force(Matrix3d velocity) {
  velocity.col(0) *= -1;
  return velocity;
}

/// The mirror image, less Blake's images for a no-slip plane.
Matrix3d clean_surface_velocity(const Circle& source, const Circle& target) {
  const Separation r = from_image(source, target);
  Matrix3d velocity = 2 * source.x * target.x * for_mirrored_force(r.source_dipole());
  velocity.rightCols<2>() += 2 * r.stokeslet().rightCols<2>();
  // The rest is -2 h s / R³ between x and the horizontal, for a depth h and a separation s.
  const Matrix3d rest = -2 * source.x / r.pair.axial * r.dyad(r.moments.third);
  velocity.topRightCorner<1, 2>() += rest.topRightCorner<1, 2>();
  velocity.bottomLeftCorner<2, 1>() += rest.bottomLeftCorner<2, 1>();
  return velocity;
}

/// 4 [X / (R (R + X)) + s s / (R (R + X)²)], where X is the sum of the depths and s the horizontal
/// separation. This is the curl, at both ends, of a potential whose gradient is s / (R + X). That
/// gives the column of a radial force, and its Laplacian 1/R gives the other.
Matrix3d incompressible_surface_velocity(const Circle& source, const Circle& target) {
  const Separation r = from_image(source, target);
  const auto [radial_times_plain, linear, quadratic] = shifted_moments(r.pair);
  const double radial_by_radial = 4 * (linear - quadratic);
  const double azimuthal_by_radial =
      (radial_times_plain - 2 * r.pair.radial * linear) / source.radius +
      2 * (linear - 2 * quadratic);
  const Matrix3d trace = Separation::identity(r.moments.first);
  return 4 * Matrix3d{{0, 0, 0},
                      {0, radial_by_radial, trace(1, 2) - azimuthal_by_radial},
                      {0, azimuthal_by_radial, trace(1, 1) - radial_by_radial}};
}

}  // namespace

Matrix3d mirrored_ring_velocity(const Circle& source, const Circle& target) {
  return Separation{source, target}.stokeslet() +
         for_mirrored_force(from_image(source, target).stokeslet());
}

Matrix3d surface_ring_velocity(const Circle& source, const Circle& target, Surface surface) {
  return surface == Surface::clean ? clean_surface_velocity(source, target)
                                   : incompressible_surface_velocity(source, target);
}

std::array<double, 3> mirrored_ring_stress(const Circle& source, const Circle& target) {
  // A Stokeslet's stress is -6 r r (r·F) / R⁵, and on x = 0 the image adds as much again.
  const Separation r{source, target};
  std::array<double, 3> stress = r.axial_row(r.moments.fifth);
  for (double& component : stress) component *= -12 * r.pair.axial;
  return stress;
}

}  // namespace capdip::gen
