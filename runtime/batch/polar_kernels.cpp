// Highway compiles this file once for each target.
#include "polar_kernels.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "polar_kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include "height_profiles.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

/// Taylor's series of sin(x°) / x, in x². Up to 90° it leaves out less than 3e-16.
constexpr auto sine_series = [] {
  constexpr long double degree = std::numbers::pi_v<long double> / 180;
  std::array<double, 10> series{};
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

/// Past this, the product that takes off whole turns is no longer exact on every target.
constexpr double largest_azimuth = 1e15;

HWY_INLINE bool is_ordinary_azimuth(const Pack& degrees) {
  return is_all_less(abs(degrees), all(largest_azimuth));
}

HWY_INLINE Pack cosine(const Pack& degrees) {
  return cosine_within_half_turn(neg_mul_add(round(degrees * all(1.0 / 360)), all(360), degrees));
}

HWY_NOINLINE Pack any_cosine(const Pack& degrees) {
  if (is_ordinary_azimuth(degrees)) return cosine(degrees);
  std::array<double, pack_lanes> angles;
  store(degrees, angles.data());
  for (double& angle : angles) angle = std::fmod(angle, 360);
  return cosine(load(angles.data()));
}

/// A negative ρ keeps its sign in ρ², and so counts as inside.
HWY_INLINE Pack signed_square(const Pack& rho) { return rho * abs(rho); }

template <class Profile>
struct Polar {
  Profile profile;

  [[nodiscard]] HWY_INLINE bool is_ordinary(const Pack& rho, const Pack& azimuth) const {
    return is_ordinary_for(profile, signed_square(rho)) && is_ordinary_azimuth(azimuth);
  }
  [[nodiscard]] HWY_INLINE Pack ordinary(const Pack& rho, const Pack& azimuth) const {
    return profile.ordinary(rho * cosine(azimuth), signed_square(rho), rho);
  }
  [[nodiscard]] HWY_INLINE Pack any(const Pack& rho, const Pack& azimuth) const {
    return any_height(profile, rho * any_cosine(azimuth), signed_square(rho), rho);
  }
};

/// The height at 90°, plus cos Θ times its derivative in cos Θ.
struct PolarAtAngles {
  SeriesHeight height;
  SeriesOverZ per_epsilon{{height.capillary_number, 0, 1, 0}};

  [[nodiscard]] HWY_INLINE bool is_ordinary(const Pack& rho, const Pack& azimuth,
                                            const Pack& /*angle*/) const {
    return is_ordinary_for(per_epsilon, signed_square(rho)) && is_ordinary_azimuth(azimuth);
  }
  [[nodiscard]] HWY_INLINE Pack ordinary(const Pack& rho, const Pack& azimuth,
                                         const Pack& angle) const {
    const Pack ahead = cosine(azimuth);
    return sum(rho, ahead, angle, per_epsilon.ordinary(rho * ahead, signed_square(rho), rho));
  }
  [[nodiscard]] HWY_INLINE Pack any(const Pack& rho, const Pack& azimuth, const Pack& angle) const {
    const Pack ahead = any_cosine(azimuth);
    return sum(rho, ahead, angle, any_height(per_epsilon, rho * ahead, signed_square(rho), rho));
  }

  [[nodiscard]] HWY_INLINE Pack sum(const Pack& rho, const Pack& cos_azimuth, const Pack& angle,
                                    const Pack& derivative) const {
    const Pack inverse = quotient(all(1), rho);
    const Pack upright = mul_add(all(height.capillary_number * height.stokes), inverse,
                                 all(height.capillary_number * height.off_plane)) *
                         (inverse * cos_azimuth);
    return nan_if_less(angle * (all(180) - angle), all(std::numeric_limits<double>::min()),
                       mul_add(cosine_within_half_turn(angle), derivative, upright));
  }
};

struct TimesCosine {
  HWY_INLINE static bool is_ordinary(const Pack& degrees, const Pack& /*factor*/) {
    return is_ordinary_azimuth(degrees);
  }
  HWY_INLINE static Pack ordinary(const Pack& degrees, const Pack& factor) {
    return factor * cosine(degrees);
  }
  HWY_INLINE static Pack any(const Pack& degrees, const Pack& factor) {
    return factor * any_cosine(degrees);
  }
};

}  // namespace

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

HWY_EXPORT(polar_series);
HWY_EXPORT(polar_cap);
HWY_EXPORT(polar_at_angles);
HWY_EXPORT(times_cosine);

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
