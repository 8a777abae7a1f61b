// Highway compiles this file once for each target. On every one, the first-order height is within
// 1e-14 of the whole series, in units of Ca / ρ².
#include "height_kernels.hpp"

#include <array>
#include <capdip/derived/fast_path.hpp>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "height_kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include "pack.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

/// Taylor's series of sin(x°) / x, in x². Up to 90° it leaves out less than 1e-19.
constexpr auto sine_series = [] {
  constexpr long double degree = std::numbers::pi_v<long double> / 180;
  std::array<double, 12> series{};
  long double term = degree;
  long double power = 1;
  for (double& coefficient : series) {
    coefficient = static_cast<double>(term);
    power += 2;
    term *= -degree * degree / (power * (power - 1));
  }
  return series;
}();

/// For an angle within half a turn of zero. It is exactly zero at a right angle.
HWY_INLINE Pack cosine_within_half_turn(const Pack& degrees) {
  const Pack complement = all(90) - abs(degrees);
  return complement * polynomial<sine_series.size()>(sine_series.data(), complement * complement);
}

HWY_NOINLINE void drop_whole_turns(std::array<double, pack_lanes>& angles) {
  for (double& angle : angles) angle = std::fmod(angle, 360);
}

HWY_INLINE Pack cosine(Pack degrees) {
  // Past this, the product below is no longer exact on every target.
  if (HWY_UNLIKELY(!is_all_less(abs(degrees), all(1e15)))) {
    std::array<double, pack_lanes> angles;
    store(degrees, angles.data());
    drop_whole_turns(angles);
    degrees = load(angles.data());
  }
  return cosine_within_half_turn(neg_mul_add(round(degrees * all(1.0 / 360)), all(360), degrees));
}

// A profile gives h / z from ρ² and ρ, up to ρ² = largest_gap. Beyond that, all that is left of h
// is cos ϑ (amplitude / ρ² + off_plane / ρ).

/// The fit of fast_path.hpp over one denominator, so that a point costs one division.
struct SeriesOverZ {
  static constexpr const auto& fit = derived::height_fit;
  static constexpr std::size_t degree = fit.numerator.size();
  static_assert(!fit.in_square_root);

  explicit SeriesOverZ(const SeriesHeight& height)
      : unit(height),
        amplitude(height.capillary_number * (height.stokes + height.epsilon * fit.far)),
        off_plane(height.capillary_number * height.off_plane) {
    for (std::size_t i = 0; i <= degree; ++i) {
      const double rest = (height.stokes + height.epsilon * fit.far) * fit.denominator[i] +
                          (i < degree ? height.epsilon * fit.numerator[i] : 0);
      // The rest is multiplied by ρ² = 1 + v.
      numerator[i] += rest + height.epsilon * fit.rise * fit.denominator[i];
      numerator[i + 1] = rest;
    }
  }

  HWY_INLINE Pack operator()(const Pack& z, const Pack& squared, const Pack& rho) const {
    const Pack v = squared - all(1);
    Pack above = mul_add(all(numerator[degree + 1]), v, all(numerator[degree]));
    Pack below = all(fit.denominator[degree]);
    HWY_UNROLL(16)
    for (std::size_t i = degree; i > 0; --i) {
      above = mul_add(above, v, all(numerator[i - 1]));
      below = mul_add(below, v, all(fit.denominator[i - 1]));
    }
    below = below * (squared * rho);
    return quotient(mul_add(below, all(unit.off_plane), above), below * squared) *
           (z * all(unit.capillary_number));
  }

  SeriesHeight unit;
  double amplitude;
  double off_plane;
  double edge = inner_edge(1);
  std::array<double, degree + 2> numerator{};
};

struct CapOverZ {
  static constexpr std::size_t size = derived::cap_height[0].size();

  explicit CapOverZ(const CapProfile& height)
      : cap(height),
        amplitude(std::accumulate(cap.polynomial.begin(), cap.polynomial.begin() + size, 0.0)),
        off_plane(cap.off_plane),
        edge(inner_edge(cap.contact_radius)) {}

  HWY_INLINE Pack operator()(const Pack& z, const Pack& squared, const Pack& /*rho*/) const {
    // root() needs more than zero.
    const Pack gap = max(squared - all(cap.contact_radius * cap.contact_radius), all(1e-100));
    const Pack inverse_root_d = rough_inverse_root(gap + all(cap.softening));
    const Pack variable = mul_add(root(gap), inverse_root_d + inverse_root_d, all(-1));
    const Pack z_over_squared = quotient(z, squared);
    return z_over_squared * mul_add(polynomial<size>(cap.polynomial.data(), variable),
                                    inverse_root_d, all(off_plane));
  }

  CapProfile cap;
  double amplitude;
  double off_plane;
  double edge;
};

