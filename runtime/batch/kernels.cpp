// Highway compiles this file once for each target. On every one, a first-order field is within
// 1e-14 of the whole series, in units of its leading power of ρ.
#include "kernels.hpp"

#include <array>
#include <capdip/derived/fast_path.hpp>
#include <capdip/derived/outer_fit.hpp>
#include <cstdint>
#include <limits>
#include <numbers>

#include "slip_series.hpp"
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

// Each of these four gives F(m)/m, from m and from the gap ρ² - 1.

template <const auto& Fit>
struct WholeSeries {
  HWY_INLINE Vec operator()(Vec m, Vec gap) const {
    Vec v = hn::Min(gap, all(derived::largest_gap));
    if constexpr (Fit.in_square_root) v = hn::Sqrt(hn::Max(v, all(0)));
    return polynomial<Fit.numerator.size()>(Fit.numerator.data(), v) /
               polynomial<Fit.denominator.size()>(Fit.denominator.data(), v) +
           hn::MulAdd(all(Fit.rise), m, all(Fit.far));
  }
};

/// A point takes the shorter fit wherever that holds, so its value does not depend on its
/// neighbours.
struct WholeHeight {
  HWY_INLINE Vec operator()(Vec m, Vec gap) const {
    const auto is_clear = gap >= all(derived::least_outer_gap);
    const Vec outer = WholeSeries<derived::outer_height_fit>{}(m, gap);
    if (HWY_LIKELY(hn::AllTrue(Tag{}, is_clear))) return outer;
    return hn::IfThenElse(is_clear, outer, WholeSeries<derived::height_fit>{}(m, gap));
  }
};

struct LeadingTerms {
  std::span<const double> terms;

  HWY_INLINE Vec operator()(Vec m, Vec /*gap*/) const {
    Vec sum = all(0);
    for (std::size_t i = terms.size(); i-- > 0;) sum = hn::MulAdd(sum, m, all(terms[i]));
    return sum;
  }
};

struct SeriesWithSlip {
  static constexpr double epsilon = std::numeric_limits<double>::epsilon();

  SlipFits* fits;
  /// The stress has no value where ρ rounds to 1.
  bool diverges;
  SlipFits::Polynomial first = fits->octave(0);

  HWY_INLINE static Vec in_octave(const SlipFits::Polynomial& fit, Vec r) {
    return polynomial<SlipFits::Polynomial{}.size()>(fit.data(), hn::MulAdd(r, all(4), all(-3)));
  }

  HWY_INLINE Vec operator()(Vec m, Vec gap) const {
    const Vec u = hn::IfThenElse(m > all(0.5), gap * m, all(1) - m);
    Vec r = hn::Sqrt(hn::Sqrt(hn::Sqrt(hn::Max(u, all(epsilon / 4)))));
    Vec sum = in_octave(first, r);
    for (std::size_t i = 1; i < SlipFits::octaves && !hn::AllFalse(Tag{}, r < all(0.5)); ++i) {
      const auto is_nearer = r < all(0.5);
      r = hn::IfThenElse(is_nearer, r + r, r);
      sum = hn::IfThenElse(is_nearer, in_octave(fits->octave(i), r), sum);
    }
    return diverges ? nan_unless(u >= all(epsilon), sum) : sum;
  }
};

template <Field Kind, class Sum>
struct SeriesKernel {
  SeriesField series;
  Sum sum;
  double edge = inner_edge(1);

  HWY_INLINE Vec operator()(Vec y, Vec z) const {
    const auto [squared, z_outside] = Place{y, z, edge};
    const Vec m = all(1) / squared;
    const Vec inverse = hn::Sqrt(m);
    const Vec decay = Kind == Field::height ? m : m * (Kind == Field::slope ? inverse : m);
    const Vec gap = Kind == Field::stress ? exact_gap(y, z) : squared - all(1);
    const Vec whole = hn::MulAdd(sum(m, gap), all(series.linear), all(series.constant));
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

template <Field Kind, class Whole>
void run_series(const SeriesField& series, const Points& points) {
  const auto run_with = [&]<class Sum>(const Sum& sum) {
    run(SeriesKernel<Kind, Sum>{series, sum}, points);
  };
  if (!series.terms.empty()) return run_with(LeadingTerms{series.terms});
  if (series.slip > 0)
    return run_with(SeriesWithSlip{&SlipFits::of({Kind, series.slip}), Kind == Field::stress});
  run_with(Whole{});
}

}  // namespace

void series_at(const SeriesField& series, const Points& points) {
  if (series.field == Field::height) return run_series<Field::height, WholeHeight>(series, points);
  if (series.field == Field::slope)
    return run_series<Field::slope, WholeSeries<derived::slope_fit>>(series, points);
  run_series<Field::stress, WholeSeries<derived::stress_fit>>(series, points);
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
