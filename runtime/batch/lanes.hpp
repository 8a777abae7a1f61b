// What the kernels share. Highway reads this once for each target, so it has no include guard.
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <limits>

#include "kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Vec = hn::Vec<Tag>;

HWY_INLINE Vec all(double value) { return hn::Set(Tag{}, value); }

HWY_INLINE Vec nan_unless(hn::Mask<Tag> holds, Vec value) {
  return hn::IfThenElse(holds, value, all(std::numeric_limits<double>::quiet_NaN()));
}

/// Σ c[2i] x^i for i < Count.
template <std::size_t Count>
HWY_INLINE Vec every_second_term(const double* c, Vec x) {
  if constexpr (Count == 1) {
    return all(*c);
  } else {
    return hn::MulAdd(every_second_term<Count - 1>(c + 2, x), x, all(*c));
  }
}

/// Even and odd powers go apart, which halves the chain of dependent operations.
template <std::size_t Size>
HWY_INLINE Vec polynomial(const double* c, Vec x) {
  return hn::MulAdd(every_second_term<Size / 2>(c + 1, x * x), x,
                    every_second_term<(Size + 1) / 2>(c, x * x));
}

template <class Kernel>
HWY_NOINLINE void run_whole_vectors(const Kernel kernel, const Points points) {
  const Tag tag;
  for (std::size_t i = 0; i < points.count; i += hn::Lanes(tag)) {
    hn::StoreU(kernel(hn::LoadU(tag, points.y + i), hn::LoadU(tag, points.z + i)), tag,
               points.out + i);
  }
}

/// out = kernel(y, z). The last few points take the same code, and so round alike.
template <class Kernel>
void run(const Kernel& kernel, const Points& points) {
  const std::size_t left = points.count % hn::Lanes(Tag{});
  const std::size_t whole = points.count - left;
  run_whole_vectors(kernel, {points.y, points.z, points.out, whole});
  if (left == 0) return;
  std::array<double, hn::MaxLanes(Tag{})> y{};
  std::array<double, hn::MaxLanes(Tag{})> z{};
  std::copy_n(points.y + whole, left, y.begin());
  std::copy_n(points.z + whole, left, z.begin());
  run_whole_vectors(kernel, {y.data(), z.data(), z.data(), left});
  std::copy_n(z.begin(), left, points.out + whole);
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