/// The height anywhere: NaN inside the contact line, and if z or `other` is not finite.
template <class Profile>
HWY_INLINE Pack height_at(const Profile& profile, const Pack& z, const Pack& other,
                          const Pack& squared, const Pack& rho) {
  const Pack close = profile(nan_if_less(squared, all(profile.edge), z), squared, rho);
  if (HWY_LIKELY(is_all_less(squared, all(derived::largest_gap)))) return close;
  const Pack m = all(1) / squared;
  const Pack distant =
      (z + (other - other)) * m * mul_add(all(profile.amplitude), sqrt(m), all(profile.off_plane));
  return if_less(squared, all(derived::largest_gap), close, distant);
}

template <class Profile>
struct Planar {
  Profile profile;

  HWY_INLINE Pack operator()(const Pack& y, const Pack& z) const {
    const Pack squared = mul_add(y, y, z * z);
    return height_at(profile, z, y, squared, root(squared));
  }
};

/// A negative ρ keeps its sign in ρ², and so counts as inside.
template <class Profile>
HWY_INLINE Pack polar_height(const Profile& profile, const Pack& rho, const Pack& cos_azimuth) {
  return height_at(profile, rho * cos_azimuth, rho, rho * abs(rho), rho);
}

template <class Profile>
struct Polar {
  Profile profile;

  HWY_INLINE Pack operator()(const Pack& rho, const Pack& azimuth) const {
    return polar_height(profile, rho, cosine(azimuth));
  }
};

struct PolarAtAngles {
  SeriesHeight height;
  SeriesOverZ per_epsilon{{height.capillary_number, 0, 1, 0}};

  HWY_INLINE Pack operator()(const Pack& rho, const Pack& azimuth, const Pack& angle) const {
    const Pack epsilon =
        nan_if_less(angle * (all(180) - angle), all(std::numeric_limits<double>::min()),
                    cosine_within_half_turn(angle));
    const Pack cos_azimuth = cosine(azimuth);
    const Pack inverse = all(1) / rho;
    const Pack upright = mul_add(all(height.capillary_number * height.stokes), inverse,
                                 all(height.capillary_number * height.off_plane)) *
                         (inverse * cos_azimuth);
    return mul_add(epsilon, polar_height(per_epsilon, rho, cos_azimuth), upright);
  }
};

struct TimesCosine {
  HWY_INLINE Pack operator()(const Pack& degrees, const Pack& factor) const {
    return factor * cosine(degrees);
  }
};

}  // namespace

void planar_series(const SeriesHeight& height, const Points& at) {
  run(Planar<SeriesOverZ>{SeriesOverZ{height}}, at.out, at.count, at.y, at.z);
}

void planar_cap(const CapProfile& height, const Points& at) {
  run(Planar<CapOverZ>{CapOverZ{height}}, at.out, at.count, at.y, at.z);
}

void polar_series(const SeriesHeight& height, const PolarPoints& at) {
  run(Polar<SeriesOverZ>{SeriesOverZ{height}}, at.out, at.count, at.rho, at.azimuth);
}

void polar_cap(const CapProfile& height, const PolarPoints& at) {
  run(Polar<CapOverZ>{CapOverZ{height}}, at.out, at.count, at.rho, at.azimuth);
}

void polar_at_angles(const SeriesHeight& height, const PolarPoints& at, const double* angles) {
  run(PolarAtAngles{height}, at.out, at.count, at.rho, at.azimuth, angles);
}

void times_cosine(const Points& at) { run(TimesCosine{}, at.out, at.count, at.y, at.z); }

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace capdip::detail {

HWY_EXPORT(planar_series);
HWY_EXPORT(planar_cap);
HWY_EXPORT(polar_series);
HWY_EXPORT(polar_cap);
HWY_EXPORT(polar_at_angles);
HWY_EXPORT(times_cosine);

void evaluate_heights(const SeriesHeight& height, const Points& points) {
  HWY_DYNAMIC_DISPATCH(planar_series)(height, points);
}

void evaluate_heights(const CapProfile& height, const Points& points) {
  HWY_DYNAMIC_DISPATCH(planar_cap)(height, points);
}

void evaluate_heights(const SeriesHeight& height, const PolarPoints& points) {
  HWY_DYNAMIC_DISPATCH(polar_series)(height, points);
}

void evaluate_heights(const CapProfile& height, const PolarPoints& points) {
  HWY_DYNAMIC_DISPATCH(polar_cap)(height, points);
}

void evaluate_heights(const SeriesHeight& height, const PolarPoints& points, const double* angles) {
  HWY_DYNAMIC_DISPATCH(polar_at_angles)(height, points, angles);
}

void times_cosine_of_degrees(const Points& points) { HWY_DYNAMIC_DISPATCH(times_cosine)(points); }

}  // namespace capdip::detail
#endif
