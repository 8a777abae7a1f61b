// The vector paths. Each returns whether it has one for the case, which without Highway none has.
#pragma once

#include "runtime/python/src/call.hpp"

namespace capdip::python {

bool polar_heights(const Case& given, const Points& points);
bool polar_slopes(const Case& given, const Points& points);
bool polar_stresses(const Case& given, const Points& points);
/// Of one particle or of a pair.
bool planar_heights(const Case& given, const Points& points);

}  // namespace capdip::python
