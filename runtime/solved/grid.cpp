#include "runtime/solved/grid.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <utility>

#include "solver/cache.hpp"
#include "solver/polynomials.hpp"

namespace capdip::detail {
namespace {

constexpr double half_degree = std::numbers::pi / 360;

/// The pieces are symmetric about 90°, so that both fluids share their solves. One piece ends at
/// the widest angle that slip allows.
constexpr std::array<double, 5> angle_breaks{
    solver::least_angle_deg, 180 - solver::widest_slipping_wedge_deg, 90,
    solver::widest_slipping_wedge_deg, solver::most_angle_deg};

/// A piece of any other axis spans this many powers of two. Elasticity brings the poles of the
/// solution twice as near, and so halves the pieces. So does the exponential decay of a flow with
/// the distance, above a floor.
int octaves_in_piece(const Problem& problem, std::size_t axis) {
  return problem.elastic > 0 || axes.at(axis) == &Problem::distance ? 3 : 6;
}

/// Two particles touch at this distance. Their mobility is smooth in the logarithm of the gap, if
/// that is counted from just inside contact.
constexpr double contact = 2;
constexpr double origin_of_distance = contact - 1.0 / 8;

/// Under gravity, a piece has this width in the logit of the parameter's place in its span.
constexpr double floating_piece = 4;
constexpr double floating_piece_of_angle = 3;

/// The nodes include both ends, so that neighbouring pieces agree.
const solver::Rule& rule_of(std::size_t nodes) {
  static constinit std::array<solver::Permanent<solver::Rule>, Grid::most_nodes + 1> rules;
  return rules.at(nodes).get([nodes] { return solver::Rule::lobatto(static_cast<int>(nodes)); });
}

constexpr std::size_t of_angle = 0;
constexpr std::size_t of_depth = 1;
static_assert(axes[of_angle] == &Problem::angle_deg && axes[of_depth] == &Problem::depth);

using Piece = std::pair<double, double>;

/// Returns the piece that holds the value, where one piece starts at `anchor`.
Piece logarithmic_piece(double value, int octaves, double anchor = 1) {
  const auto pieces = static_cast<int>(std::floor(std::logb(value / anchor) / octaves));
  const double start = std::ldexp(anchor, octaves * pieces);
  return {start, start * (1 << octaves)};
}

Piece angle_piece(const Problem& problem) {
  const double angle = problem.angle_deg;
  // A break belongs to the piece that is nearer to 90°.
  std::size_t index = angle < angle_breaks[1] ? 0 : 1;
  while (index + 2 < angle_breaks.size() && angle > angle_breaks.at(index + 1)) ++index;
  Piece piece{angle_breaks.at(index), angle_breaks.at(index + 1)};
  // The drag is singular where the sphere touches the floor, so the pieces shrink with the gap.
  constexpr double widest_change_of_gap = 4;
  for (double gap = problem.least_gap(); problem.depth < 3 && gap < 3;
       gap *= widest_change_of_gap) {
    const double split = problem.angle_with_gap(gap);
    if (split <= angle || gap == problem.least_gap())
      piece.first = std::max(piece.first, split);
    else
      piece.second = std::min(piece.second, split);
  }
  // A split may fall on a break, but for rounding.
  piece.second = std::max(piece.second, piece.first + 1e-3);
  return piece;
}

}  // namespace

Grid::Grid(const Problem& problem, AxisSet spanned) : spanned_(spanned), start_(problem) {
  if (problem.is_disk) spanned_ &= ~angle_axis;
  for (std::size_t axis = of_depth; axis < axes.size(); ++axis) {
    if (is_floating(axis)) continue;
    double& value = start_.*axes.at(axis);
    // Zero has no logarithm, and the pieces of extreme values would leave the range of a double.
    if (value < 1e-300 || value > 1e300) spanned_ &= ~(1U << axis);
    if (!spans(axis) || axis == of_depth) continue;
    const double origin = origin_of(axis);
    const double anchor = axes.at(axis) == &Problem::distance ? contact - origin : 1;
    const auto [least, most] =
        logarithmic_piece(value - origin, octaves_in_piece(problem, axis), anchor);
    value = origin + least;
    end_.at(axis) = origin + most;
  }
  if (problem.has_gravity()) {
    place_floating();
    return;
  }
  if (spans(of_depth)) place_in_depth(octaves_in_piece(problem, of_depth));
  if (spans(of_angle)) std::tie(start_.angle_deg, end_[of_angle]) = angle_piece(start_);
}

/// The solution is singular where the sphere sinks or touches the floor, and where that is depends
/// on all of the fluid axes. So the pieces of one axis shrink towards both ends of its span.
void Grid::place_floating() {
  // Nearer to an end, rounding would move the nodes.
  constexpr double least_margin = 1e-8;
  const AxisSet wanted = spanned_ & fluid_axes;
  spanned_ &= ~fluid_axes;
  if (!std::has_single_bit(wanted)) return;
  const auto axis = static_cast<std::size_t>(std::countr_zero(wanted));
  double& value = start_.*axes.at(axis);
  if (axes.at(axis) == &Problem::slip || std::isinf(value)) return;
  const Span span = floating_span(start_, axes.at(axis));
  if (std::min(value - span.least, span.most - value) <= least_margin * std::abs(value)) return;
  spanned_ |= wanted;
  floating_ = span;
  const double width = axis == of_angle ? floating_piece_of_angle : floating_piece;
  const double middle = width * std::round(variable_of(axis, value) / width);
  value = value_of(axis, middle - width / 2);
  end_.at(axis) = value_of(axis, middle + width / 2);
}

void Grid::place_in_depth(int octaves) {
  constexpr double diameter = 2;
  const double draught = spans(of_angle) ? diameter : start_.draught();
  const double gap = std::max(start_.depth - draught, start_.least_gap());
  const auto [least, most] = logarithmic_piece(gap, octaves, start_.least_gap());
  // Near the floor the pieces of the angle depend on the depth, so one grid cannot span both.
  if (spans(of_angle) && least < 0.5) {
    spanned_ &= ~(1U << of_depth);
    return;
  }
  draught_ = draught;
  start_.depth = draught + least;
  end_[of_depth] = draught + most;
}

/// A solve of lower degree is only for the drag, which 12 angles give to 3e-8.
std::size_t Grid::nodes_along(std::size_t axis) const {
  const bool needs_fewer =
      axis == of_angle && !is_floating(axis) && start_.degree < solver::default_degree;
  return needs_fewer ? 12 : most_nodes;
}

double Grid::origin_of(std::size_t axis) const {
  if (axis == of_depth) return draught_;
  return axes.at(axis) == &Problem::distance ? origin_of_distance : 0;
}

double Grid::variable_of(std::size_t axis, double value) const {
  if (is_floating(axis)) return std::log((value - floating_.least) / (floating_.most - value));
  if (axis == of_angle) return std::log(std::tan(value * half_degree));
  return std::log(value - origin_of(axis));
}

double Grid::value_of(std::size_t axis, double variable) const {
  if (is_floating(axis))
    return floating_.least + (floating_.most - floating_.least) / (1 + std::exp(-variable));
  if (axis == of_angle) return std::atan(std::exp(variable)) / half_degree;
  return std::exp(variable) + origin_of(axis);
}

std::size_t Grid::size() const {
  std::size_t count = 1;
  for (std::size_t axis = 0; axis < axes.size(); ++axis)
    count *= spans(axis) ? nodes_along(axis) : 1;
  return count;
}

bool Grid::encloses(Problem problem) const {
  for (std::size_t axis = 0; axis < axes.size(); ++axis) {
    if (!spans(axis)) continue;
    const double value = std::exchange(problem.*axes.at(axis), start_.*axes.at(axis));
    if (value <= start_.*axes.at(axis) || value >= end_.at(axis)) return false;
  }
  return problem == start_;
}

Problem Grid::at_node(std::size_t node) const {
  Problem problem = start_;
  for (std::size_t axis = axes.size(); axis-- > 0;) {
    if (!spans(axis)) continue;
    double& value = problem.*axes.at(axis);
    const std::size_t nodes = nodes_along(axis);
    const double share = (1 + rule_of(nodes).node(static_cast<int>(node % nodes))) / 2;
    value = value_of(axis,
                     std::lerp(variable_of(axis, value), variable_of(axis, end_.at(axis)), share));
    node /= nodes;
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
  Weights weights{{}, nodes_along(axis)};
  rule_of(weights.count).cardinals(2 * share - 1, weights.of);
  return weights;
}

}  // namespace capdip::detail
