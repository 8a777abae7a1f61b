#include "runtime/solved/grid.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "solver/cache.hpp"
#include "solver/polynomials.hpp"

namespace capdip::detail {
namespace {

constexpr double half_degree = std::numbers::pi / 360;

/// They are symmetric, so that both fluids share their solves, and end where slip does.
constexpr std::array<double, 5> angle_breaks{
    solver::least_angle_deg, 180 - solver::widest_slipping_wedge_deg, 90,
    solver::widest_slipping_wedge_deg, solver::most_angle_deg};

/// Any other piece spans this many powers of two.
constexpr int octaves_in_piece = 6;

/// With both ends, so that neighbouring pieces agree.
const solver::Rule& rule() {
  static constinit solver::Lazy<solver::Rule> nodes;
  return nodes.get([] { return solver::Rule::lobatto(Grid::nodes_in_piece); });
}

bool is_angle(std::size_t axis) { return axes.at(axis) == &Problem::angle_deg; }

/// The solution is smooth in this, over the whole range.
double variable_of(std::size_t axis, double value) {
  return std::log(is_angle(axis) ? std::tan(value * half_degree) : value);
}

double value_of(std::size_t axis, double variable) {
  return is_angle(axis) ? std::atan(std::exp(variable)) / half_degree : std::exp(variable);
}

std::pair<double, double> piece_around(std::size_t axis, double value) {
  if (is_angle(axis)) {
    // A break belongs to the piece that is nearer to 90°.
    std::size_t index = value < angle_breaks[1] ? 0 : 1;
    while (index + 2 < angle_breaks.size() && value > angle_breaks.at(index + 1)) ++index;
    return {angle_breaks.at(index), angle_breaks.at(index + 1)};
  }
  const auto pieces = static_cast<int>(std::floor(std::logb(value) / octaves_in_piece));
  const double start = std::ldexp(1, octaves_in_piece * pieces);
  return {start, start * (1 << octaves_in_piece)};
}

}  // namespace

Grid::Grid(const Problem& problem, AxisSet spanned) : spanned_(spanned), start_(problem) {
  for (std::size_t axis = 0; axis < axes.size(); ++axis) {
    double& value = start_.*axes.at(axis);
    // Zero has no logarithm, and the pieces of these would leave the range of a double.
    if (value < 1e-300 || value > 1e300) spanned_ &= ~(1U << axis);
    if (spans(axis)) std::tie(value, end_.at(axis)) = piece_around(axis, value);
  }
}

std::size_t Grid::size() const {
  std::size_t count = 1;
  for (int i = 0; i < std::popcount(spanned_); ++i) count *= nodes_in_piece;
  return count;
}

Problem Grid::at_node(std::size_t node) const {
  Problem problem = start_;
  for (std::size_t axis = axes.size(); axis-- > 0;) {
    if (!spans(axis)) continue;
    double& value = problem.*axes.at(axis);
    const double share = (1 + rule().node(static_cast<int>(node % nodes_in_piece))) / 2;
    value = value_of(axis,
                     std::lerp(variable_of(axis, value), variable_of(axis, end_.at(axis)), share));
    node /= nodes_in_piece;
  }
  return problem;
}

Grid Grid::without_surface() const {
  Grid fluids = *this;
  fluids.spanned_ &= fluid_axes;
  fluids.start_ = start_.without_surface();
  std::fill(fluids.end_.begin() + std::popcount(fluid_axes), fluids.end_.end(), 0);
  return fluids;
}

Grid::Weights Grid::weights_along(std::size_t axis, double value) const {
  const double first = variable_of(axis, start_.*axes.at(axis));
  const double share =
      (variable_of(axis, value) - first) / (variable_of(axis, end_.at(axis)) - first);
  Weights weights{};
  rule().cardinals(2 * share - 1, weights);
  return weights;
}

}  // namespace capdip::detail
