#include "solver/axes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace capdip::solver {
namespace {

constexpr double half_degree = std::numbers::pi / 360;

/// They are symmetric, so that both fluids share their solves, and end where slip does.
constexpr std::array<double, 5> angle_breaks{least_angle_deg, 180 - widest_slipping_wedge_deg, 90,
                                             widest_slipping_wedge_deg, most_angle_deg};

/// Any other piece spans this many powers of two.
constexpr int octaves_in_piece = 6;

/// Half as many as a piece has nodes, so that a large request wastes little on them.
constexpr std::size_t most_values_solved = 8;

}  // namespace

Piece::Piece(const Problem& problem, std::size_t axis)
    : axis_(axis), value_(problem.*axes.at(axis)), start_(problem) {
  double& start = start_.*axes.at(axis);
  if (axis == angle_axis) {
    // A break belongs to the piece that is nearer to 90°.
    std::size_t index = value_ < angle_breaks[1] ? 0 : 1;
    while (index + 2 < angle_breaks.size() && value_ > angle_breaks.at(index + 1)) ++index;
    start = angle_breaks.at(index);
    end_ = angle_breaks.at(index + 1);
  } else {
    start = std::exp2(octaves_in_piece * std::floor(std::logb(value_) / octaves_in_piece));
    end_ = std::ldexp(start, octaves_in_piece);
  }
}

const Rule& Piece::rule() {
  static const Rule nodes = Rule::lobatto(16);
  return nodes;
}

double Piece::variable(double value) const {
  return std::log(axis_ == angle_axis ? std::tan(value * half_degree) : value);
}

Problem Piece::at_node(int node) const {
  Problem problem = start_;
  double& value = problem.*axes.at(axis_);
  value = std::exp(std::lerp(variable(value), variable(end_), (1 + rule().node(node)) / 2));
  if (axis_ == angle_axis) value = std::atan(value) / half_degree;
  return problem;
}

double Piece::place() const {
  const double first = variable(start_.*axes.at(axis_));
  return 2 * (variable(value_) - first) / (variable(end_) - first) - 1;
}

bool Crowding::is_crowded(const Problem& problem, std::size_t axis) {
  const double value = problem.*axes.at(axis);
  // Zero has no logarithm, and the pieces of these would leave the range of a double.
  if (value < 1e-300 || value > 1e300) return false;
  if (axis == angle_axis && are_angles_crowded_) return true;
  Problem key = Piece{problem, axis}.start();
  // A condensed fluid serves every surface.
  if (axis <= angle_axis)
    key = {.angle_deg = key.angle_deg, .slip = key.slip, .degree = key.degree};
  std::vector<double>& values = seen_.at(axis)[key];
  if (std::ranges::count(values, value) > 0) return false;
  if (values.size() == most_values_solved) return true;
  values.push_back(value);
  return false;
}

}  // namespace capdip::solver
