// Papers normalise their drag in several ways, and measure the angle through either fluid.
#pragma once

#include <string>
#include <vector>

namespace capdip::cli {

struct Convention {
  /// A printed value times this factor is capdip's quantity.
  double factor = 1;
  /// The printed values are also divided by 1 + λ.
  bool is_per_total_viscosity = false;
  bool is_angle_through_upper = false;
};

struct Alternative {
  Convention convention;
  /// These words complete "every row would match if", and name the flags.
  std::string advice;
};

/// Returns the usual changes to a convention, the simplest first. Only a drag has usual factors.
std::vector<Alternative> alternatives_to(const Convention& stated, bool is_drag);

}  // namespace capdip::cli
