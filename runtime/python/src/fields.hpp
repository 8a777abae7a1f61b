// The vector paths. Each returns whether it has one for the case, and without Highway there are
// none.
#pragma once

#include "runtime/python/src/call.hpp"

namespace capdip::python {

#ifdef CAPDIP_HAS_BATCH

bool polar_heights(const Case& given, const Points& points);
bool polar_slopes(const Case& given, const Points& points);
bool polar_stresses(const Case& given, const Points& points);
/// Of one particle or of a pair.
bool planar_heights(const Case& given, const Points& points);

#else

inline constexpr std::nullptr_t polar_heights{}, polar_slopes{}, polar_stresses{}, planar_heights{};

#endif

}  // namespace capdip::python
