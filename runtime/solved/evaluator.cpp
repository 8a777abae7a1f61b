#include "runtime/solved/evaluator.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>

#include "runtime/solved/interpolant.hpp"
#include "runtime/solved/mobility_table.hpp"
#include "solver/neighbour.hpp"
#include "solver/response.hpp"

namespace capdip::detail {

using solver::Meniscus;
using solver::Side;

Tilt& operator+=(Tilt& sum, const Tilt& part) {
  return sum = {sum.torque + part.torque, sum.edge_height + part.edge_height,
                sum.far_field + part.far_field};
}

Tilt operator*(double factor, const Tilt& tilt) {
  return {factor * tilt.torque, factor * tilt.edge_height, factor * tilt.far_field};
}

/// The part of either fluid, over what it is proportional to, so that a polynomial keeps its
/// digits.
template <class Part>
struct Sides {
  Part lower;
  Part upper;

  /// A thin cap's meniscus falls off like this.
  static double scale(const Problem& problem, Side side) {
    return std::pow(std::cos(problem.wedge_deg(side) * std::numbers::pi / 360), 4);
  }

  template <class Read>
  static Sides solve(const Problem& problem, const Read& read) {
    const solver::Solution solution{problem};
    const auto part = [&](Side side) {
      return 1 / scale(problem, side) * read(solution.meniscus(side));
    };
    return {part(Side::lower), problem.viscosity_ratio > 0 ? part(Side::upper) : Part{}};
  }

  [[nodiscard]] Part whole(const Problem& problem) const {
    Part sum = scale(problem, Side::lower) * lower;
    return sum += -problem.viscosity_ratio * scale(problem, Side::upper) * upper;
  }

  void operator+=(const Sides& other) {
    lower += other.lower;
    upper += other.upper;
  }
  friend Sides operator*(double factor, const Sides& sides) {
    return {factor * sides.lower, factor * sides.upper};
  }
};

namespace {

Sides<Tilt> solve_tilt(const Problem& problem) {
  return Sides<Tilt>::solve(problem, [](const solver::FluidMeniscus& part) {
    return Tilt{part.torque(), part.at(0).height, part.far_field()};
  });
}

Sides<Meniscus> solve_meniscus(const Problem& problem) {
  return Sides<Meniscus>::solve(
      problem, [](solver::FluidMeniscus part) { return Meniscus{std::move(part)}; });
}

double solve_pair_drag(const Problem& problem) {
  if (problem.slip > 0) throw std::domain_error(no_mobility_with_slip);
  const solver::Neighbour neighbour{problem};
  return neighbour.drag() / neighbour.at(problem.distance).along;
}

template <const solver::Motion& (*Moving)()>
solver::Complex solve_elastic(const Problem& problem) {
  return solver::Response::of(problem, Moving())->at({problem.shear, -problem.elastic});
}

template <class Value>
Value of_both_fluids(Interpolant<Value>& per_viscosity, const Problem& problem,
                     Angles asked = Angles::few) {
  const Value value = (1 + problem.viscosity_ratio) *
                      per_viscosity.at(problem, asked == Angles::all ? angle_axis : 0);
  if (!std::isfinite(std::real(value)))
    throw std::domain_error("the drag is beyond the range of a double");
  return value;
}

}  // namespace

struct Evaluator::Memory {
  Interpolant<double> drags{
      [](const Problem& problem) { return solver::Solution{problem}.drag(); }};
  Interpolant<double> spins{solver::spin};
  Interpolant<solver::Complex> complex_drags{solve_elastic<solver::translation>};
  Interpolant<solver::Complex> complex_spins{solve_elastic<solver::rotation>};
  /// The cache has room for the interior of just one problem.
  Interpolant<double> pair_drags{solve_pair_drag, 1 << 19, 1};
  Interpolant<Sides<Tilt>> tilts{solve_tilt};
  Interpolant<Sides<Meniscus>> menisci{solve_meniscus, 1 << 13};
  std::pair<Problem, unsigned> turning_output;
  std::vector<double> turning_angles;
};

Evaluator::Evaluator() = default;

Evaluator::~Evaluator() = default;

Evaluator::Memory& Evaluator::memory() {
  if (!memory_) memory_ = std::make_unique<Memory>();
  return *memory_;
}

double Evaluator::drag(const Problem& problem, Angles asked) {
  return of_both_fluids(memory().drags, problem, asked);
}

double Evaluator::spin(const Problem& problem, Angles asked) {
  return of_both_fluids(memory().spins, problem, asked);
}

solver::Complex Evaluator::complex_drag(const Problem& problem) {
  return of_both_fluids(memory().complex_drags, problem);
}

solver::Complex Evaluator::complex_spin(const Problem& problem) {
  return of_both_fluids(memory().complex_spins, problem);
}

double Evaluator::pair_drag(const Problem& problem, Angles asked) {
  return of_both_fluids(memory().pair_drags, problem, asked);
}

Tilt Evaluator::tilt(const Problem& problem) { return memory().tilts.at(problem).whole(problem); }

Meniscus Evaluator::meniscus(const Problem& problem) {
  return memory().menisci.at(problem).whole(problem);
}

std::vector<double>& Evaluator::turning_angles(const Problem& problem, unsigned output) {
  const std::pair key{problem, output};
  if (std::exchange(memory().turning_output, key) != key) memory_->turning_angles.clear();
  return memory_->turning_angles;
}

}  // namespace capdip::detail
