// Runs the ring solver for a fit.
#pragma once

#include <string>
#include <vector>

#include "generator/all_angles/cap_problem.hpp"
#include "generator/all_angles/row.hpp"

namespace capdip::gen {

class Checkpoint;

/// One solve, and where its meniscus is read.
struct Job {
  CapProblem problem;
  double softening;
  Radii radii;
};

/// A row of the lower fluid for each share, then one of the upper fluid for each, as in PerFluid.
using Solution = std::vector<Row>;

Solution solve(const Job& job);

/// Shows its progress under `label`. Given a checkpoint, it solves only what is not there yet.
std::vector<Solution> solve_in_parallel(const std::vector<Job>& jobs, const std::string& label,
                                        Checkpoint* checkpoint);

}  // namespace capdip::gen
