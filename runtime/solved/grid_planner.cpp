#include "runtime/solved/grid_planner.hpp"

#include <algorithm>
#include <set>

namespace capdip::detail {
namespace {

/// Solving for another film or ratio takes this share of the time of condensing one fluid.
constexpr double cost_of_surface_solve = 1.0 / 128;

constexpr std::size_t most_accounts = 20'000;

}  // namespace

std::vector<Grid> GridPlanner::candidates(const Problem& problem, AxisSet least) const {
  std::vector<Grid> grids;
  for (AxisSet more = 1; more <= varied_; ++more) {
    if ((more & ~varied_) != 0 || (more & least) != 0) continue;
    const Grid grid{problem, least | more};
    if (grid.spanned() == (least | more) && grid.size() <= largest_grid_) grids.push_back(grid);
  }
  return grids;
}

GridPlanner::Cost GridPlanner::cost_of(const Grid& grid) const {
  const Grid fluids = grid.without_surface();
  Cost cost{0, cost_of_surface_solve * static_cast<double>(grid.size())};
  for (std::size_t node = 0; node < fluids.size(); ++node) {
    if (fluids.size() > most_held_ || std::ranges::count(held_, fluids.at_node(node)) == 0)
      ++cost.condensations;
  }
  return cost;
}

void GridPlanner::charge(const std::vector<Grid>& grids, const Cost& cost) {
  const auto add = [](std::map<Grid, Account>& accounts, const Grid& grid, double amount) {
    if (accounts.size() > most_accounts) {
      std::erase_if(accounts, [](const auto& entry) { return entry.second.charges < 2; });
      if (accounts.size() > most_accounts / 2) accounts.clear();
    }
    Account& account = accounts[grid];
    account = {account.charged + amount, account.charges + 1};
  };
  std::set<Grid> of_fluids;
  for (const Grid& grid : grids) {
    const bool spares_fluids = (grid.spanned() & fluid_axes) != 0;
    add(for_surfaces_, grid, cost.surface_solves + (spares_fluids ? cost.condensations : 0));
    if (spares_fluids) of_fluids.insert(grid.without_surface());
  }
  for (const Grid& fluids : of_fluids) add(for_fluids_, fluids, cost.condensations);
}

void GridPlanner::hold(const Grid& fluids) {
  for (std::size_t node = 0; node < fluids.size(); ++node) {
    std::erase(held_, fluids.at_node(node));
    held_.push_back(fluids.at_node(node));
    if (held_.size() > most_held_) held_.erase(held_.begin());
  }
}

Grid GridPlanner::choose(const Problem& problem, AxisSet least) {
  if (!first_) first_ = problem;
  for (std::size_t axis = 0; axis < axes.size(); ++axis) {
    if (problem.*axes.at(axis) != *first_.*axes.at(axis)) varied_ |= 1U << axis;
  }
  Grid chosen{problem, least};
  const Cost least_cost = cost_of(chosen);
  const std::vector<Grid> grids = candidates(problem, chosen.spanned());
  for (const Grid& grid : grids) {
    if (grid.size() <= chosen.size()) continue;
    const Cost cost = cost_of(grid);
    const double more_condensations = cost.condensations - least_cost.condensations;
    const double more_surface_solves =
        cost.surface_solves - least_cost.surface_solves + std::min(more_condensations, 0.0);
    if (more_condensations <= 2 * for_fluids_[grid.without_surface()].charged &&
        more_surface_solves <= 2 * for_surfaces_[grid].charged)
      chosen = grid;
  }
  charge(grids, cost_of(chosen));
  // If the cache evicts these fluids, the grid must earn its condensations again.
  for_fluids_.erase(chosen.without_surface());
  hold(chosen.without_surface());
  return chosen;
}

}  // namespace capdip::detail
