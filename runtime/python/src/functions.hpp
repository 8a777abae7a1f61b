#pragma once

#include <utility>
#include <vector>

#include "runtime/python/src/call.hpp"

namespace capdip::python {

/// They become capdip._core.FUNCTIONS. Each output of eval is one, under the name of its column.
std::vector<std::pair<std::string_view, Function>> functions();

}  // namespace capdip::python
