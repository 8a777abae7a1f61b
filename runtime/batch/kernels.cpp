// Highway compiles this file once for each target. On every one, slope and stress are
// within 1e-14 of the whole series, in units of their leading power of ρ.
#include "kernels.hpp"

#include <algorithm>
#include <array>
#include <capdip/derived/all_angles.hpp>
#include <capdip/derived/fast_path.hpp>
#include <cstdint>
#include <limits>

#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Vec = hn::Vec<Tag>;

HWY_INLINE Vec all(double value) { return hn::Set(Tag{}, value); }

/// Σ c[i · Stride] x^i for i < Count.
template <std::size_t Count, std::size_t Stride>
HWY_INLINE Vec horner(const double* c, Vec x) {
  if constexpr (Count == 1) {
    return all(*c);
  } else {
    return hn::MulAdd(horner<Count - 1, Stride>(c + Stride, x), x, all(*c));
  }
}

/// Even and odd powers apart, which halves the chain of dependent operations.
template <std::size_t Size>
HWY_INLINE Vec polynomial(const double* c, Vec x) {
  const Vec square = hn::Mul(x, x);
  return hn::MulAdd(horner<Size / 2, 2>(c + 1, square), x, horner<(Size + 1) / 2, 2>(c, square));
}

/// y² + z² - 1 with no rounding before the cancellation. The stress has a logarithmic slope at
/// the contact line, which would magnify one rounding of ρ² some 200 times.
HWY_INLINE Vec exact_gap(Vec y, Vec z) {
  const hn::RebindToUnsigned<Tag> bits;
  const Vec leading_26_bits = hn::BitCast(Tag{}, hn::Set(bits, ~std::uint64_t{0} << 27U));
  const Vec y_high = hn::And(y, leading_26_bits);
  const Vec z_high = hn::And(z, leading_26_bits);
  const Vec yy = hn::Mul(y_high, y_high);
  const Vec zz = hn::Mul(z_high, z_high);
  const Vec rest = hn::MulAdd(hn::Sub(y, y_high), hn::Add(y, y_high),
                              hn::Mul(hn::Sub(z, z_high), hn::Add(z, z_high)));
  return hn::Add(hn::Add(hn::Sub(hn::Max(yy, zz), all(1)), hn::Min(yy, zz)), rest);
}

/// z outside the contact line. NaN inside it, and for an infinite y.
HWY_INLINE Vec z_outside(Vec y, Vec z, Vec squared, double edge) {
  return hn::IfThenElse(hn::Ge(squared, all(edge)), hn::Add(z, hn::Sub(y, y)),
                        all(std::numeric_limits<double>::quiet_NaN()));
}

template <Field Kind>
constexpr const auto& fit_of() {
  if constexpr (Kind == Field::slope) {
    return derived::slope_fit;
  } else {
    return derived::stress_fit;
  }
}

template <Field Kind, bool IsWhole>
struct SeriesKernel {
  static constexpr const auto& fit = fit_of<Kind>();

  SeriesProfile profile;
  double edge = inner_edge(1);
  double far = profile.constant + (IsWhole ? profile.linear * fit.far : 0);
  double rise = IsWhole ? profile.linear * fit.rise : 0;

  HWY_INLINE static Vec fitted_ratio(Vec y, Vec z, Vec squared) {
    Vec v = Kind == Field::stress ? exact_gap(y, z) : hn::Sub(squared, all(1));
    v = hn::Min(v, all(derived::largest_gap));
    if constexpr (fit.in_square_root) v = hn::Sqrt(hn::Max(v, all(0)));
    return hn::Div(polynomial<fit.numerator.size()>(fit.numerator.data(), v),
                   polynomial<fit.denominator.size()>(fit.denominator.data(), v));
  }

  [[nodiscard]] HWY_INLINE Vec leading_terms(Vec m) const {
    Vec sum = all(0);
    for (std::size_t i = profile.terms.size(); i-- > 0;) {
      sum = hn::MulAdd(sum, m, all(profile.terms[i]));
    }
    return sum;
  }

