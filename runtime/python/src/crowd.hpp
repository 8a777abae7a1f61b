#pragma once

#include "runtime/python/src/call.hpp"

namespace capdip::python {

/// What capdip/_mobility.py needs for many particles at once.
void define_crowd(nb::module_& module);

}  // namespace capdip::python
