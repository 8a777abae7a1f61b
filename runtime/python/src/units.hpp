#pragma once

#include "runtime/python/src/call.hpp"

namespace capdip::python {

/// What capdip/_values.py needs to convert a quantity.
void define_units(nb::module_& module);

}  // namespace capdip::python
