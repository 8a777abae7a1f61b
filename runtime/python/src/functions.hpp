#pragma once

#include <utility>
#include <vector>

#include "runtime/python/src/call.hpp"

namespace capdip::python {

/// They become capdip._core.FUNCTIONS.
std::vector<std::pair<const char*, Function>> functions();

}  // namespace capdip::python
