#include "generator/all_angles/solves.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>
#include <numbers>
#include <thread>

#include "solver/solution.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

Row row_of(const solver::Solution& solution, solver::Side side, const Job& job) {
  const solver::Meniscus meniscus = solution.meniscus(side);
  const double b = std::sin(solution.problem().angle_deg * std::numbers::pi / 180);
  std::vector<double> row{solution.drag(), meniscus.torque(), meniscus.at(0).height / b,
                          meniscus.torque() / (b * b), meniscus.far_field()};
  const auto read = [&](double xi, bool is_slope) {
    const double softened = job.softening / (1 - xi);
    const double rho = std::sqrt(b * b + xi * softened);
    const solver::Profile profile = meniscus.at(xi * softened / ((rho + b) * b));
    row.push_back((is_slope ? rho * profile.slope : profile.height) * rho * std::sqrt(softened));
  };
  for (const double xi : job.radii.height) read(xi, false);
  for (const double xi : job.radii.slope) read(xi, true);
  return {row.data(), row.size()};
}

}  // namespace

Solution solve(const Job& job) {
  const bool has_upper = job.problems.size() > 1 || job.problems.at(0).viscosity_ratio > 0;
  Solution all;
  for (const solver::Problem& problem : job.problems) {
    const solver::Solution solution{problem};
    all.push_back({row_of(solution, solver::Side::lower, job),
                   has_upper ? row_of(solution, solver::Side::upper, job) : Row{}});
  }
  return all;
}

std::vector<Solution> solve_in_parallel(const std::vector<Job>& jobs, const std::string& label) {
  std::vector<Solution> solutions(jobs.size());
  support::Progress progress{label, std::ssize(jobs)};
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    try {
      for (std::size_t i = next++; i < jobs.size(); i = next++) {
        solutions[i] = solve(jobs[i]);
        const std::scoped_lock lock{reporting};
        progress.advance();
      }
    } catch (...) {
      next = jobs.size();  // The other threads need not go on.
      throw;
    }
  };
  // A fine solve takes over 100 MB, hence the cap on threads.
  std::vector<std::future<void>> workers(std::clamp(std::thread::hardware_concurrency(), 1U, 8U));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();
  return solutions;
}

}  // namespace capdip::gen
