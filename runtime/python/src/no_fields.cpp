#include "runtime/python/src/fields.hpp"

namespace capdip::python {

bool polar_heights(const Case& /*given*/, const Points& /*points*/) { return false; }
bool polar_slopes(const Case& /*given*/, const Points& /*points*/) { return false; }
bool polar_stresses(const Case& /*given*/, const Points& /*points*/) { return false; }
bool planar_heights(const Case& /*given*/, const Points& /*points*/) { return false; }

}  // namespace capdip::python
