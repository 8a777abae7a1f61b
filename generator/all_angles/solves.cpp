#include "generator/all_angles/solves.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>
#include <thread>

#include "generator/all_angles/checkpoint.hpp"
#include "generator/all_angles/meniscus.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {

Solution solve(const Job& job) {
  const Meniscus meniscus{CapFlow{job.problem}};
  const double b = meniscus.flow().contact_radius();
  std::vector<PerFluid> columns{meniscus.flow().drag(), meniscus.torque(), meniscus.trim_angle(),
                                meniscus.torque() / (b * b), meniscus.far_field()};
  const auto read = [&](double xi, bool is_slope) {
    const double softened = job.softening / (1 - xi);
    const double rho = std::sqrt(b * b + xi * softened);
    const double offset = xi * softened / (rho + b);
    PerFluid& values =
        columns.emplace_back(is_slope ? meniscus.slope(offset) : meniscus.height(offset));
    values *= (is_slope ? rho * rho : rho) * std::sqrt(softened);
  };
  for (const double xi : job.radii.height) read(xi, false);
  for (const double xi : job.radii.slope) read(xi, true);

  Solution rows(columns.front().size(), Row(columns.size()));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < columns.size(); ++j) rows[i][j] = columns[j][i];
  }
  return rows;
}

std::vector<Solution> solve_in_parallel(const std::vector<Job>& jobs, const std::string& label,
                                        Checkpoint* checkpoint) {
  std::vector<Solution> solutions(jobs.size());
  if (checkpoint != nullptr) {
    for (std::size_t i = 0; i < jobs.size(); ++i) solutions[i] = checkpoint->find(jobs[i]);
  }
  support::Progress progress{label, std::ssize(jobs)};
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    try {
      for (std::size_t i = next++; i < jobs.size(); i = next++) {
        const bool is_new = solutions[i].empty();
        if (is_new) solutions[i] = solve(jobs[i]);
        const std::scoped_lock lock{reporting};
        if (is_new && checkpoint != nullptr) checkpoint->add(jobs[i], solutions[i]);
        progress.advance();
      }
    } catch (...) {
      next = jobs.size();  // The other threads need not go on.
      throw;
    }
  };
  // A solve near 170° takes 400 MB, hence the cap on threads.
  std::vector<std::future<void>> workers(std::clamp(std::thread::hardware_concurrency(), 1U, 8U));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();
  return solutions;
}

}  // namespace capdip::gen
