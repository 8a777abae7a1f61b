// The usual misprints, tried on a value that does not agree.
#pragma once

#include <string>
#include <vector>

#include "generator/verify/printed_value.hpp"

namespace capdip::gen {

/// The one small change that makes `printed` agree with every sample, in words. Empty if none is
/// found within the work that a claim may take.
std::string near_miss(const Expression& printed, const std::vector<Sample>& derived);

}  // namespace capdip::gen
