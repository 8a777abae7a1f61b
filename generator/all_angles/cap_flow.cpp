#include "generator/all_angles/cap_flow.hpp"

#include <Eigen/QR>
#include <cmath>
#include <numbers>

#include "generator/all_angles/ring_layout.hpp"

namespace capdip::gen {

using std::numbers::pi;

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
