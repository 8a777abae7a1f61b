// What the commands about one case share.
#pragma once

#include <functional>

#include "runtime/cli/commands.hpp"
#include "runtime/evaluate/warnings.hpp"

namespace capdip::cli {

/// Checks the flags and hands their case to `write`. The warnings follow, where they are seen.
int run_case(const Arguments& arguments, const cases::Task& task,
             const std::function<void(const cases::Case&, cases::Warnings&)>& write);

void report(const cases::Warnings& warnings);

/// A coordinate that `flag` gave, bare or with a unit.
double in_radii(const char* flag, const cases::Value& length, const cases::Case& given);
Range in_radii(const char* flag, const Range& range, const cases::Case& given);

}  // namespace capdip::cli
