#include "solver/mesh.hpp"

#include <algorithm>
#include <cmath>

namespace capdip::solver {
namespace {

constexpr int slab_rows = 1;
constexpr int column_rows = 2;
/// A row that ends on the wall loses digits if it is wider in ξ than this share of the wedge, or
/// than the second number.
constexpr double widest_row_per_wedge = 0.58;
constexpr double widest_row_in_xi = 1.31;
/// In a deep liquid the rows fan out over the floor by this share of the gap. Without the fan, the
/// rows beside the axis would be slivers.
constexpr double fan_over_floor = 0.6;

/// Maps a reference coordinate from [-1, 1] to [0, 1].
double fraction(double coordinate) { return (1 + coordinate) / 2; }

double cross(const Meridian& a, const Meridian& b) { return (std::conj(a) * b).imag(); }

}  // namespace

Mesh::Mesh(const Problem& problem, Side side)
    : body_(problem, side),
      surface_(problem, side),
      depth_(side == Side::lower && problem.has_floor() ? std::optional{body_.floor}
                                                        : std::nullopt),
      first_layer_(depth_ ? surface_.above_floor().first_layer : 0),
      first_column_(depth_ ? surface_.above_floor().first_column : surface_.first_column(body_)),
      outer_start_(depth_ ? surface_.path_point(first_layer_, -1).zeta : 0) {
  lay_inner_path();
  for (int i = 0; i < surface_.interval_count(); ++i) {
    const int rows = i < first_layer_ ? slab_rows : i < first_column_ ? layer_rows() : column_rows;
    for (int row = 0; row < rows; ++row) elements_.push_back({i, row});
  }
}

void Mesh::lay_inner_path() {
  const Meridian start = surface_.path_point(first_column_, -1).zeta;
  const double junction = start.real();
  for (int i = 0; i < column_rows; ++i)
    inner_path_.emplace_back(junction,
                             start.imag() - (body_.wall_angle + start.imag()) * i / column_rows);
  const double widest_row = std::min(widest_row_per_wedge * body_.wall_angle, widest_row_in_xi);
  const int rows = std::max(2, static_cast<int>(std::ceil(junction / widest_row)));
  for (int i = rows; i > 0; --i) inner_path_.emplace_back(junction * i / rows, -body_.wall_angle);
  // Under a sphere that nearly touches the floor, the flow changes within the root of the gap.
  const double finest = depth_ && !body_.is_disk ? std::sqrt(body_.clearance()) : HUGE_VAL;
  while (mapped(inner_path_.back(), 0, 0).rho() > finest)
    inner_path_.emplace_back(inner_path_.back().real() / 2, -body_.wall_angle);
  inner_path_.emplace_back(0, -body_.wall_angle);
}

MeshPoint Mesh::mapped(const Meridian& zeta, const Meridian& along, const Meridian& across) const {
  const Meridian sinh = std::sinh(zeta / 2.0);
  const Meridian derivative = -body_.contact_radius / (2.0 * sinh * sinh);
  // This form keeps the digits of x near the contact line.
  const Meridian at = body_.contact_radius * (1.0 + std::exp(-zeta / 2.0) / sinh);
  return {at, derivative * along, derivative * across};
}

Mesh::PathPoint Mesh::inner_point(int row, double across) const {
  const Meridian start = inner_path_.at(static_cast<std::size_t>(row));
  const Meridian step = inner_path_.at(static_cast<std::size_t>(row) + 1) - start;
  return {start + fraction(across) * step, step / 2.0};
}

/// The line from the wall to the floor leans outwards in a deep liquid, and is upright in a thin
/// layer.
std::pair<double, double> Mesh::floor_opposite(const PathPoint& inner) const {
  const double lean = fan_over_floor * (1 - body_.thinness()) / inner_path_.front().real();
  const MeshPoint wall = mapped(inner.zeta, 0, inner.slope);
  const double gap = *depth_ - wall.at.imag();
  const double xi = inner.zeta.real();
  return {wall.rho() + lean * xi * gap,
          wall.across.real() + lean * (inner.slope.real() * gap - xi * wall.across.imag())};
}

Mesh::PathPoint Mesh::outer_point(int row, double across) const {
  if (!depth_) return {};
  const double b = body_.contact_radius;
  const auto in_zeta = [b](const Meridian& at, const Meridian& slope) {
    return PathPoint{2.0 * std::atanh(b / at), 2 * b * slope / (b * b - at * at)};
  };
  if (row >= column_rows) {
    const auto [rho, slope] = floor_opposite(inner_point(row, across));
    return in_zeta({rho, *depth_}, slope);
  }
  const Meridian top = mapped(outer_start_, 0, 0).at;
  const double edge = top.real();
  const Meridian start{edge, row == 0 ? top.imag() : *depth_};
  const Meridian end{row == 0 ? edge : floor_opposite(inner_point(column_rows, -1)).first, *depth_};
  return in_zeta(start + fraction(across) * (end - start), (end - start) / 2.0);
}

MeshPoint Mesh::point(const Place& place) const {
  const auto [interval, row] = place.element;
  const PathPoint top = surface_.path_point(interval, place.along);
  if (interval < first_layer_) {
    const MeshPoint above = mapped(top.zeta, top.slope, 0);
    const double down = fraction(place.across);
    const double height = *depth_ - above.at.imag();
    return {above.at + Meridian{0, down * height},
            {above.along.real(), (1 - down) * above.along.imag()},
            {0, height / 2}};
  }
  // A column moves wholly with the surface at its top, and not at all at the wall. A layer does the
  // same within as many rows.
  const double followed = std::max(1 - (row + fraction(place.across)) / column_rows, 0.0);
  const double followed_across = row < column_rows ? -0.5 / column_rows : 0;
  const auto bent = [&](const PathPoint& own, const Meridian& across, const PathPoint& own_top) {
    const Meridian shift{0, (top.zeta - own_top.zeta).imag()};
    const Meridian shift_along{0, (top.slope - own_top.slope).imag()};
    return mapped(own.zeta + followed * shift, own.slope + followed * shift_along,
                  across + followed_across * shift);
  };
  const double xi = top.zeta.real();
  const double xi_along = top.slope.real();
  const PathPoint inner = inner_point(row, place.across);
  const Meridian inner_start = inner_path_.front();
  if (interval >= first_column_)
    return bent({{xi, inner.zeta.imag()}, xi_along}, inner.slope, {inner_start, 0});
  const PathPoint outer = outer_point(row, place.across);
  const double width = (inner_start - outer_start_).real();
  const double share = (xi - outer_start_.real()) / width;
  const auto between = [&](const Meridian& from, const Meridian& to) {
    return PathPoint{from + share * (to - from), xi_along / width * (to - from)};
  };
  return bent(between(outer.zeta, inner.zeta), between(outer.slope, inner.slope).zeta,
              between(outer_start_, inner_start));
}

Mesh::Place Mesh::locate(const Meridian& at) const {
  const auto zeta_of = [this](const Meridian& point) {
    const Meridian zeta = 2.0 * std::atanh(body_.contact_radius / point);
    return Meridian{std::abs(zeta.real()), -std::min(std::abs(zeta.imag()), body_.wall_angle)};
  };
  const double outer_xi = outer_start_.real();
  if (depth_ && at.real() > body_.contact_radius / std::tanh(outer_xi / 2)) {
    const auto [interval, along] =
        surface_.locate(std::min(zeta_of(at.real()).real(), outer_xi * (1 - 1e-15)));
    return {{interval, 0}, along, 2 * std::min(at.imag() / *depth_, 1.0) - 1};
  }
  const Meridian zeta = zeta_of(at);
  if (zeta.real() < inner_path_.front().real()) return locate_in_layers(zeta);
  const auto [interval, along] = surface_.locate(zeta.real());
  const double rows = -column_rows * zeta.imag() / body_.wall_angle;
  const int row = std::min(static_cast<int>(rows), column_rows - 1);
  return {{interval, row}, along, 2 * (rows - row) - 1};
}

/// In each row, Newton's method finds the line between the paths that passes nearest to the point.
Mesh::Place Mesh::locate_in_layers(const Meridian& zeta) const {
  constexpr int most_steps = 20;
  const double junction = inner_path_.front().real();
  Place best{};
  double least_miss = HUGE_VAL;
  for (int row = 0; row < layer_rows() && least_miss > 1e-13 * std::abs(zeta); ++row) {
    double across = 0;
    Meridian offset;
    Meridian line;
    for (int step = 0; step < most_steps; ++step) {
      const PathPoint inner = inner_point(row, across);
      const PathPoint outer = outer_point(row, across);
      offset = zeta - outer.zeta;
      line = inner.zeta - outer.zeta;
      const double slope = cross(offset, inner.slope - outer.slope) - cross(outer.slope, line);
      if (slope == 0) break;
      const double next = std::clamp(across - cross(offset, line) / slope, -1.0, 1.0);
      if (std::abs(next - across) < 1e-14) break;
      across = next;
    }
    const double share = std::clamp((offset / line).real(), 0.0, 1.0);
    const double miss = std::abs(offset - share * line);
    if (miss >= least_miss) continue;
    least_miss = miss;
    const auto [interval, along] =
        surface_.locate(std::lerp(outer_start_.real(), junction * (1 - 1e-15), share));
    best = {{interval, row}, along, across};
  }
  return best;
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
      return node.along == surface_.node_count() - 1;
    case Boundary::floor:
      return depth_ && node.along <= first_layer_ * degree() && node.across >= slab_rows * degree();
    case Boundary::far:
      return node.along == 0;
  }
  return false;
}

}  // namespace capdip::solver
