#include "generator/all_angles/cap_flow.hpp"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace capdip::gen {
namespace {

using std::numbers::pi;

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
    return 1 / std::hypot(2.5 / arc, 3.5, 1.5 * towards_mirror);
  }

 private:
  double length_;
};

struct Layout {
  std::vector<Circle> rings;
  std::vector<Circle> wall;
};

/// Marches from the pole to the corner. Rings at `density` per depth leave a ripple of
/// exp(-2π density) in the local flow, which fades towards the corner as a power of the distance.
Layout lay_out(double contact_angle, double digits) {
  const Meridian meridian{contact_angle};
  const double fading = std::min(1.0, pi / (2 * contact_angle));
  const auto e_folds_wanted = [&](double arc) {
    return digits * std::numbers::ln10 + fading * std::log(arc / meridian.length());
  };
  Layout layout;
  double arc = meridian.length();
  for (int quarter = 1; e_folds_wanted(arc) > 0 || quarter % 4 != 1; ++quarter) {
    const double density = 1 + std::max(0.0, e_folds_wanted(arc)) / (2 * pi);
    arc -= meridian.ring_depth(arc) / (4 * density);
    if (quarter % 2 == 1) layout.wall.push_back(meridian.at(arc));
    if (quarter % 4 == 2) layout.rings.push_back(meridian.at(arc, meridian.ring_depth(arc)));
  }
  for (const double fraction : {0.9, 0.7, 0.4, 0.0})
    layout.wall.push_back(meridian.at(fraction * arc));
  return layout;
}

}  // namespace

CapFlow::CapFlow(double contact_angle_deg, double digits)
    : contact_radius_(std::sin(contact_angle_deg * pi / 180)) {
  const Layout layout = lay_out(contact_angle_deg * pi / 180, digits);
  rings_ = layout.rings;
  const auto ring_count = std::ssize(rings_);
  const auto wall_count = std::ssize(layout.wall);
  Eigen::MatrixXd influence(3 * wall_count, 3 * ring_count);
  for (Eigen::Index j = 0; j < ring_count; ++j) {
    for (Eigen::Index i = 0; i < wall_count; ++i) {
      influence.block<3, 3>(3 * i, 3 * j) = mirrored_ring_velocity(
          rings_[static_cast<std::size_t>(j)], layout.wall[static_cast<std::size_t>(i)]);
    }
  }
  // The disturbance is e_z on the wall.
  const Eigen::VectorXd no_slip = Eigen::Vector3d{0, 1, -1}.replicate(wall_count, 1);
  const Eigen::HouseholderQR<Eigen::Ref<Eigen::MatrixXd>> factors{influence};
  const Eigen::VectorXd solution = factors.solve(no_slip);
  forces_ = solution.reshaped(3, ring_count);
}

double CapFlow::drag() const {
  // A unit Stokeslet pushes with 8π, and a ring's z-component sums to π (F_ρ - F_ϑ).
  return 8 * pi / 3 * (forces_.row(1) - forces_.row(2)).sum();
}

double CapFlow::stress(double offset) const {
  const Circle target{0, offset, contact_radius_ + offset};
  double sum = 0;
  Eigen::Index column = 0;
  for (const Circle& ring : rings_)
    sum += mirrored_ring_stress(ring, target) * forces_.col(column++);
  return sum;
}

}  // namespace capdip::gen
