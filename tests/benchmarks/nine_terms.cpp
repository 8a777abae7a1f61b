// Highway compiles this file once for each target.
#include "nine_terms.hpp"

#include "runtime/batch/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tests/benchmarks/nine_terms.cpp"
#include <hwy/foreach_target.h>
// The order matters: these are read again for each target.
#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peer::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Vec = hn::Vec<Tag>;

HWY_INLINE Vec all(double value) { return hn::Set(Tag{}, value); }

/// The binomial series of guess / √(1 - e), to e³.
HWY_INLINE Vec estimated_inverse_root(Vec a) {
#if HWY_ARCH_X86 && HWY_MAX_BYTES == 64
  const Vec guess{_mm512_maskz_rsqrt14_pd(0xFF, a.raw)};
#else
  const hn::Rebind<float, Tag> floats;
  const Vec guess = hn::PromoteTo(Tag{}, hn::ApproximateReciprocalSqrt(hn::DemoteTo(floats, a)));
#endif
  const Vec e = hn::NegMulAdd(a * guess, guess, all(1));
  const Vec series = hn::MulAdd(hn::MulAdd(e, all(5.0 / 16), all(3.0 / 8)), e, all(0.5));
  return hn::MulAdd(guess * e, series, guess);
}

template <bool EstimatesRoot>
void loop(const NineTerms terms, const double* y, const double* z, double* out, std::size_t count) {
  constexpr std::size_t lookahead = 256;
  const Tag tag;
  for (std::size_t i = 0; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
    if (i + lookahead < count) {
      hwy::Prefetch(y + i + lookahead);
      hwy::Prefetch(z + i + lookahead);
      hwy::Prefetch(out + i + lookahead);
    }
    const Vec across = hn::LoadU(tag, y + i);
    const Vec along = hn::LoadU(tag, z + i);
    const Vec squared = hn::MulAdd(across, across, along * along);
    const Vec inverse =
        EstimatesRoot ? estimated_inverse_root(squared) : all(1) / hn::Sqrt(squared);
    const Vec m = inverse * inverse;
    Vec sum = all(terms.back());
    for (std::size_t nu = terms.size() - 1; nu-- > 0;) sum = hn::MulAdd(sum, m, all(terms[nu]));
    hn::StoreU(sum * (m * inverse * along), tag, out + i);
  }
}

void either_loop(const NineTerms& terms, bool estimates_root, const double* y, const double* z,
                 double* out, std::size_t count) {
  (estimates_root ? loop<true> : loop<false>)(terms, y, z, out, count);
}

}  // namespace peer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peer {
HWY_EXPORT(either_loop);
}

void nine_terms(const NineTerms& terms, bool estimates_root, const double* y, const double* z,
                double* out, std::size_t count) {
  using namespace peer;
  HWY_DYNAMIC_DISPATCH(either_loop)(terms, estimates_root, y, z, out, count);
}
#endif
