// Where the rings of Stokeslets lie in a cap, and where its wall is held to no-slip.
#pragma once

#include <vector>

#include "generator/all_angles/circle.hpp"

namespace capdip::gen {

/// Both run from the pole to the contact line, with about two wall circles to a ring.
struct Layout {
  std::vector<Circle> rings;
  std::vector<Circle> wall;
};

/// For a velocity error of about 10^-digits. The angle is in radians.
Layout lay_out(double contact_angle, double digits);

}  // namespace capdip::gen
