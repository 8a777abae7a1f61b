// An Evaluator interpolates between the problems of a grid. Each parameter's range is cut into
// fixed pieces, and a grid spans one piece of each of some parameters.
#pragma once

#include <array>
#include <compare>
#include <span>
#include <vector>

#include "runtime/solved/floating_range.hpp"

namespace capdip::detail {

using solver::Problem;

/// The axes that need a new condensation come first. A step along the others costs far less.
inline constexpr std::array axes{
    &Problem::angle_deg,        &Problem::depth,           &Problem::slip,       &Problem::bond,
    &Problem::relative_density, &Problem::viscosity_ratio, &Problem::dilatation, &Problem::shear,
    &Problem::elastic,          &Problem::distance};

/// A set has one bit for each of the axes.
using AxisSet = unsigned;
inline constexpr AxisSet angle_axis = 0b1;
inline constexpr AxisSet fluid_axes = 0b11111;

class Grid {
 public:
  /// No axis has more nodes than this.
  static constexpr std::size_t most_nodes = 16;

  /// Makes the grid that holds the problem. An axis on which no piece holds it is left out.
  Grid(const Problem& problem, AxisSet spanned);

  [[nodiscard]] AxisSet spanned() const { return spanned_; }
  [[nodiscard]] std::size_t size() const;
  /// Returns whether the problem lies within the grid, and on none of its borders.
  [[nodiscard]] bool encloses(Problem problem) const;
  /// Nodes with the same fluids follow each other.
  [[nodiscard]] Problem at_node(std::size_t node) const;
  /// Returns the grid of the axes that need a new condensation.
  [[nodiscard]] Grid without_surface() const;

  /// Evaluates the polynomial with these values at the nodes, for a problem that the grid holds.
  template <class Value>
  [[nodiscard]] Value interpolate(std::span<const Value> values, const Problem& problem) const {
    if (spanned_ == 0) return values[0];
    std::array<Weights, axes.size()> weights;
    std::size_t count = 0;
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
      if (spans(axis)) weights.at(count++) = weights_along(axis, problem.*axes.at(axis));
    }
    return weighted_sum(values, weights.data());
  }

  auto operator<=>(const Grid&) const = default;

 private:
  struct Weights {
    std::array<double, most_nodes> of;
    std::size_t count;
  };

  template <class Value>
  static Value weighted_sum(std::span<const Value> values, const Weights* weights) {
    const std::size_t stride = values.size() / weights->count;
    const auto part = [&](std::size_t node) -> Value {
      if (stride == 1) return weights->of[node] * values[node];
      return weights->of[node] * weighted_sum(values.subspan(node * stride, stride), weights + 1);
    };
    Value sum = part(0);
    for (std::size_t node = 1; node < weights->count; ++node) sum += part(node);
    return sum;
  }

  [[nodiscard]] bool spans(std::size_t axis) const { return (spanned_ >> axis & 1U) != 0; }
  [[nodiscard]] std::size_t nodes_along(std::size_t axis) const;
  /// The solution is smooth in this variable, over the whole range of the axis.
  [[nodiscard]] double variable_of(std::size_t axis, double value) const;
  [[nodiscard]] double value_of(std::size_t axis, double variable) const;
  /// A logarithmic axis is counted from this value, near which the solution is singular.
  [[nodiscard]] double origin_of(std::size_t axis) const;
  void place_in_depth(int octaves);
  void place_floating();
  [[nodiscard]] bool is_floating(std::size_t axis) const {
    return start_.has_gravity() && (fluid_axes >> axis & 1U) != 0;
  }
  [[nodiscard]] Weights weights_along(std::size_t axis, double value) const;

  AxisSet spanned_;
  /// Each spanned parameter of `start_` is at the start of its piece, and `end_` has the other
  /// ends.
  Problem start_;
  std::array<double, axes.size()> end_{};
  /// Depths are counted from the lowest point of any particle of the grid.
  double draught_ = 0;
  /// Under gravity a grid spans only one of the fluid axes. The sphere floats on this part of it.
  Span floating_;
};

}  // namespace capdip::detail
