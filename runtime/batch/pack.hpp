// A few vectors that go through a formula in step. One alone would wait on its own results, and
// together they share each load of a coefficient.
//
// Highway reads this once for each target, so it has no include guard.
#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Vec = hn::Vec<Tag>;

inline constexpr std::size_t vector_lanes = hn::MaxLanes(Tag{});
/// Narrow vectors gain nothing from a larger pack, which is slow to compile.
inline constexpr std::size_t pack_vectors = std::min<std::size_t>(vector_lanes, 4);
inline constexpr std::size_t pack_lanes = pack_vectors * vector_lanes;

struct Pack {
  // GCC would not compile an implicit constructor for the target.
  HWY_INLINE Pack() {}

  Vec part[pack_vectors];
};

// The body of a function that returns `expression` for each part i. A lambda would not be compiled
// for the target.
#define CAPDIP_EACH_PART(expression)                                            \
  Pack result;                                                                  \
  HWY_UNROLL(4)                                                                 \
  for (std::size_t i = 0; i < pack_vectors; ++i) result.part[i] = (expression); \
  return result

HWY_INLINE Pack all(double value) { CAPDIP_EACH_PART(hn::Set(Tag{}, value)); }
HWY_INLINE Pack load(const double* from) {
  CAPDIP_EACH_PART(hn::LoadU(Tag{}, from + i * vector_lanes));
}
HWY_INLINE void store(const Pack& a, double* to) {
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < pack_vectors; ++i)
    hn::StoreU(a.part[i], Tag{}, to + i * vector_lanes);
}

HWY_INLINE Pack operator+(const Pack& a, const Pack& b) { CAPDIP_EACH_PART(a.part[i] + b.part[i]); }
HWY_INLINE Pack operator-(const Pack& a, const Pack& b) { CAPDIP_EACH_PART(a.part[i] - b.part[i]); }
HWY_INLINE Pack operator*(const Pack& a, const Pack& b) { CAPDIP_EACH_PART(a.part[i] * b.part[i]); }
HWY_INLINE Pack operator/(const Pack& a, const Pack& b) { CAPDIP_EACH_PART(a.part[i] / b.part[i]); }

/// a · b + c.
HWY_INLINE Pack mul_add(const Pack& a, const Pack& b, const Pack& c) {
  CAPDIP_EACH_PART(hn::MulAdd(a.part[i], b.part[i], c.part[i]));
}
/// c - a · b.
HWY_INLINE Pack neg_mul_add(const Pack& a, const Pack& b, const Pack& c) {
  CAPDIP_EACH_PART(hn::NegMulAdd(a.part[i], b.part[i], c.part[i]));
}
HWY_INLINE Pack abs(const Pack& a) { CAPDIP_EACH_PART(hn::Abs(a.part[i])); }
HWY_INLINE Pack sqrt(const Pack& a) { CAPDIP_EACH_PART(hn::Sqrt(a.part[i])); }
HWY_INLINE Pack round(const Pack& a) { CAPDIP_EACH_PART(hn::Round(a.part[i])); }

HWY_INLINE Pack if_less(const Pack& a, const Pack& b, const Pack& yes, const Pack& no) {
  CAPDIP_EACH_PART(hn::IfThenElse(a.part[i] < b.part[i], yes.part[i], no.part[i]));
}
/// `value`, but NaN where a < b: the one without a sign, which printf would show.
HWY_INLINE Pack nan_if_less(const Pack& a, const Pack& b, const Pack& value) {
  return if_less(a, b, all(std::numeric_limits<double>::quiet_NaN()), value);
}
HWY_INLINE bool is_all_less(const Pack& a, const Pack& b) {
  auto less = a.part[0] < b.part[0];
  HWY_UNROLL(4)
  for (std::size_t i = 1; i < pack_vectors; ++i) less = hn::And(less, a.part[i] < b.part[i]);
  return hn::AllTrue(Tag{}, less);
}
HWY_INLINE bool is_all_between(const Pack& low, const Pack& a, const Pack& high) {
  auto between = hn::And(low.part[0] < a.part[0], a.part[0] < high.part[0]);
  HWY_UNROLL(4)
  for (std::size_t i = 1; i < pack_vectors; ++i) {
    between = hn::And(between, hn::And(low.part[i] < a.part[i], a.part[i] < high.part[i]));
  }
  return hn::AllTrue(Tag{}, between);
}

// Division and square roots share one slow unit. Where the processor can guess a result, a few
// products refine the guess for less. The arguments below are positive and finite.

/// 1/√a from a guess: the binomial series of guess / √(1 - e), to e³.
HWY_INLINE Pack refined_inverse_root(const Pack& a, const Pack& guess) {
  const Pack e = neg_mul_add(a * guess, guess, all(1));
  return mul_add(guess * e, mul_add(mul_add(e, all(5.0 / 16), all(3.0 / 8)), e, all(0.5)), guess);
}

