// Each point has its own polynomial. Gathering those would cost a kernel what vectors gain, so the
// lanes hold one point's coefficients. The other passes are plain loops, which the compiler
// vectorises for each target.
#include "slip_batch.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "slip_profile.hpp"
#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "slip_batch.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

using Limits = std::numeric_limits<double>;

constexpr std::size_t block_size = 128;
/// A polynomial is summed as this many interleaved Horner chains.
constexpr std::size_t chains = 4;

/// The value at a point is plain + factor · polynomial(variable), in its octave.
struct Block {
  std::size_t count;
  std::array<double, block_size> plain;
  std::array<double, block_size> factor;
  /// u = 1 - m, until it is split into its octave and its place there.
  std::array<double, block_size> variable;
  std::array<std::uint64_t, block_size> octave;
};

void locate(const SlipField& field, const double* y, const double* z, Block& block) {
  const double least = 1 - 2 * rounding_allowance<double>();
  const auto [kind, constant, linear, off_plane, is_whole] = field;
  for (std::size_t i = 0; i < block.count; ++i) {
    const double squared = y[i] * y[i] + z[i] * z[i];
    const double m = 1 / (squared >= least ? squared : 1);
    const double inverse = std::sqrt(m);
    const double decay = (kind == Field::height ? 1 : kind == Field::slope ? inverse : m) * m;
    // 0 · y is NaN for an infinite y.
    const double scale = squared >= least ? (z[i] + 0 * y[i]) * decay : Limits::quiet_NaN();
    block.plain[i] = scale * (constant * inverse + off_plane);
    block.factor[i] = scale * linear * inverse;
    block.variable[i] = 1 - m;
  }
}

/// The stress goes with the logarithm of u, so nothing may be rounded before y² + z² - 1 cancels.
void refine_for_stress(bool is_whole, const double* y, const double* z, Block& block) {
  for (std::size_t i = 0; i < block.count; ++i) {
    const double yy = y[i] * y[i];
    const double zz = z[i] * z[i];
    if (!(yy + zz < 2)) continue;
    const double lost = std::fma(y[i], y[i], -yy) + std::fma(z[i], z[i], -zz);
    block.variable[i] = ((std::max(yy, zz) - 1) + std::min(yy, zz) + lost) / (yy + zz);
    // Below this ρ rounds to 1, where the whole series diverges.
    if (is_whole && block.variable[i] < Limits::epsilon()) block.plain[i] = Limits::quiet_NaN();
  }
}

/// The exponent of u is its octave, and the mantissa is its place there. Returns the set of
/// octaves.
std::uint64_t split_octaves(Block& block) {
  constexpr unsigned mantissa_bits = Limits::digits - 1;
  constexpr auto half = std::bit_cast<std::uint64_t>(0.5);
  constexpr double smallest = Limits::epsilon() / 4;
  constexpr double largest = 1 - Limits::epsilon() / 2;
  std::uint64_t octaves = 0;
  for (std::size_t i = 0; i < block.count; ++i) {
    const double u = block.variable[i] > smallest ? block.variable[i] : smallest;
    const auto bits = std::bit_cast<std::uint64_t>(u < largest ? u : largest);
    const std::uint64_t octave = (half >> mantissa_bits) - (bits >> mantissa_bits);
    block.octave[i] = octave;
    block.variable[i] = 4 * std::bit_cast<double>(bits + (octave << mantissa_bits)) - 3;
    octaves |= std::uint64_t{1} << octave;
  }
  return octaves;
}

/// Sums every fourth coefficient, from each of the first four.
HWY_INLINE void sum_chains(const SlipProfile::Polynomial& c, double x, double* sums) {
  const double fourth = (x * x) * (x * x);
#if HWY_HAVE_FLOAT64
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::CappedTag<double, chains> tag;
  for (std::size_t chain = 0; chain < chains; chain += hn::Lanes(tag)) {
    auto sum = hn::LoadU(tag, &c[c.size() - chains + chain]);
    for (std::size_t power = c.size() - chains; power > 0; power -= chains) {
      sum = hn::MulAdd(sum, hn::Set(tag, fourth), hn::LoadU(tag, &c[power - chains + chain]));
    }
    hn::StoreU(sum, tag, sums + chain);
  }
#else
  std::fill_n(sums, chains, 0.0);
  for (std::size_t i = c.size(); i-- > 0;) sums[i % chains] = sums[i % chains] * fourth + c[i];
#endif
}

void sum_polynomials(const SlipProfile& profile, const Block& block, double* out) {
  std::array<double, chains * block_size> sums;
  for (std::size_t i = 0; i < block.count; ++i) {
    sum_chains(profile.polynomial(static_cast<std::size_t>(block.octave[i])), block.variable[i],
               &sums[chains * i]);
  }
  for (std::size_t i = 0; i < block.count; ++i) {
    const double x = block.variable[i];
    const double* const sum = &sums[chains * i];
    out[i] = block.plain[i] + block.factor[i] * (sum[0] + x * (sum[1] + x * (sum[2] + x * sum[3])));
  }
}

}  // namespace

void run_with_slip(const SlipField& field, SlipProfile& profile, const Points& points) {
  Block block;
  for (std::size_t start = 0; start < points.count; start += block_size) {
    block.count = std::min(block_size, points.count - start);
    locate(field, points.y + start, points.z + start, block);
    if (field.kind == Field::stress) {
      refine_for_stress(field.is_whole, points.y + start, points.z + start, block);
    }
    profile.prepare(split_octaves(block));
    sum_polynomials(profile, block, points.out + start);
  }
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace capdip::detail {

HWY_EXPORT(run_with_slip);

void evaluate_with_slip(const FirstOrder<double>& model, Field field, const Points& points) {
  const double slip = model.particle().slip;
  const double scale = field == Field::stress ? 1 : model.capillary_number();
  const double off_plane = field == Field::stress ? 0 : model.off_plane_amplitude();
  const SlipField numbers{field, scale * stokes_part(field, slip),
                          scale * model.contact_angle().cos(),
                          field == Field::slope ? -off_plane : off_plane, model.terms() == 0};
  HWY_DYNAMIC_DISPATCH(run_with_slip)(numbers, SlipProfile::of(field, slip, model.terms()), points);
}

}  // namespace capdip::detail
#endif
