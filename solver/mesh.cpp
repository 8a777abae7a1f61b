#include "solver/mesh.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace capdip::solver {
namespace {

// The values of ξ. The first lies so far out that the cut changes the drag of the most viscous film
// by 1e-8. The last three are for slip, whose flow dies out slowly towards the contact line.
constexpr auto stations_xi = std::to_array<double>(
    {0x1p-48, 0x1p-38, 0x1p-30, 0x1p-24, 0x1p-19, 0x1p-14, 0x1p-10, 0x1p-7, 0x1p-5, 0x1p-4,
     0x1p-3,  0.25,    0.5,     0.9,     1.6,     2.6,     4,       6,      8.5,    11,
     14,      17,      21,      30,      44,      60,      80,      100});
constexpr int stations_for_slip = 3;

/// From here on the fluid moves almost with the particle. No layer starts further in.
constexpr double carried_xi = 2.6;

/// Over its height. The top of a layer has the most to resolve, so it should not be much wider.
constexpr double widest_layer = 1.15;

double station(int index) { return stations_xi.at(static_cast<std::size_t>(index)); }

/// From 0 to 1, for a coordinate from -1 to 1.
double fraction(double coordinate) { return (1 + coordinate) / 2; }

}  // namespace

Stations::Stations(int degree, bool has_slip)
    : nodes_(Rule::lobatto(degree + 1)),
      stretch_count_(static_cast<int>(stations_xi.size()) - 1 -
                     (has_slip ? 0 : stations_for_slip)) {}

double Stations::xi(int stretch, double along) {
  return station(stretch) * std::exp((1 + along) * growth(stretch));
}

double Stations::growth(int stretch) {
  return std::log(station(stretch + 1) / station(stretch)) / 2;
}

Stations::SurfacePoint Stations::surface_point(int stretch, double along) {
  const double half = xi(stretch, along) / 2;
  return {1 / std::tanh(half), half * growth(stretch) / std::pow(std::sinh(half), 2)};
}

Stations::Place Stations::locate(double xi) const {
  xi = std::clamp(xi, station(0), station(stretch_count_));
  int stretch = stretch_count_ - 1;
  while (xi < station(stretch)) --stretch;
  return {stretch, std::log(xi / station(stretch)) / growth(stretch) - 1};
}

int Stations::first_carried_node() const { return locate(carried_xi).stretch * degree(); }

Mesh::Mesh(double wedge_deg, Stations stations)
    : stations_(std::move(stations)),
      wedge_(wedge_deg * std::numbers::pi / 180),
      contact_radius_(std::sin(wedge_)) {
  layer_count_ = stations_.locate(std::min(widest_layer * wedge_, carried_xi)).stretch;
  junction_ = station(layer_count_);
  for (int i = 0; i < stations_.stretch_count(); ++i) {
    for (int row = 0; row < (i < layer_count_ ? layer_rows : column_rows); ++row) {
      elements_.push_back({i, row});
    }
  }
}

MeshPoint Mesh::point(const Element& element, double along, double across) const {
  // First in ζ = ξ - iη. A layer is a shrunken copy of the path around the outermost one.
  const double xi = Stations::xi(element.stretch, along);
  const bool is_top = element.row >= column_rows;
  const Meridian step =
      is_top ? Meridian{-junction_ / top_rows, 0} : Meridian{0, -wedge_ / column_rows};
  const Meridian path =
      Meridian{junction_, -wedge_} + (element.row - column_rows + fraction(across)) * step;

  const bool is_layer = element.stretch < layer_count_;
  const double scale = is_layer ? xi / junction_ : 1;
  const Meridian zeta = is_layer ? scale * path : Meridian{xi, path.imag()};
  const Meridian zeta_along = Stations::growth(element.stretch) * (is_layer ? zeta : xi);

  const Meridian sinh = std::sinh(zeta / 2.0);
  const Meridian derivative = -contact_radius_ / (2.0 * sinh * sinh);
  // This form keeps the digits of x near the contact line.
  const Meridian at = contact_radius_ * (1.0 + std::exp(-zeta / 2.0) / sinh);
  return {at, derivative * zeta_along, derivative * scale * step / 2.0};
}

Meridian Mesh::wall_normal(const Meridian& at) const { return Meridian{0, std::cos(wedge_)} - at; }

Mesh::Place Mesh::locate(const Meridian& at) const {
  const Meridian zeta = 2.0 * std::atanh(contact_radius_ / at);
  const double xi_part = std::abs(zeta.real()) / junction_;
  const double eta_part = std::min(std::abs(zeta.imag()) / wedge_, 1.0);
  const double scale = std::max(xi_part, eta_part);
  // In rows, from the surface.
  const double path = xi_part >= eta_part ? column_rows * eta_part / std::min(scale, 1.0)
                                          : layer_rows - top_rows * xi_part / scale;
  auto [stretch, along] = stations_.locate(scale * junction_);
  if (xi_part < eta_part && stretch == layer_count_) {
    // The part of the wall that closes the layers.
    --stretch;
    along = 1;
  }
  const int rows = stretch < layer_count_ ? layer_rows : column_rows;
  const int row = std::min(static_cast<int>(path), rows - 1);
  return {{stretch, row}, along, 2 * (path - row) - 1};
}

}  // namespace capdip::solver
