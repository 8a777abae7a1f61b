// Highway compiles this file once for each target. On every one, a first-order field is within
// 1e-14 of the whole series, in units of its leading power of ρ.
#include "kernels.hpp"

#include <array>
#include <capdip/derived/fast_path.hpp>
#include <cstdint>
#include <numbers>

#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include "lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

/// A point inside the contact line is worked out as if on it, and so raises no floating-point flag.
struct Place {
  HWY_INLINE Place(Vec y, Vec z, double edge)
      : squared(hn::MulAdd(y, y, z * z)),
        // y - y is NaN for an infinite y.
        z_outside(nan_unless(squared >= all(edge), z + (y - y))) {
    squared = hn::Max(squared, all(edge));
  }

  Vec squared;
  Vec z_outside;
};

/// y² + z² - 1 with no rounding before the cancellation. The stress has a logarithmic slope at
/// the contact line, which would magnify one rounding of ρ² some 200 times.
HWY_INLINE Vec exact_gap(Vec y, Vec z) {
  const hn::RebindToUnsigned<Tag> bits;
  const Vec leading_26_bits = hn::BitCast(Tag{}, hn::Set(bits, ~std::uint64_t{0} << 27U));
  const Vec y_high = hn::And(y, leading_26_bits);
  const Vec z_high = hn::And(z, leading_26_bits);
  const Vec yy = y_high * y_high;
  const Vec zz = z_high * z_high;
  const Vec rest = hn::MulAdd(y - y_high, y + y_high, (z - z_high) * (z + z_high));
  return ((hn::Max(yy, zz) - all(1)) + hn::Min(yy, zz)) + rest;
}

template <Field Kind>
constexpr const auto& fit_of() {
  if constexpr (Kind == Field::height) {
    return derived::height_fit;
  } else if constexpr (Kind == Field::slope) {
    return derived::slope_fit;
  } else {
    return derived::stress_fit;
  }
}

template <Field Kind, bool IsWhole>
struct SeriesKernel {
  static constexpr const auto& fit = fit_of<Kind>();

  SeriesField series;
  double edge = inner_edge(1);
  double far = series.constant + (IsWhole ? series.linear * fit.far : 0);
  double rise = IsWhole ? series.linear * fit.rise : 0;

  HWY_INLINE static Vec fitted_ratio(Vec gap) {
    Vec v = hn::Min(gap, all(derived::largest_gap));
    if constexpr (fit.in_square_root) v = hn::Sqrt(hn::Max(v, all(0)));
    return polynomial<fit.numerator.size()>(fit.numerator.data(), v) /
           polynomial<fit.denominator.size()>(fit.denominator.data(), v);
  }

  [[nodiscard]] HWY_INLINE Vec leading_terms(Vec m) const {
    Vec sum = all(0);
    for (std::size_t i = series.terms.size(); i-- > 0;)
      sum = hn::MulAdd(sum, m, all(series.terms[i]));
    return sum;
  }

  HWY_INLINE Vec operator()(Vec y, Vec z) const {
    const auto [squared, z_outside] = Place{y, z, edge};
    const Vec m = all(1) / squared;
    const Vec inverse = hn::Sqrt(m);
    const Vec decay = Kind == Field::height ? m : m * (Kind == Field::slope ? inverse : m);
    const Vec gap = Kind == Field::stress ? exact_gap(y, z) : squared - all(1);
    const Vec sum = IsWhole ? fitted_ratio(gap) : leading_terms(m);
    const Vec whole = hn::MulAdd(sum, all(series.linear), hn::MulAdd(all(rise), m, all(far)));
    return z_outside * decay * hn::MulAdd(whole, inverse, all(series.off_plane));
  }
};

template <Field Kind>
struct CapKernel {
  static constexpr std::size_t size =
      Kind == Field::height ? derived::cap_height[0].size() : derived::cap_slope[0].size();

  CapField cap;
  double edge = inner_edge(cap.contact_radius);

  HWY_INLINE Vec operator()(Vec y, Vec z) const {
    const auto [squared, z_outside] = Place{y, z, edge};
    // Holding ρ² at 1e200 keeps the product below finite, and changes no value above 1e-100.
    const Vec held = hn::Min(squared, all(1e200));
    const Vec gap = hn::Max(held - all(cap.contact_radius * cap.contact_radius), all(0));
    const Vec root_d = hn::Sqrt(gap + all(cap.softening));
    // One division serves both 1/ρ² and 1/√D.
    const Vec both = all(1) / (held * root_d);
    const Vec m = both * root_d;
    const Vec inverse_root_d = both * held;
    const Vec root_xi = hn::Sqrt(gap) * inverse_root_d;
    const Vec root = Kind == Field::height ? root_xi : hn::Sqrt(root_xi);
    const Vec scaled = polynomial<size>(cap.polynomial.data(), hn::MulAdd(root, all(2), all(-1)));
    const Vec decay = Kind == Field::height ? m : m * hn::Sqrt(m);
    const Vec radial = decay * hn::MulAdd(scaled, inverse_root_d, all(cap.off_plane));
    return z_outside * hn::IfThenZeroElse(squared > held, radial);
  }
};

struct CosineKernel {
  /// Taylor's series of sin(x°) / x, in x². Up to 90° it leaves out less than 3e-16.
  static constexpr auto sine_series = [] {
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

  HWY_INLINE Vec operator()(Vec degrees, Vec factor) const {
    const Vec turns = hn::Round(degrees * all(1.0 / 360));
    const Vec complement = all(90) - hn::Abs(hn::NegMulAdd(turns, all(360), degrees));
    const Vec cosine =
        complement * polynomial<sine_series.size()>(sine_series.data(), complement * complement);
    return nan_unless(hn::Abs(degrees) < all(1e15), factor * cosine);
  }
};

template <Field Kind>
void run_series(const SeriesField& series, const Points& points) {
  if (series.terms.empty()) return run(SeriesKernel<Kind, true>{series}, points);
  run(SeriesKernel<Kind, false>{series}, points);
}

}  // namespace

void series_at(const SeriesField& series, const Points& points) {
  if (series.field == Field::height) return run_series<Field::height>(series, points);
  if (series.field == Field::slope) return run_series<Field::slope>(series, points);
  run_series<Field::stress>(series, points);
}

void cap_at(const CapField& cap, const Points& points) {
  if (cap.field == Field::height) return run(CapKernel<Field::height>{cap}, points);
  run(CapKernel<Field::slope>{cap}, points);
}

void cosine_at(const Points& points) { run(CosineKernel{}, points); }

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace capdip::detail {

HWY_EXPORT(series_at);
HWY_EXPORT(cap_at);
HWY_EXPORT(cosine_at);

void evaluate(const SeriesField& series, const Points& points) {
  HWY_DYNAMIC_DISPATCH(series_at)(series, points);
}

void evaluate(const CapField& cap, const Points& points) {
  HWY_DYNAMIC_DISPATCH(cap_at)(cap, points);
}

void times_cosine_of_degrees(const Points& points) { HWY_DYNAMIC_DISPATCH(cosine_at)(points); }

}  // namespace capdip::detail
#endif
