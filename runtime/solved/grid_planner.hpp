// The planner decides when a grid is worth its solves, which is a rent-or-buy problem.
//
// Each solve is charged to every grid that would have spared it. A grid is filled once half of its
// price has been charged. So a request costs at most about three times the cheaper of solving each
// row and interpolating, though nothing is known of the rows to come.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "runtime/solved/grid.hpp"

namespace capdip::detail {

class GridPlanner {
 public:
  /// The process's cache has room for the fluids of `most_held` problems. The planner keeps its own
  /// list of those, since no result may depend on what other requests have solved.
  GridPlanner(std::size_t most_held, std::size_t largest_grid)
      : most_held_(most_held), largest_grid_(largest_grid) {}

  /// Returns the grid to fill for a problem that none holds yet. The grid spans the `least` axes,
  /// and any others that have paid their way. A grid that spans no axis is the problem itself.
  Grid choose(const Problem& problem, AxisSet least);

 private:
  struct Cost {
    double condensations;
    double surface_solves;
  };
  struct Account {
    double charged = 0;
    int charges = 0;
  };

  [[nodiscard]] std::vector<Grid> candidates(const Problem& problem, AxisSet least) const;
  [[nodiscard]] Cost cost_of(const Grid& grid) const;
  void charge(const std::vector<Grid>& grids, const Cost& cost);
  void hold(const Grid& fluids);

  std::size_t most_held_;
  std::size_t largest_grid_;
  std::optional<Problem> first_;
  /// An axis has varied once any problem has differed from the first along it.
  AxisSet varied_ = 0;
  /// The most recently condensed fluid comes last.
  std::vector<Problem> held_;
  /// Grids that differ only in their surfaces pay for their fluids together.
  std::map<Grid, Account> for_fluids_;
  std::map<Grid, Account> for_surfaces_;
};

}  // namespace capdip::detail
