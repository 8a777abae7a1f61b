#include "generator/all_angles/cap_flow.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "generator/all_angles/ring.hpp"
#include "generator/all_angles/ring_layout.hpp"
#include "generator/all_angles/shifted_systems.hpp"

namespace capdip::gen {
namespace {

using Eigen::Index;
using Eigen::Matrix3d;
using Eigen::MatrixXd;
using Eigen::RowVector3d;
using Eigen::Vector3d;
using std::numbers::pi;

constexpr std::size_t lower = 0;
constexpr Index radial_index = 1;

/// A fluid's part in the sum of the viscosities.
double weight_of(std::size_t fluid, double share) { return fluid == lower ? 1 - share : share; }

/// Where the surface pressure pushes: the contact line, but for a depth that keeps its distance
/// from the wall above zero.
Circle pressure_ring(double contact_radius) { return {1e-40, 0, contact_radius}; }

/// The velocities on the walls of both caps, per unit force on each ring. A ring drives the flow
/// beside a no-slip plane in its own fluid, and moves the surface, which both fluids follow.
struct Influence {
  Influence(const std::vector<Layout>& caps, const CapProblem& problem, double contact_radius,
            double share) {
    Index rows = 0;
    Index columns = problem.surface == Surface::incompressible ? 1 : 0;
    for (const Layout& cap : caps) {
      rows += 3 * std::ssize(cap.wall);
      columns += 3 * std::ssize(cap.rings);
    }
    at_share.resize(rows, columns);
    if (problem.shares.size() > 1) per_share.setZero(rows, columns);

    const auto for_each_wall = [&caps](const auto& action) {
      Index row = 0;
      for (std::size_t fluid = 0; fluid < caps.size(); ++fluid) {
        for (const Circle& wall : caps[fluid].wall) action(fluid, wall, 3 * row++);
      }
    };
    Index column = 0;
    for (std::size_t fluid = 0; fluid < caps.size(); ++fluid) {
      for (const Circle& ring : caps[fluid].rings) {
        for_each_wall([&](std::size_t wall_fluid, const Circle& wall, Index row) {
          // For one clean fluid the surface's part cancels below.
          const Matrix3d moving = caps.size() == 1 && problem.surface == Surface::clean
                                      ? Matrix3d::Zero()
                                      : surface_ring_velocity(ring, wall, problem.surface);
          Matrix3d velocity = weight_of(fluid, share) * moving;
          if (wall_fluid == fluid) {
            velocity += mirrored_ring_velocity(ring, wall);
            velocity -= problem.surface == Surface::clean
                            ? moving
                            : surface_ring_velocity(ring, wall, Surface::clean);
          }
          at_share.block<3, 3>(row, column) = velocity;
          if (per_share.size() > 0) {
            per_share.block<3, 3>(row, column) = (fluid == lower ? -1 : 1) * moving;
          }
        });
        column += 3;
      }
    }
    if (problem.surface == Surface::clean) return;
    for_each_wall([&](std::size_t /*fluid*/, const Circle& wall, Index row) {
      at_share.block<3, 1>(row, column) =
          surface_ring_velocity(pressure_ring(contact_radius), wall, problem.surface)
              .col(radial_index);
    });
  }

  MatrixXd at_share;
  /// The derivative of that in the share, if the problem has several.
  MatrixXd per_share;
};

}  // namespace

CapFlow::CapFlow(const CapProblem& problem)
    : problem_(problem), contact_radius_(std::sin(problem.angle_deg * pi / 180)) {
  const bool has_upper_fluid = problem.shares != std::vector{0.0};
  const std::vector<Layout> caps =
      lay_out(problem.angle_deg * pi / 180, problem.digits, has_upper_fluid);
  for (const Layout& cap : caps) rings_.push_back(cap.rings);

  const auto [least, most] = std::ranges::minmax(problem.shares);
  const double middle = (least + most) / 2;
  std::vector<double> shifts = problem.shares;
  for (double& shift : shifts) shift -= middle;

  Influence influence{caps, problem, contact_radius_, middle};
  // The disturbance is e_z on the wall.
  const Eigen::VectorXd no_slip = Vector3d{0, 1, -1}.replicate(influence.at_share.rows() / 3, 1);
  // The iteration stops well below the error of the rings.
  const MatrixXd forces = ShiftedSystems{influence.at_share, influence.per_share}.solve(
      no_slip, shifts, std::pow(10, -problem.digits - 3));
  for (const auto& column : forces.colwise()) forces_.emplace_back(column.begin(), column.end());
}

template <class Read>
double CapFlow::weighted_sum(std::size_t share, const Read& read) const {
  const double* force = forces_.at(share).data();
  double sum = 0;
  for (std::size_t fluid = 0; fluid < rings_.size(); ++fluid) {
    for (const Circle& ring : rings_[fluid]) {
      sum += weight_of(fluid, problem_.shares[share]) * read(ring).dot(Vector3d{force});
      force += 3;
    }
  }
  if (problem_.surface == Surface::clean) return sum;
  return sum + read(pressure_ring(contact_radius_))[radial_index] * *force;
}

PerFluid CapFlow::drag() const {
  // A unit Stokeslet pushes with 8π, and a ring's z-component sums to π (F_ρ - F_ϑ).
  const auto along_z = [](const Circle& /*ring*/) { return RowVector3d{0, 1, -1}; };
  PerFluid drag(rings_.size() * forces_.size());
  for (std::size_t i = 0; i < drag.size(); ++i) {
    drag[i] = 8 * pi / 3 * weighted_sum(i % forces_.size(), along_z);
  }
  return drag;
}

PerFluid CapFlow::stress(double offset) const {
  const Circle target{0, offset, contact_radius_ + offset};
  PerFluid stress(rings_.size() * forces_.size());
  std::size_t place = 0;
  for (std::size_t fluid = 0; fluid < rings_.size(); ++fluid) {
    for (const Circle& ring : rings_[fluid]) {
      const auto [axial, radial, azimuthal] = mirrored_ring_stress(ring, target);
      for (std::size_t share = 0; share < forces_.size(); ++share) {
        const double* const force = &forces_[share][place];
        stress[fluid * forces_.size() + share] +=
            axial * force[0] + radial * force[1] + azimuthal * force[2];
      }
      place += 3;
    }
  }
  return stress;
}

std::array<double, 2> CapFlow::surface_velocity(double offset, std::size_t share) const {
  const Circle target{0, offset, contact_radius_ + offset};
  const auto component = [&](Index row) {
    return weighted_sum(share, [&](const Circle& ring) -> RowVector3d {
      return surface_ring_velocity(ring, target, problem_.surface).row(row);
    });
  };
  return {component(radial_index), component(radial_index + 1)};
}

double CapFlow::finest_scale() const {
  return std::min(rings_.front().back().x, rings_.back().back().x);
}

}  // namespace capdip::gen
