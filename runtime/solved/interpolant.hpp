#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "runtime/solved/grid_planner.hpp"
#include "solver/parallel.hpp"

namespace capdip::detail {

/// An Interpolant gives a function of the problem from as few solves as its planner finds. A Value
/// can be added and scaled. To bound its memory, the interpolant starts afresh past `most_values`.
template <class Value>
class Interpolant {
 public:
  using Solve = Value (*)(const Problem&);

  explicit Interpolant(Solve solve, std::size_t most_values = 1 << 19, std::size_t most_held = 80)
      : solve_(solve), most_values_(most_values), planner_(most_held, most_values / 8) {}

  /// Returns nothing if the value would take a solve.
  [[nodiscard]] std::optional<Value> known(const Problem& problem) {
    // A search mostly stays within one grid, and finding a grid takes as long as interpolating.
    if (last_ == nullptr || !last_->first.encloses(problem)) last_ = find(problem);
    if (last_ == nullptr) return std::nullopt;
    return last_->first.template interpolate<Value>(last_->second, problem);
  }

  /// The `least` axes are interpolated from the first call on.
  Value at(const Problem& problem, AxisSet least = 0) {
    if (std::optional<Value> value = known(problem)) return std::move(*value);
    const Grid grid = planner_.choose(problem, least);
    return grid.interpolate<Value>(fill(grid), problem);
  }

 private:
  using Grids = std::map<Grid, std::vector<Value>>;

  [[nodiscard]] const typename Grids::value_type* find(const Problem& problem) const {
    for (const AxisSet spanned : kinds_) {
      if (const auto found = grids_.find({problem, spanned}); found != grids_.end()) return &*found;
    }
    return nullptr;
  }

  const std::vector<Value>& fill(const Grid& grid) {
    std::vector<Value> values(grid.size());
    const auto solve = [&](std::size_t node) { values[node] = solve_(grid.at_node(node)); };
    const std::size_t fluids = grid.without_surface().size();
    const std::size_t surfaces = values.size() / fluids;
    solver::for_each_index(fluids, [&](std::size_t fluid) {
      // The first solve puts the fluid in the cache, where the others find it.
      solve(fluid * surfaces);
      solver::for_each_index(surfaces - 1, [&](std::size_t i) { solve(fluid * surfaces + 1 + i); });
    });
    // A grid's key is as large as one piece's values.
    stored_ += values.size() + Grid::most_nodes;
    if (stored_ > most_values_) {
      grids_.clear();
      last_ = nullptr;
      stored_ = values.size();
    }
    std::erase(kinds_, grid.spanned());
    kinds_.insert(kinds_.begin(), grid.spanned());
    return grids_[grid] = std::move(values);
  }

  Solve solve_;
  std::size_t most_values_;
  GridPlanner planner_;
  Grids grids_;
  const typename Grids::value_type* last_ = nullptr;
  /// These are the sets of axes that the grids span, the most recent first.
  std::vector<AxisSet> kinds_;
  std::size_t stored_ = 0;
};

}  // namespace capdip::detail
