#include "generator/all_angles/angle_fit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>
#include <numbers>
#include <optional>
#include <stdexcept>
#include <thread>

#include "generator/all_angles/meniscus.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using std::numbers::pi;

constexpr Index angle_terms = 16;
constexpr Index height_terms = 20;
constexpr Index slope_terms = 32;
constexpr Index scalar_count = 5;
// Extrema of T_16, where an interpolant's error peaks; 0 and 16 are the ends of the piece.
constexpr std::array checked_extrema{0, 1, 5, 8, 11, 15, 16};

// The pieces shrink towards 0° and 180°, where the solution is singular.
constexpr std::array<PiecePlan, 6> plans{{{5, 12, 12, 2e-8},
                                          {12, 30, 12, 2e-8},
                                          {30, 70, 12, 2e-8},
                                          {70, 120, 12, 2e-8},
                                          {120, 150, 11, 2e-8},
                                          {150, 170, 10, 1e-6}}};

double node(Index i, Index count) {
  return std::cos(pi * (static_cast<double>(i) + 0.5) / static_cast<double>(count));
}

VectorXd basis_at(double x, Index count) {
  return (VectorXd::LinSpaced(count, 0, static_cast<double>(count - 1)) * std::acos(x))
      .array()
      .cos();
}

/// Takes values at the nodes to coefficients.
MatrixXd interpolation(Index count) {
  MatrixXd matrix(count, count);
  for (Index i = 0; i < count; ++i) matrix.col(i) = basis_at(node(i, count), count);
  matrix.row(0) /= 2;
  return matrix * 2 / static_cast<double>(count);
}

struct Solution {
  double angle_deg;
  Meniscus meniscus;

  [[nodiscard]] VectorXd scalars() const {
    const double b = meniscus.flow().contact_radius();
    return Eigen::Vector<double, scalar_count>{meniscus.flow().drag(), meniscus.torque(),
                                               meniscus.trim_angle(), meniscus.torque() / (b * b),
                                               meniscus.far_field()};
  }

  /// The tabulated forms of height and slope at ξ.
  [[nodiscard]] Eigen::Vector2d profile(double xi) const {
    const double b = meniscus.flow().contact_radius();
    const double softened = std::pow(std::cos(angle_deg * pi / 360), 2) / (1 - xi);
    const double rho = std::sqrt(b * b + xi * softened);
    const double offset = xi * softened / (rho + b);
    return rho * std::sqrt(softened) *
           Eigen::Vector2d{meniscus.height(offset), rho * meniscus.slope(offset)};
  }

  /// The scalars, then the radial coefficients of the height, then those of the slope.
  [[nodiscard]] VectorXd table_row() const {
    const auto radial = [this](Index component, Index count, double power) {
      VectorXd values(count);
      for (Index i = 0; i < count; ++i) {
        values[i] = profile(std::pow((1 + node(i, count)) / 2, power))[component];
      }
      return VectorXd{interpolation(count) * values};
    };
    VectorXd row(scalar_count + height_terms + slope_terms);
    row << scalars(), radial(0, height_terms, 2), radial(1, slope_terms, 4);
    return row;
  }
};

/// The largest relative error of `scalars` and of `profile`, a function of ξ^(1/4), from the
/// contact line to far away.
double worst_error(const VectorXd& scalars, const std::function<Eigen::Vector2d(double)>& profile,
                   const Solution& truth) {
  const auto relative = [](const VectorXd& a, const VectorXd& b) {
    return (a.array() / b.array() - 1).abs().maxCoeff<Eigen::PropagateNaN>();
  };
  constexpr Index radii = 300;
  VectorXd errors(radii + 1);
  errors[radii] = relative(scalars, truth.scalars());
  for (Index i = 0; i < radii; ++i) {
    const double root = (1 - std::cos(pi * static_cast<double>(i) / radii)) / 2;
    errors[i] = relative(profile(root), truth.profile(std::pow(root, 4)));
  }
  return errors.maxCoeff<Eigen::PropagateNaN>();
}

double worst_error(const VectorXd& row, const Solution& truth) {
  const auto profile = [&row](double root) {
    return Eigen::Vector2d{
        row.segment(scalar_count, height_terms).dot(basis_at(2 * root * root - 1, height_terms)),
        row.tail(slope_terms).dot(basis_at(2 * root - 1, slope_terms))};
  };
  return worst_error(row.head(scalar_count), profile, truth);
}

