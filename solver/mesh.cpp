#include "solver/mesh.hpp"

#include <algorithm>
#include <cmath>

namespace capdip::solver {
namespace {

constexpr int column_rows = 2;
constexpr int top_rows = 2;

}  // namespace

Mesh::Mesh(const Problem& problem, Side side)
    : body_(problem, side), stations_(problem), first_column_(stations_.first_column(body_.wedge)) {
  const double junction = stations_.xi(first_column_);
  for (int i = 0; i < column_rows; ++i)
    inner_path_.emplace_back(junction, -body_.wedge * i / column_rows);
  for (int i = top_rows; i >= 0; --i)
    inner_path_.emplace_back(junction * i / top_rows, -body_.wedge);
  for (int i = 0; i < stations_.stretch_count(); ++i) {
    for (int row = 0; row < (i < first_column_ ? layer_rows() : column_rows); ++row)
      elements_.push_back({i, row});
  }
}

MeshPoint Mesh::point(const Place& place) const {
  const auto [stretch, row] = place.element;
  const double xi = stations_.xi(stretch, place.along);
  const Meridian start = inner_path_.at(static_cast<std::size_t>(row));
  const Meridian step = inner_path_.at(static_cast<std::size_t>(row) + 1) - start;
  const Meridian path = start + (1 + place.across) / 2 * step;

  // A layer is a shrunken copy of the inner path.
  const bool is_layer = stretch < first_column_;
  const double scale = is_layer ? xi / inner_path_.front().real() : 1;
  const Meridian zeta = is_layer ? scale * path : Meridian{xi, path.imag()};
  const Meridian zeta_along = stations_.growth(stretch) * (is_layer ? zeta : xi);

  const Meridian sinh = std::sinh(zeta / 2.0);
  const Meridian derivative = -body_.contact_radius / (2.0 * sinh * sinh);
  // This form keeps the digits of x near the contact line.
  const Meridian at = body_.contact_radius * (1.0 + std::exp(-zeta / 2.0) / sinh);
  return {at, derivative * zeta_along, derivative * scale * step / 2.0};
}

Mesh::Place Mesh::locate(const Meridian& at) const {
  const Meridian zeta = 2.0 * std::atanh(body_.contact_radius / at);
  const double junction = inner_path_.front().real();
  const double xi_part = std::abs(zeta.real()) / junction;
  const double eta_part = std::min(std::abs(zeta.imag()) / body_.wedge, 1.0);
  const double scale = std::max(xi_part, eta_part);
  // In rows, from the surface.
  const double path = xi_part >= eta_part ? column_rows * eta_part / std::min(scale, 1.0)
                                          : layer_rows() - top_rows * xi_part / scale;
  auto [stretch, along] = stations_.locate(scale * junction);
  if (xi_part < eta_part && stretch == first_column_) {
    // The part of the wall that closes the layers.
    --stretch;
    along = 1;
  }
  const int rows = stretch < first_column_ ? layer_rows() : column_rows;
  const int row = std::min(static_cast<int>(path), rows - 1);
  return {{stretch, row}, along, 2 * (path - row) - 1};
}

bool Mesh::lies_on(const Node& node, Boundary boundary) const {
  switch (boundary) {
    case Boundary::surface:
      return node.across == 0;
    case Boundary::axis:
      return node.across == layer_rows() * degree();
    case Boundary::wall:
      return node.along >= first_column_ * degree() && node.across >= column_rows * degree();
    case Boundary::contact_line:
      return node.along == stations_.node_count() - 1;
    case Boundary::far:
      return node.along == 0;
  }
  return false;
}

}  // namespace capdip::solver
