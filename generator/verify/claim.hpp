// The judgement of one claim, be it a number or a general formula.
#pragma once

#include <string>

#include "generator/verify/quantities.hpp"

namespace capdip::gen {

struct Verdict {
  bool agrees;
  std::string derived;
  /// What is near a mismatch, or what a match rests on. It may be empty.
  std::string remark;
};

/// Throws UnreadableValue for a fault of `printed`, and std::invalid_argument for one of the case.
Verdict judge_claim(const Expression& printed, const Quantity& quantity, const ClaimedCase& at);

/// Only whether it agrees, which is much quicker to find for a claim that does not.
bool holds(const Expression& printed, const Quantity& quantity, const ClaimedCase& at);

}  // namespace capdip::gen
