// All that one request reuses: a table, an array, or a case of the C library. It starts empty, so
// no result depends on an earlier request. It is for one thread at a time.
#pragma once

#include <complex>
#include <memory>
#include <vector>

#include "solver/meniscus.hpp"
#include "solver/problem.hpp"

namespace capdip::detail {

/// For Ca = 1.
struct Tilt {
  double torque;
  /// g(b).
  double edge_height;
  double far_field;
};

/// A search asks for every angle, and so might as well interpolate from the first.
enum class Angles { few, all };

/// Each answer is in the lower fluid's viscosity.
class Evaluator {
 public:
  Evaluator();
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator();

  double drag(const solver::Problem& problem, Angles asked = Angles::few);
  double spin(const solver::Problem& problem, Angles asked = Angles::few);
  /// The same two for an elastic film, of which those above know nothing.
  std::complex<double> complex_drag(const solver::Problem& problem);
  std::complex<double> complex_spin(const solver::Problem& problem);
  /// The force on one particle that moves its neighbour at unit speed, along their line of centres.
  double pair_drag(const solver::Problem& problem, Angles asked = Angles::few);
  Tilt tilt(const solver::Problem& problem);
  solver::Meniscus meniscus(const solver::Problem& problem);

  /// A place for the angles at which output number `output` of a problem turns. It is empty unless
  /// the last call named the same, as the rows of a table mostly do.
  std::vector<double>& turning_angles(const solver::Problem& problem, unsigned output);

 private:
  struct Memory;
  Memory& memory();

  /// Most requests never solve, and are spared making it.
  std::unique_ptr<Memory> memory_;
};

}  // namespace capdip::detail