#if HWY_ARCH_X86 && HWY_MAX_BYTES == 64
// These guesses have 14 bits, so the results are good to an ulp or two.
HWY_INLINE Pack guess_inverse_root(const Pack& a) {
  CAPDIP_EACH_PART(Vec{_mm512_maskz_rsqrt14_pd(0xFF, a.part[i].raw)});
}
HWY_INLINE Pack rough_inverse_root(const Pack& a) {
  return refined_inverse_root(a, guess_inverse_root(a));
}
HWY_INLINE Pack root(const Pack& a) { return a * rough_inverse_root(a); }
HWY_INLINE Pack guess_inverse(const Pack& a) {
  CAPDIP_EACH_PART(Vec{_mm512_maskz_rcp14_pd(0xFF, a.part[i].raw)});
}
HWY_INLINE Pack quotient(const Pack& a, const Pack& b) {
  const Pack guess = guess_inverse(b);
  const Pack e = neg_mul_add(b, guess, all(1));
  const Pack better = mul_add(guess, e, guess);
  return a * mul_add(better, e * e, better);
}
#else
HWY_INLINE Pack root(const Pack& a) { return sqrt(a); }
HWY_INLINE Pack quotient(const Pack& a, const Pack& b) { return a / b; }
#if HWY_TARGET == HWY_AVX2
HWY_INLINE Pack guess_inverse_root(const Pack& a) {
  const hn::Rebind<float, Tag> floats;
  CAPDIP_EACH_PART(
      hn::PromoteTo(Tag{}, hn::ApproximateReciprocalSqrt(hn::DemoteTo(floats, a.part[i]))));
}
/// Good to 1e-13, within the range of a float.
HWY_INLINE Pack rough_inverse_root(const Pack& a) {
  return refined_inverse_root(a, guess_inverse_root(a));
}
#else
HWY_INLINE Pack rough_inverse_root(const Pack& a) { return all(1) / sqrt(a); }
#endif
#endif

#undef CAPDIP_EACH_PART

/// Σ c[i] x^i. Even and odd powers go apart, which halves the chain of dependent operations.
template <std::size_t Size>
HWY_INLINE Pack polynomial(const double* c, const Pack& x) {
  static_assert(Size % 2 == 0);
  const Pack square = x * x;
  Pack even = all(c[Size - 2]);
  Pack odd = all(c[Size - 1]);
  HWY_UNROLL(16)
  for (std::size_t i = Size - 2; i > 0; i -= 2) {
    even = mul_add(even, square, all(c[i - 2]));
    odd = mul_add(odd, square, all(c[i - 1]));
  }
  return mul_add(odd, x, even);
}

/// Kept out of the loop, whose registers it would take.
template <class Kernel, class... Input>
HWY_NOINLINE void run_any_pack(const Kernel& kernel, double* out, const Input*... inputs) {
  store(kernel.any(load(inputs)...), out);
}

template <class Kernel, class... Input>
HWY_NOINLINE void run_whole_packs(const Kernel& kernel, double* out, std::size_t count,
                                  const Input*... inputs) {
  // A pack takes so long that the processor would not look ahead to the next by itself.
  constexpr std::size_t lookahead = 256;
  constexpr std::size_t cache_line = 64 / sizeof(double);
  for (std::size_t i = 0; i < count; i += pack_lanes) {
    if (i + lookahead + pack_lanes <= count) {
      for (std::size_t line = 0; line < pack_lanes; line += cache_line) {
        (hwy::Prefetch(inputs + i + lookahead + line), ...);
        hwy::Prefetch(out + i + lookahead + line);
      }
    }
    if (HWY_LIKELY(kernel.is_ordinary(load(inputs + i)...))) {
      store(kernel.ordinary(load(inputs + i)...), out + i);
    } else {
      run_any_pack(kernel, out + i, (inputs + i)...);
    }
  }
}

/// The last few values, and for the spare lanes one that raises no floating-point flag.
inline std::array<double, pack_lanes> padded(const double* values, std::size_t count) {
  std::array<double, pack_lanes> whole;
  std::fill(std::copy_n(values, count, whole.begin()), whole.end(), 2);
  return whole;
}

/// out[i] = kernel.any(inputs[i]...), by kernel.ordinary where that applies to a whole pack. `out`
/// may be one of the inputs.
template <class Kernel, class... Input>
void run(const Kernel& kernel, double* out, std::size_t count, const Input*... inputs) {
  const std::size_t left = count % pack_lanes;
  const std::size_t whole = count - left;
  run_whole_packs(kernel, out, whole, inputs...);
  if (left == 0) return;
  std::array<double, pack_lanes> last;
  run_whole_packs(kernel, last.data(), pack_lanes, padded(inputs + whole, left).data()...);
  std::copy_n(last.begin(), left, out + whole);
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
