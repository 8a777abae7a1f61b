// Runs the ring solver for a fit.
#pragma once

#include <functional>
#include <vector>

#include "generator/all_angles/row.hpp"

namespace capdip::gen {

/// One solve, and where its meniscus is read.
struct Job {
  double angle_deg;
  double digits;
  double softening;
  Radii radii;
};

Row solve(const Job& job);

/// `solved` is called after each solve, one call at a time.
std::vector<Row> solve_in_parallel(const std::vector<Job>& jobs,
                                   const std::function<void()>& solved);

}  // namespace capdip::gen
