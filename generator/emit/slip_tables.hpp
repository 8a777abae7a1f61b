#pragma once

#include "generator/emit/template.hpp"

namespace capdip::gen {

/// Derives what the template slip.hpp holds.
Slots slip_slots();

}  // namespace capdip::gen
