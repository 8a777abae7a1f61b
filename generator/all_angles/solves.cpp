#include "generator/all_angles/solves.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>
#include <thread>

#include "generator/all_angles/meniscus.hpp"

namespace capdip::gen {

Row solve(const Job& job) {
  const Meniscus meniscus{CapFlow{job.angle_deg, job.digits}};
  const double b = meniscus.flow().contact_radius();
  std::vector row{meniscus.flow().drag(), meniscus.torque(), meniscus.trim_angle(),
                  meniscus.torque() / (b * b), meniscus.far_field()};
  const auto read = [&](double xi, bool is_slope) {
    const double softened = job.softening / (1 - xi);
    const double rho = std::sqrt(b * b + xi * softened);
    const double offset = xi * softened / (rho + b);
    row.push_back(rho * std::sqrt(softened) *
                  (is_slope ? rho * meniscus.slope(offset) : meniscus.height(offset)));
  };
  for (const double xi : job.radii.height) read(xi, false);
  for (const double xi : job.radii.slope) read(xi, true);
  return {row.data(), row.size()};
}

std::vector<Row> solve_in_parallel(const std::vector<Job>& jobs,
                                   const std::function<void()>& solved) {
  std::vector<Row> rows(jobs.size());
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    for (std::size_t i = next++; i < jobs.size(); i = next++) {
      rows[i] = solve(jobs[i]);
      const std::scoped_lock lock{reporting};
      solved();
    }
  };
  // A solve near 170° takes 400 MB, hence the cap on threads.
  std::vector<std::future<void>> workers(std::clamp(std::thread::hardware_concurrency(), 1U, 8U));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();
  return rows;
}

}  // namespace capdip::gen
