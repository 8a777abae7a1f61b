// Runs the solver for a fit.
#pragma once

#include <string>
#include <vector>

#include "generator/all_angles/row.hpp"
#include "solver/problem.hpp"

namespace capdip::gen {

/// Problems at one angle, which share their fluids, and where their meniscus is read.
struct Job {
  std::vector<solver::Problem> problems;
  double softening;
  Radii radii;
};

/// The part of either fluid, over its own viscosity. Both hold the drag over the sum of the two.
struct Parts {
  Row lower;
  /// Empty if the job has only one problem, with one fluid.
  Row upper;
};

/// For each problem of a job.
using Solution = std::vector<Parts>;

Solution solve(const Job& job);

/// Shows its progress under `label`.
std::vector<Solution> solve_in_parallel(const std::vector<Job>& jobs, const std::string& label);

}  // namespace capdip::gen
