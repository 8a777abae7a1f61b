#include "runtime/solved/ledger.hpp"

#include <algorithm>
#include <set>

namespace capdip::detail {
namespace {

/// In fluids.
constexpr double cost_of_surface = 1.0 / 128;

constexpr std::size_t most_accounts = 20'000;

}  // namespace

std::vector<Grid> Ledger::candidates(const Problem& problem, AxisSet least) const {
  std::vector<Grid> grids;
  for (AxisSet more = 1; more <= varied_; ++more) {
    if ((more & ~varied_) != 0 || (more & least) != 0) continue;
    const Grid grid{problem, least | more};
    if (grid.spanned() == (least | more) && grid.size() <= largest_grid_) grids.push_back(grid);
  }
  return grids;
}

Ledger::Cost Ledger::cost_of(const Grid& grid) const {
  const Grid fluids = grid.without_surface();
  Cost cost{0, cost_of_surface * static_cast<double>(grid.size())};
  for (std::size_t node = 0; node < fluids.size(); ++node) {
    if (fluids.size() > most_held_ || std::ranges::count(held_, fluids.at_node(node)) == 0)
      ++cost.fluids;
  }
  return cost;
}

void Ledger::charge(const std::vector<Grid>& grids, const Cost& cost) {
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
    add(for_surfaces_, grid, cost.surfaces + (spares_fluids ? cost.fluids : 0));
    if (spares_fluids) of_fluids.insert(grid.without_surface());
  }
  for (const Grid& fluids : of_fluids) add(for_fluids_, fluids, cost.fluids);
}

void Ledger::hold(const Grid& fluids) {
  for (std::size_t node = 0; node < fluids.size(); ++node) {
    std::erase(held_, fluids.at_node(node));
    held_.push_back(fluids.at_node(node));
    if (held_.size() > most_held_) held_.erase(held_.begin());
  }
}

Grid Ledger::choose(const Problem& problem, AxisSet least) {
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
    const double more_fluids = cost.fluids - least_cost.fluids;
    const double more_surfaces = cost.surfaces - least_cost.surfaces + std::min(more_fluids, 0.0);
    if (more_fluids <= 2 * for_fluids_[grid.without_surface()].charged &&
        more_surfaces <= 2 * for_surfaces_[grid].charged)
      chosen = grid;
  }
  charge(grids, cost_of(chosen));
  // Should its fluids be forgotten, they must be paid for again.
  for_fluids_.erase(chosen.without_surface());
  hold(chosen.without_surface());
  return chosen;
}

}  // namespace capdip::detail
