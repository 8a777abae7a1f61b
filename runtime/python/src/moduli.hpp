#pragma once

#include "runtime/python/src/call.hpp"

namespace capdip::python {

/// What capdip/_moduli.py calls.
void define_moduli(nb::module_& module);

}  // namespace capdip::python
