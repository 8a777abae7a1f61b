// An Evaluator holds all that one request reuses, where a request is a table, an array, or a case
// of the C library. Each starts empty, so no result depends on an earlier request. Only one thread
// may use it at a time.
#pragma once

#include <complex>
#include <memory>
#include <vector>

#include "solver/floating_meniscus.hpp"
#include "solver/meniscus.hpp"
#include "solver/problem.hpp"

namespace capdip::detail {

/// These values are for Ca = 1.
struct Tilt {
  double torque;
  /// The height of the leading edge is g(b).
  double edge_height;
  double far_field;
};

/// A search asks for every angle, and so might as well interpolate from the first.
enum class Angles { few, all };

/// Each answer is in units of the lower fluid's viscosity.
class Evaluator {
 public:
  Evaluator();
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator();

  double drag(const solver::Problem& problem, Angles asked = Angles::few);
  double spin(const solver::Problem& problem, Angles asked = Angles::few);
  /// In an elastic film the drag and the spin are complex. The two above ignore the elasticity.
  std::complex<double> complex_drag(const solver::Problem& problem);
  std::complex<double> complex_spin(const solver::Problem& problem);
  /// Returns the force on one particle that moves its neighbour at unit speed along their line.
  double pair_drag(const solver::Problem& problem, Angles asked = Angles::few);
  /// These two are for a problem without gravity.
  Tilt tilt(const solver::Problem& problem);
  solver::Meniscus meniscus(const solver::Problem& problem);
  /// This one is for a problem with gravity.
  solver::TiltingLoads tilting_loads(const solver::Problem& problem);

  /// Returns a place to keep the angles at which output number `output` of a problem turns. The
  /// place is empty unless the last call named the same problem, as the rows of a table mostly do.
  std::vector<double>& turning_angles(const solver::Problem& problem, unsigned output);

 private:
  struct Memory;
  Memory& memory();

  /// The memory is made on first use, since most requests never solve.
  std::unique_ptr<Memory> memory_;
};

}  // namespace capdip::detail
