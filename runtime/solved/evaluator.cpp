#include "runtime/solved/evaluator.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>

#include "runtime/solved/interpolant.hpp"
#include "runtime/solved/mobility_table.hpp"
#include "solver/reflection.hpp"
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

/// Each fluid's part is divided by its trend with the angle, so that interpolation keeps its
/// digits.
template <class Part>
struct Sides {
  Part lower;
  Part upper;

  /// The meniscus of a thin cap falls off like the fourth power of its contact radius.
  static double scale(const Problem& problem, Side side) {
    return std::pow(std::cos(problem.wedge_deg(side) * std::numbers::pi / 360), 4);
  }

  template <class Read>
  static Sides of(const solver::Solution& solution, const Read& read) {
    const Problem& problem = solution.problem();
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

/// The solve for a tilt gives the drag too, which spares a table a second grid of fluids.
struct TiltAndDrag {
  Sides<Tilt> tilt;
  double drag;

  void operator+=(const TiltAndDrag& other) {
    tilt += other.tilt;
    drag += other.drag;
  }
  friend TiltAndDrag operator*(double factor, const TiltAndDrag& both) {
    return {factor * both.tilt, factor * both.drag};
  }
};

/// Under gravity the tilt follows from these, of which the loads are over the sum of the
/// viscosities.
struct FloatingLoads {
  solver::TiltingLoads tilting;
  double drag;

  void operator+=(const FloatingLoads& other) {
    tilting = {tilting.couple + other.tilting.couple, tilting.work + other.tilting.work,
               tilting.stiffness + other.tilting.stiffness};
    drag += other.drag;
  }
  friend FloatingLoads operator*(double factor, const FloatingLoads& loads) {
    const auto [couple, work, stiffness] = loads.tilting;
    return {{factor * couple, factor * work, factor * stiffness}, factor * loads.drag};
  }
};

namespace {

FloatingLoads solve_floating(const Problem& problem) {
  const solver::Solution solution{problem};
  return {solution.floating_meniscus().loads(), solution.drag()};
}

TiltAndDrag solve_tilt(const Problem& problem) {
  const solver::Solution solution{problem};
  const auto read = [](const solver::FluidMeniscus& part) {
    return Tilt{part.torque(), part.at(0).height, part.far_field()};
  };
  return {Sides<Tilt>::of(solution, read), solution.drag()};
}

Sides<Meniscus> solve_meniscus(const Problem& problem) {
  return Sides<Meniscus>::of(solver::Solution{problem},
                             [](solver::FluidMeniscus part) { return Meniscus{std::move(part)}; });
}

double solve_pair_drag(const Problem& problem) {
  if (problem.slip > 0) throw std::domain_error(no_mobility_with_slip);
  const auto reflection = solver::Reflection::of(problem);
  return reflection->drag() / reflection->at(problem.distance).along;
}

template <const solver::Motion& (*Moving)()>
solver::Complex solve_elastic(const Problem& problem) {
  return solver::Response::of(problem, Moving())->at({problem.shear, -problem.elastic});
}

template <class Value>
Value of_both_fluids(const Value& per_viscosity, const Problem& problem) {
  const Value value = (1 + problem.viscosity_ratio) * per_viscosity;
  if (!std::isfinite(std::real(value)))
    throw std::domain_error("the drag is beyond the range of a double");
  return value;
}

AxisSet axes_of(Angles asked) { return asked == Angles::all ? angle_axis : 0; }

}  // namespace

struct Evaluator::Memory {
  Interpolant<double> drags{
      [](const Problem& problem) { return solver::Solution{problem}.drag(); }};
  Interpolant<double> spins{solver::spin};
  Interpolant<solver::Complex> complex_drags{solve_elastic<solver::translation>};
  Interpolant<solver::Complex> complex_spins{solve_elastic<solver::rotation>};
  /// The cache has room for the interiors of five problems, as error bars on an angle and a depth
  /// ask for.
  Interpolant<double> pair_drags{solve_pair_drag, 1 << 19, 5};
  Interpolant<TiltAndDrag> tilts{solve_tilt};
  Interpolant<FloatingLoads> floating_loads{solve_floating};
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
  if (const auto known = memory().tilts.known(problem)) return of_both_fluids(known->drag, problem);
  if (const auto known = memory().floating_loads.known(problem))
    return of_both_fluids(known->drag, problem);
  return of_both_fluids(memory().drags.at(problem, axes_of(asked)), problem);
}

double Evaluator::spin(const Problem& problem, Angles asked) {
  return of_both_fluids(memory().spins.at(problem, axes_of(asked)), problem);
}

solver::Complex Evaluator::complex_drag(const Problem& problem) {
  return of_both_fluids(memory().complex_drags.at(problem), problem);
}

solver::Complex Evaluator::complex_spin(const Problem& problem) {
  return of_both_fluids(memory().complex_spins.at(problem), problem);
}

double Evaluator::pair_drag(const Problem& problem, Angles asked) {
  return of_both_fluids(memory().pair_drags.at(problem, axes_of(asked)), problem);
}

Tilt Evaluator::tilt(const Problem& problem) {
  return memory().tilts.at(problem).tilt.whole(problem);
}

Meniscus Evaluator::meniscus(const Problem& problem) {
  return memory().menisci.at(problem).whole(problem);
}

solver::TiltingLoads Evaluator::tilting_loads(const Problem& problem) {
  const auto [couple, work, stiffness] = memory().floating_loads.at(problem).tilting;
  return {of_both_fluids(couple, problem), of_both_fluids(work, problem), stiffness};
}

std::vector<double>& Evaluator::turning_angles(const Problem& problem, unsigned output) {
  const std::pair key{problem, output};
  if (std::exchange(memory().turning_output, key) != key) memory_->turning_angles.clear();
  return memory_->turning_angles;
}

}  // namespace capdip::detail