  HWY_INLINE Vec operator()(Vec y, Vec z) const {
    const Vec squared = hn::MulAdd(y, y, hn::Mul(z, z));
    const Vec m = hn::Div(all(1), squared);
    const Vec inverse = hn::Sqrt(m);
    const Vec decay = Kind == Field::height ? m : hn::Mul(m, Kind == Field::slope ? inverse : m);
    const Vec scale = hn::Mul(z_outside(y, z, squared, edge), decay);
    const Vec plain =
        hn::MulAdd(hn::MulAdd(all(rise), m, all(far)), inverse, all(profile.off_plane));
    // The series takes longest, so only one operation waits for it.
    const Vec series = IsWhole ? fitted_ratio(y, z, squared) : leading_terms(m);
    return hn::MulAdd(series, hn::Mul(hn::Mul(scale, all(profile.linear)), inverse),
                      hn::Mul(scale, plain));
  }
};

struct CapSlopeKernel {
  static constexpr std::size_t size = derived::cap_slope[0].size();

  CapProfile profile;
  double edge = inner_edge(profile.contact_radius);

  HWY_INLINE Vec operator()(Vec y, Vec z) const {
    const Vec squared = hn::MulAdd(y, y, hn::Mul(z, z));
    // Holding ρ² at 1e200 keeps the product below finite, and changes no slope above 1e-200.
    const Vec held = hn::Min(squared, all(1e200));
    const Vec gap =
        hn::Max(hn::Sub(held, all(profile.contact_radius * profile.contact_radius)), all(0));
    const Vec root_d = hn::Sqrt(hn::Add(gap, all(profile.softening)));
    // One division serves both 1/ρ² and 1/√D.
    const Vec both = hn::Div(all(1), hn::Mul(held, root_d));
    const Vec m = hn::Mul(both, root_d);
    const Vec inverse_root_d = hn::Mul(both, held);
    const Vec root = hn::Sqrt(hn::Mul(hn::Sqrt(gap), inverse_root_d));
    const Vec scaled =
        polynomial<size>(profile.polynomial.data(), hn::MulAdd(root, all(2), all(-1)));
    const Vec decay = hn::Mul(m, hn::Sqrt(m));
    const Vec radial = hn::Mul(decay, hn::MulAdd(scaled, inverse_root_d, all(profile.off_plane)));
    return hn::Mul(z_outside(y, z, squared, edge),
                   hn::IfThenZeroElse(hn::Gt(squared, held), radial));
  }
};

template <class Kernel>
HWY_NOINLINE void run_whole_vectors(const Kernel kernel, const Points points) {
  const Tag tag;
  for (std::size_t i = 0; i < points.count; i += hn::Lanes(tag)) {
    hn::StoreU(kernel(hn::LoadU(tag, points.y + i), hn::LoadU(tag, points.z + i)), tag,
               points.out + i);
  }
}

template <class Kernel>
void run(const Kernel& kernel, const Points& points) {
  const std::size_t left = points.count % hn::Lanes(Tag{});
  const std::size_t whole = points.count - left;
  run_whole_vectors(kernel, {points.y, points.z, points.out, whole});
  if (left == 0) return;
  std::array<double, hn::MaxLanes(Tag{})> y{};
  std::array<double, hn::MaxLanes(Tag{})> z{};
  // Spare lanes get a harmless point, so that they raise no floating-point flag.
  z.fill(2);
  std::copy_n(points.y + whole, left, y.begin());
  std::copy_n(points.z + whole, left, z.begin());
  run_whole_vectors(kernel, {y.data(), z.data(), z.data(), left});
  std::copy_n(z.begin(), left, points.out + whole);
}

template <Field Kind>
void run_series(const SeriesProfile& profile, const Points& points) {
  if (profile.terms.empty()) return run(SeriesKernel<Kind, true>{profile}, points);
  run(SeriesKernel<Kind, false>{profile}, points);
}

}  // namespace

void evaluate_series(const SeriesProfile& profile, const Points& points) {
  switch (profile.field) {
    case Field::height:
      return run(SeriesKernel<Field::height, false>{profile}, points);
    case Field::slope:
      return run_series<Field::slope>(profile, points);
    case Field::stress:
      return run_series<Field::stress>(profile, points);
  }
}

void cap_slopes(const CapProfile& profile, const Points& points) {
  run(CapSlopeKernel{profile}, points);
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace capdip::detail {

HWY_EXPORT(evaluate_series);
HWY_EXPORT(cap_slopes);

void evaluate(const SeriesProfile& profile, const Points& points) {
  HWY_DYNAMIC_DISPATCH(evaluate_series)(profile, points);
}

void evaluate_slopes(const CapProfile& profile, const Points& points) {
  HWY_DYNAMIC_DISPATCH(cap_slopes)(profile, points);
}

}  // namespace capdip::detail
#endif
