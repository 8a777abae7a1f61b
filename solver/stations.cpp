#include "solver/stations.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/body.hpp"

namespace capdip::solver {
namespace {

/// From here on the fluid moves almost with the particle.
constexpr double carried_xi = 2.6;

/// ξ at a distance from the contact line, in contact radii, and the reverse.
double xi_at(double distance) { return std::log1p(2 / distance); }
double distance_at(double xi) { return 2 / std::expm1(xi); }

/// It takes the place of any station that is nearly as far from the contact line.
void insert_station(std::vector<double>& stations, double xi) {
  std::erase_if(stations, [xi](double other) {
    return std::abs(std::log(distance_at(other) / distance_at(xi))) < 0.4;
  });
  stations.insert(std::ranges::upper_bound(stations, xi), xi);
}

/// Splits each stretch until the distance grows over it by no more than `widest` allows. That takes
/// the distances of its ends, and gives a logarithm.
template <class Widest>
void subdivide(std::vector<double>& stations, const Widest& widest) {
  for (std::size_t i = stations.size() - 1; i > 0;) {
    const double near = distance_at(stations[i]);
    const double far = distance_at(stations[i - 1]);
    const double parts = std::ceil(std::log(far / near) / widest(near, far) - 1e-9);
    if (parts <= 1) {
      --i;
    } else {
      const double between = near * std::pow(far / near, std::floor(parts / 2) / parts);
      stations.insert(stations.begin() + static_cast<std::ptrdiff_t>(i++), xi_at(between));
    }
  }
}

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
  if (problem.has_floor()) fit_to_floor(problem);
  if (problem.aim != Aim::far_flow) return;
  const std::array ends{xi(above_floor_.first_layer), xi(above_floor_.first_column)};
  subdivide(xi_,
            [](double near, double /*far*/) { return 1 < near && near < 1e12 ? 2.1 : HUGE_VAL; });
  above_floor_ = {locate(ends[0]).stretch, locate(ends[1]).stretch};
}

void Stations::fit_to_floor(const Problem& problem) {
  const Body body{problem, Side::lower};
  const double depth = problem.depth / body.contact_radius;
  // The columns keep clear of the floor, and the layers end where the flow is that of a channel.
  const double thinness = body.thinness(problem.depth);
  const double clear = std::lerp(0.4, 0.3, thinness) * depth;
  const double junction = std::max(xi(first_column(body.wedge)), std::asinh(1 / clear));
  const double edge =
      body.widest_radius() / body.contact_radius - 1 + std::lerp(1.2, 0.7, thinness) * depth;
  // The floor screens the flow beyond √(Bq H). Only a viscous upper fluid carries it further.
  const double screened = 30 * std::max(std::sqrt(most_boussinesq * problem.depth), problem.depth) /
                          body.contact_radius;
  const double cut = std::max(3e3 * screened, 1e8 / body.contact_radius);
  std::erase_if(xi_, [cut](double station) { return distance_at(station) > cut / 4; });
  for (const double station : {xi_at(cut), xi_at(edge), junction}) insert_station(xi_, station);
  subdivide(xi_, [&](double near, double far) {
    if (near < 0.99 * distance_at(junction)) return HUGE_VAL;
    const double usual = near < 10 * edge ? 0.9 : 1.4;
    return usual + std::max({std::log(edge / far), std::log(near / screened), 0.0}) / 2;
  });
  above_floor_ = {locate(xi_at(edge)).stretch, locate(junction).stretch};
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