double worst_error(const Solution& coarse, const Solution& truth) {
  const auto profile = [&coarse](double root) { return coarse.profile(std::pow(root, 4)); };
  return worst_error(coarse.scalars(), profile, truth);
}

struct Job {
  double angle_deg;
  double digits;
};

std::vector<Solution> solve_in_parallel(const std::vector<Job>& jobs,
                                        const std::function<void()>& solved) {
  std::vector<std::optional<Solution>> slots(jobs.size());
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    for (std::size_t i = next++; i < jobs.size(); i = next++) {
      slots[i] = {jobs[i].angle_deg, Meniscus{CapFlow{jobs[i].angle_deg, jobs[i].digits}}};
      const std::scoped_lock lock{reporting};
      solved();
    }
  };
  // A solve near 170° takes 400 MB, hence the cap on threads.
  std::vector<std::future<void>> workers(std::clamp(std::thread::hardware_concurrency(), 1U, 8U));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();
  std::vector<Solution> solutions;
  for (auto& slot : slots) solutions.push_back(std::move(slot.value()));
  return solutions;
}

constexpr long solves_per_piece = angle_terms + std::ssize(checked_extrema) + 2;

/// The drag is even in Θ to leading order, so two small angles extrapolate to the limit.
double touching_drag() { return (4 * CapFlow{0.1, 10}.drag() - CapFlow{0.2, 10}.drag()) / 3; }

}  // namespace

AnglePiece fit_piece(const PiecePlan& plan, const std::function<void()>& solved) {
  const auto angle_at = [&plan](double x) {
    return std::lerp(plan.from_deg, plan.to_deg, (1 + x) / 2);
  };
  const auto extremum = [](int i) { return std::cos(pi * i / angle_terms); };
  std::vector<Job> check_jobs;
  for (const int i : checked_extrema)
    check_jobs.push_back({angle_at(extremum(i)), plan.digits + 1});
  std::vector<Job> jobs{{plan.to_deg, plan.digits}, {plan.from_deg, plan.digits}};
  for (Index i = 0; i < angle_terms; ++i)
    jobs.push_back({angle_at(node(i, angle_terms)), plan.digits});
  const std::vector<Solution> checks = solve_in_parallel(check_jobs, solved);
  const std::vector<Solution> solutions = solve_in_parallel(jobs, solved);

  MatrixXd values(angle_terms, scalar_count + height_terms + slope_terms);
  for (Index i = 0; i < angle_terms; ++i) {
    values.row(i) = solutions[static_cast<std::size_t>(i) + 2].table_row();
  }
  const MatrixXd table = interpolation(angle_terms) * values;
  const auto series = [&table](Index column) {
    return Chebyshev(table.col(column).begin(), table.col(column).end());
  };
  AnglePiece piece{plan.from_deg, plan.to_deg, series(0), series(1), series(2), series(3),
                   series(4),     {},          {},        0,         0};
  for (Index i = scalar_count; i < table.cols(); ++i) {
    (i < scalar_count + height_terms ? piece.height : piece.slope).push_back(series(i));
  }

  const auto accept = [&plan](double& worst, double found) {
    if (!(found <= plan.error_allowed)) {
      throw std::runtime_error(fmt::format("from {}° to {}° the fit is off by {:.1e}, more than {}",
                                           plan.from_deg, plan.to_deg, found, plan.error_allowed));
    }
    worst = std::max(worst, found);
  };
  accept(piece.convergence, worst_error(solutions[0], checks.front()));
  accept(piece.convergence, worst_error(solutions[1], checks.back()));
  for (std::size_t i = 0; i < checks.size(); ++i) {
    const VectorXd row = table.transpose() * basis_at(extremum(checked_extrema.at(i)), angle_terms);
    accept(piece.error, worst_error(row, checks[i]));
  }
  return piece;
}

AngleTables fit_angles() {
  support::Progress progress{"solving", std::ssize(plans) * solves_per_piece};
  AngleTables tables{{}, touching_drag()};
  for (const PiecePlan& plan : plans) {
    tables.pieces.push_back(fit_piece(plan, [&progress] { progress.advance(); }));
  }
  return tables;
}

}  // namespace capdip::gen
