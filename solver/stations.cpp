#include "solver/stations.hpp"

#include <algorithm>
#include <cmath>

namespace capdip::solver {
namespace {

/// From here on the fluid moves almost with the particle.
constexpr double carried_xi = 2.6;

}  // namespace

// The first lies so far out that the cut changes the drag of the most viscous film by 1e-8.
Stations::Stations(const Problem& problem)
    : nodes_(Rule::lobatto(problem.degree + 1)), xi_{0x1p-48, 0x1p-38, 0x1p-30, 0x1p-24, 0x1p-19,
                                                     0x1p-14, 0x1p-10, 0x1p-7,  0x1p-5,  0x1p-4,
                                                     0x1p-3,  0.25,    0.5,     0.9,     1.6,
                                                     2.6,     4,       6,       8.5,     11,
                                                     14,      17,      21,      30,      44} {
  // With slip the flow dies out slowly towards the contact line.
  if (problem.slip > 0) xi_.insert(xi_.end(), {60, 80, 100});
}

double Stations::xi(int stretch, double along) const {
  return xi_.at(static_cast<std::size_t>(stretch)) * std::exp((1 + along) * growth(stretch));
}

double Stations::growth(int stretch) const {
  const auto start = static_cast<std::size_t>(stretch);
  return std::log(xi_.at(start + 1) / xi_.at(start)) / 2;
}

Stations::SurfacePoint Stations::surface_point(int stretch, double along) const {
  const double half = xi(stretch, along) / 2;
  return {1 / std::tanh(half), half * growth(stretch) / std::pow(std::sinh(half), 2)};
}

Stations::Place Stations::locate(double xi) const {
  xi = std::clamp(xi, xi_.front(), xi_.back());
  const auto start = std::upper_bound(xi_.begin(), xi_.end() - 1, xi) - 1;
  const auto stretch = static_cast<int>(start - xi_.begin());
  return {stretch, std::log(xi / *start) / growth(stretch) - 1};
}

int Stations::first_column(double wedge) const {
  // Over its height. The top of a layer has the most to resolve, so it should not be much wider.
  constexpr double widest_layer = 1.15;
  return locate(std::min(widest_layer * wedge, carried_xi)).stretch;
}

int Stations::first_carried_node() const { return locate(carried_xi).stretch * degree(); }

}  // namespace capdip::solver
