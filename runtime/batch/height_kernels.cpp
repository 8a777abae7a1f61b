// Highway compiles this file once for each target. On every one, the first-order height is within
// 1e-14 of the whole series, in units of Ca / ρ².
#include "height_kernels.hpp"

#include "targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "height_kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: this one is read again for each target.
#include "height_profiles.hpp"

HWY_BEFORE_NAMESPACE();
namespace capdip::detail::HWY_NAMESPACE {
namespace {

template <class Profile>
struct Planar {
  Profile profile;

  [[nodiscard]] HWY_INLINE bool is_ordinary(const Pack& y, const Pack& z) const {
    return is_ordinary_for(profile, mul_add(y, y, z * z));
  }
  [[nodiscard]] HWY_INLINE Pack ordinary(const Pack& y, const Pack& z) const {
    const Pack squared = mul_add(y, y, z * z);
    return profile.ordinary(z, squared, root(squared));
  }
  [[nodiscard]] HWY_INLINE Pack any(const Pack& y, const Pack& z) const {
    const Pack squared = mul_add(y, y, z * z);
    // 0 · y is NaN for an infinite y.
    return any_height(profile, mul_add(all(0), y, z), squared, root(squared));
  }
};

}  // namespace

void planar_series(const SeriesHeight& height, const Points& at) {
  run(Planar<SeriesOverZ>{SeriesOverZ{height}}, at.out, at.count, at.y, at.z);
}

void planar_cap(const CapProfile& height, const Points& at) {
  run(Planar<CapOverZ>{CapOverZ{height}}, at.out, at.count, at.y, at.z);
}

}  // namespace capdip::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace capdip::detail {

HWY_EXPORT(planar_series);
HWY_EXPORT(planar_cap);

void evaluate_heights(const SeriesHeight& height, const Points& points) {
  HWY_DYNAMIC_DISPATCH(planar_series)(height, points);
}

void evaluate_heights(const CapProfile& height, const Points& points) {
  HWY_DYNAMIC_DISPATCH(planar_cap)(height, points);
}

}  // namespace capdip::detail
#endif
