// The height of either model, from z, ρ² and ρ.
//
// A profile has a short formula for ordinary points, with least_ordinary < ρ² < largest_gap, and
// another for those closer in. Further out, h is cos ϑ (amplitude / ρ² + off_plane / ρ).
//
// Highway reads this once for each target, so it has no include guard.
#include <array>
#include <capdip/derived/outer_fit.hpp>
#include <limits>
#include <numeric>

#include "height_kernels.hpp"
#include "pack.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {

/// A fit of the series and the rest of the height over one denominator, to take one division.
template <const auto& Fit>
class OverOneDenominator {
 public:
  explicit OverOneDenominator(const SeriesHeight& height) : height_(height) {
    for (std::size_t i = 0; i <= degree; ++i) {
      const double rest = (height.stokes + height.epsilon * Fit.far) * Fit.denominator[i] +
                          (i < degree ? height.epsilon * Fit.numerator[i] : 0);
      numerator_[i] += rest + height.epsilon * Fit.rise * Fit.denominator[i];
      if constexpr (has_rise) numerator_[i + 1] = rest;
    }
  }

  HWY_INLINE Pack operator()(const Pack& z, const Pack& squared, const Pack& rho) const {
    const Pack v = squared - all(1);
    Pack above = all(numerator_.back());
    if constexpr (has_rise) above = mul_add(above, v, all(numerator_[degree]));
    Pack below = all(Fit.denominator[degree]);
    HWY_UNROLL(16)
    for (std::size_t i = degree; i > 0; --i) {
      above = mul_add(above, v, all(numerator_[i - 1]));
      below = mul_add(below, v, all(Fit.denominator[i - 1]));
    }
    below = below * (has_rise ? squared * rho : rho);
    return quotient(mul_add(below, all(height_.off_plane), above), below * squared) *
           (z * all(height_.capillary_number));
  }

 private:
  static_assert(!Fit.in_square_root);
  static constexpr std::size_t degree = Fit.numerator.size();
  /// A term in 1/ρ² puts a factor ρ² = 1 + v above and below.
  static constexpr bool has_rise = Fit.rise != 0;

  SeriesHeight height_;
  std::array<double, degree + (has_rise ? 2 : 1)> numerator_{};
};

struct SeriesOverZ {
  explicit SeriesOverZ(const SeriesHeight& height)
      : ordinary(height),
        close(height),
        amplitude(height.capillary_number *
                  (height.stokes + height.epsilon * derived::height_fit.far)),
        off_plane(height.capillary_number * height.off_plane) {}

  OverOneDenominator<derived::outer_height_fit> ordinary;
  OverOneDenominator<derived::height_fit> close;
  double amplitude;
  double off_plane;
  double edge = inner_edge(1);
  static constexpr double least_ordinary = 1 + derived::least_outer_gap;
};

struct CapOverZ {
  static constexpr std::size_t size = derived::cap_height[0].size();

  explicit CapOverZ(const CapProfile& height) : cap(height) {}

  [[nodiscard]] HWY_INLINE Pack ordinary(const Pack& z, const Pack& squared,
                                         const Pack& /*rho*/) const {
    return with_gap(z, squared, squared - all(least_ordinary));
  }
  /// On the contact line, but for the zero that root() does not take.
  [[nodiscard]] HWY_INLINE Pack close(const Pack& z, const Pack& squared,
                                      const Pack& /*rho*/) const {
    return with_gap(z, squared, all(1e-100));
  }

  [[nodiscard]] HWY_INLINE Pack with_gap(const Pack& z, const Pack& squared,
                                         const Pack& gap) const {
    const Pack z_over_squared = quotient(z, squared);
    const Pack inverse_root_d = rough_inverse_root(gap + all(cap.softening));
    const Pack variable = mul_add(root(gap), inverse_root_d + inverse_root_d, all(-1));
    return z_over_squared * mul_add(polynomial<size>(cap.polynomial.data(), variable),
                                    inverse_root_d, all(off_plane));
  }

  CapProfile cap;
  double amplitude = std::accumulate(cap.polynomial.begin(), cap.polynomial.begin() + size, 0.0);
  double off_plane = cap.off_plane;
  double edge = inner_edge(cap.contact_radius);
  double least_ordinary = cap.contact_radius * cap.contact_radius;
};

template <class Profile>
HWY_INLINE bool is_ordinary_for(const Profile& profile, const Pack& squared) {
  return is_all_between(all(profile.least_ordinary), squared, all(derived::largest_gap));
}

/// NaN inside the contact line, and where z is not finite. Each point gets the formula of its own
/// range, so that no height depends on the points beside it.
template <class Profile>
HWY_NOINLINE Pack any_height(const Profile& profile, const Pack& z, const Pack& squared,
                             const Pack& rho) {
  const Pack least = all(profile.least_ordinary);
  const Pack most = all(derived::largest_gap);
  if (is_all_less(squared, all(profile.edge))) return all(std::numeric_limits<double>::quiet_NaN());
  Pack height = nan_if_less(squared, all(profile.edge), profile.close(z, squared, rho));
  if (is_all_less(squared, least)) return height;
  height = if_less(least, squared, profile.ordinary(z, squared, rho), height);
  if (is_all_less(squared, most)) return height;
  const Pack m = all(1) / squared;
  return if_less(squared, most, height,
                 z * m * mul_add(all(profile.amplitude), sqrt(m), all(profile.off_plane)));
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
