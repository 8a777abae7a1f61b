#pragma once

#include "support/program.hpp"

namespace capdip::gen {

void add_fit_angles(support::Program& program);

}  // namespace capdip::gen
