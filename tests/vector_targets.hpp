#pragma once

// The order matters: this chooses Highway's targets.
#include "runtime/batch/targets.hpp"

// Then Highway itself.
#include <doctest/doctest.h>
#include <hwy/targets.h>

#include <string>

namespace testing {

/// Runs `check` with each vector target of this processor in turn.
template <class Check>
void on_every_target(const Check& check) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    const std::string name = hwy::TargetName(target);
    CAPTURE(name);
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace testing
