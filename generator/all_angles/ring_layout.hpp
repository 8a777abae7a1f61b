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

/// The lower fluid's cap and, if wanted, the upper fluid's, mirrored. They are laid out for a
/// velocity error of about 10^-digits. The angle is in radians.
std::vector<Layout> lay_out(double contact_angle, double digits, bool has_upper_fluid);

}  // namespace capdip::gen
