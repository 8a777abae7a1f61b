#include "solver/sweep.hpp"

#include <Eigen/Core>
#include <cmath>
#include <numbers>
#include <optional>

#include "solver/axes.hpp"
#include "solver/solution.hpp"

namespace capdip::solver {

/// A function of the problem, by whichever axes are crowded.
template <class Value>
class Interpolant {
 public:
  Interpolant(Value (*solve)(const Problem&), Crowding& crowding)
      : solve_(solve), crowding_(crowding) {}

  Value at(const Problem& problem, std::size_t axis = 0) {
    if (axis == axes.size()) {
      std::optional<Value>& known = solved_[problem];
      if (!known) known = solve_(problem);
      return *known;
    }
    if (!crowding_.is_crowded(problem, axis)) return at(problem, axis + 1);
    const Piece piece{problem, axis};
    std::vector<Value>& values = at_nodes_.at(axis)[piece.start()];
    for (auto node = static_cast<int>(values.size()); node < Piece::rule().size(); ++node) {
      values.push_back(at(piece.at_node(node), axis + 1));
    }
    return Piece::rule().interpolate<Value>(values, piece.place());
  }

 private:
  Value (*solve_)(const Problem&);
  Crowding& crowding_;
  Memo<std::optional<Value>> solved_;
  std::array<Memo<std::vector<Value>>, axes.size()> at_nodes_;
};

namespace {

/// The drag, and then the other three loads of either fluid. Each is over what it is proportional
/// to, so that a polynomial keeps its digits.
using Parts = Eigen::Array<double, 7, 1>;

/// A thin cap's meniscus falls off like this.
double cap_scale(const Problem& problem, Side side) {
  return std::pow(std::cos(problem.wedge_deg(side) * std::numbers::pi / 360), 4);
}

Parts solve_parts(const Problem& problem) {
  const Solution solution{problem};
  const auto part = [&](Side side) -> Eigen::Array3d {
    if (side == Side::upper && problem.viscosity_ratio == 0) return {0, 0, 0};
    const Meniscus meniscus = solution.meniscus(side);
    return Eigen::Array3d{meniscus.torque(), meniscus.at(0).height, meniscus.far_field()} /
           cap_scale(problem, side);
  };
  return (Parts{} << solution.drag(), part(Side::lower), part(Side::upper)).finished();
}

/// The drag is a minimum, so it has twice the digits of the flow: seven, at a quarter of the cost.
double coarse_drag(const Problem& problem) {
  Problem coarse = problem;
  coarse.degree = 6;
  return Solution{coarse}.drag();
}

}  // namespace

struct Sweep::Memory {
  Crowding crowding{false};
  Interpolant<Parts> parts{solve_parts, crowding};
  Interpolant<double> spins{solver::spin, crowding};
  Crowding search_crowding{true};
  Interpolant<double> searched_drags{coarse_drag, search_crowding};
};

Sweep::Sweep() : memory_(std::make_unique<Memory>()) {}

Sweep::~Sweep() = default;

double Sweep::drag(const Problem& problem) {
  return (1 + problem.viscosity_ratio) * memory_->parts.at(problem)(0);
}

Loads Sweep::loads(const Problem& problem) {
  const Parts parts = memory_->parts.at(problem);
  const Eigen::Array3d whole =
      cap_scale(problem, Side::lower) * parts.segment<3>(1) -
      problem.viscosity_ratio * cap_scale(problem, Side::upper) * parts.tail<3>();
  return {(1 + problem.viscosity_ratio) * parts(0), whole(0), whole(1), whole(2)};
}

double Sweep::spin(const Problem& problem) {
  return (1 + problem.viscosity_ratio) * memory_->spins.at(problem);
}

double Sweep::drag_at_any_angle(const Problem& problem) {
  return (1 + problem.viscosity_ratio) * memory_->searched_drags.at(problem);
}

Surface Sweep::surface(const Problem& problem) {
  Surface surface;
  const auto add = [&](const Problem& at_node, double weight) {
    const Solution solution{at_node};
    for (const Side side : {Side::lower, Side::upper}) {
      const double viscosity = side == Side::lower ? 1 : -problem.viscosity_ratio;
      if (viscosity == 0) continue;
      surface.add(weight * viscosity * cap_scale(problem, side) / cap_scale(at_node, side),
                  solution.meniscus(side));
    }
  };
  if (memory_->crowding.is_crowded(problem, angle_axis)) {
    const Piece piece{problem, angle_axis};
    for (int node = 0; node < Piece::rule().size(); ++node) {
      add(piece.at_node(node), Piece::rule().cardinal(node, piece.place()));
    }
  } else {
    add(problem, 1);
  }
  return surface;
}

}  // namespace capdip::solver
