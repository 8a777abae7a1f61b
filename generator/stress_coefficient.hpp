#pragma once

#include "generator/exact/rational.hpp"

namespace capdip::gen {

/// τ_ν = constant + epsilon · ε. Dörr & Hardt (3.19).
struct StressCoefficient {
  Rational constant;
  Rational epsilon;
};

}  // namespace capdip::gen
