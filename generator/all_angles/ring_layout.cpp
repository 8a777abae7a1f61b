#include "generator/all_angles/ring_layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace capdip::gen {
namespace {

using std::numbers::pi;

// Deep rings give a smooth flow on the wall, but cannot imitate a singularity that lies nearer to
// the wall than they do. The flow, continued into the body, has three. A ring's depth stays below
// the distance to each by these factors.
constexpr double corner_clearance = 2.5;
constexpr double centre_clearance = 3.5;
constexpr double mirror_clearance = 1.5;

// Rings alone would leave the wall beyond the last one free. These fractions of its arc hold it.
constexpr std::array closing_wall{0.9, 0.7, 0.4, 0.0};

/// The wetted meridian. A place on it is its arc length from the contact line.
class Meridian {
 public:
  explicit Meridian(double contact_angle) : length_(pi - contact_angle) {}

  [[nodiscard]] double length() const { return length_; }

  [[nodiscard]] Circle at(double arc, double depth = 0) const {
    const double polar = length_ - arc;
    const double chord = 2 * std::sin(arc / 2);
    return {chord * std::sin(length_ - arc / 2) - depth * std::cos(polar),
            -chord * std::cos(length_ - arc / 2) - depth * std::sin(polar),
            (1 - depth) * std::sin(polar)};
  }

  /// How deep a ring lies: clear of the corner, of the centre and, in a thin lens, of x = 0.
  [[nodiscard]] double ring_depth(double arc) const {
    const double towards_mirror = std::max(0.0, std::cos(length_ - arc)) / at(arc).x;
    return 1 /
           std::hypot(corner_clearance / arc, centre_clearance, mirror_clearance * towards_mirror);
  }

 private:
  double length_;
};

// Rings at `density` per depth leave a ripple of exp(-2π density) in the local flow. That flow
// fades towards the corner as a power of the distance, so the rings thin out, and end where it is
// below the error wanted.
Layout lay_out_cap(double contact_angle, double digits, double widest_angle) {
  const Meridian meridian{contact_angle};
  // The exponent of shear along the edge of a wedge, which is the last flow to fade.
  const double fading = std::min(1.0, pi / (2 * widest_angle));
  const auto e_folds_wanted = [&](double arc) {
    return digits * std::numbers::ln10 + fading * std::log(arc / (pi - widest_angle));
  };
  Layout layout;
  double arc = meridian.length();
  const auto step_a_quarter = [&] {
    const double density = 1 + std::max(0.0, e_folds_wanted(arc)) / (2 * pi);
    arc -= meridian.ring_depth(arc) / (4 * density);
    return arc;
  };
  // Each ring lies in the middle of its stretch of the meridian, between two wall circles.
  while (e_folds_wanted(arc) > 0) {
    layout.wall.push_back(meridian.at(step_a_quarter()));
    const double middle = step_a_quarter();
    layout.rings.push_back(meridian.at(middle, meridian.ring_depth(middle)));
    layout.wall.push_back(meridian.at(step_a_quarter()));
    step_a_quarter();
  }
  for (const double fraction : closing_wall) layout.wall.push_back(meridian.at(fraction * arc));
  return layout;
}

}  // namespace

std::vector<Layout> lay_out(double contact_angle, double digits, bool has_upper_fluid) {
  if (!has_upper_fluid) return {lay_out_cap(contact_angle, digits, contact_angle)};
  // The fluids share the surface, so the wider wedge sets the pace of both.
  const double widest_angle = std::max(contact_angle, pi - contact_angle);
  return {lay_out_cap(contact_angle, digits, widest_angle),
          lay_out_cap(pi - contact_angle, digits, widest_angle)};
}

}  // namespace capdip::gen
