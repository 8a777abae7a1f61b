#include "solver/surface_mesh.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/cache.hpp"
#include "solver/roots.hpp"

namespace capdip::solver {
namespace {

/// The first vertex lies so far out that the cut changes the drag of the most viscous film by 1e-8.
/// The last lies so near to the contact line that the torque of the widest wedge has converged.
constexpr std::array usual_vertices{0x1p-48, 0x1p-38, 0x1p-30, 0x1p-24, 0x1p-19, 0x1p-14, 0x1p-10,
                                    0x1p-7,  0x1p-5,  0x1p-4,  0x1p-3,  0.25,    0.5,     0.9,
                                    1.6,     2.6,     4.0,     6.0,     8.5,     11.0,    14.0,
                                    17.0,    21.0,    30.0,    44.0};
/// With slip the flow dies out slowly towards the contact line, and the torque needs these too.
constexpr std::array vertices_for_slip{60.0, 80.0, 100.0};

/// From this ξ on the fluid moves almost with the particle.
constexpr double first_relative_xi = 2.6;
/// The top of a layer has the most to resolve, and loses digits if it is wider than this.
constexpr double max_aspect_ratio = 1.15;

// The growth of an interval is the logarithm of the ratio of its ends' distances from the contact
// line.

/// A smaller growth would leave a sliver beside a vertex that is inserted.
constexpr double least_growth = 0.4;
/// A pair's mobility needs the velocity far away, which a larger growth does not resolve.
constexpr double growth_for_far_flow = 2.1;
/// No pair is further apart than this many contact radii.
constexpr double end_of_far_flow = 1e12;

/// Under gravity the meniscus needs the load far away, until this many capillary lengths screen it.
constexpr double resolved_capillary_lengths = 10;

/// A length that shapes the mesh above a floor is a share of the depth, which depends on whether
/// the liquid is deep or thin beside the contact circle.
struct ShareOfDepth {
  double deep;
  double thin;

  [[nodiscard]] double at(double thinness) const { return std::lerp(deep, thin, thinness); }
};
/// Columns that reached further down would leave the layers beneath them no room.
constexpr ShareOfDepth lowest_column{0.4, 0.3};
/// This far beyond the particle the flow is nearly that of a channel, which the slab resolves.
constexpr ShareOfDepth start_of_slab{1.2, 0.7};
/// The flow turns into that of a channel within this many times the distance of the slab's start.
/// The intervals there grow by the first number, and later ones by the second.
constexpr double channel_entrance = 10;
constexpr double growth_in_entrance = 0.9;
constexpr double growth_in_channel = 1.4;
/// A floor screens the flow within √(Bq H). The intervals may widen beyond this many such lengths.
constexpr double resolved_screening_lengths = 30;
/// The screened flow falls like 1/ρ², and a nearer cut than this many resolved distances would
/// change the drag. A viscous upper fluid is not screened, and needs the second number of radii.
constexpr double cut_of_screened_flow = 3e3;
constexpr double cut_of_upper_flow = 1e8;

/// At one ξ, a sloping surface has a smaller ρ - b than a flat one, but by less than this factor.
constexpr double most_shortening = 4;
/// The flat surface's own value would leave a root on the very end of its bracket.
constexpr double margin_of_bracket = 1.001;

/// These convert between ξ and the distance from the contact line, in contact radii.
double xi_at(double distance) { return std::log1p(2 / distance); }
double distance_at(double xi) { return 2 / std::expm1(xi); }

/// The new vertex replaces any that is nearly as far from the contact line.
void insert_vertex(std::vector<double>& vertices, double xi) {
  std::erase_if(vertices, [xi](double other) {
    return std::abs(std::log(distance_at(other) / distance_at(xi))) < least_growth;
  });
  vertices.insert(std::ranges::upper_bound(vertices, xi), xi);
}

/// Splits each interval until its growth is at most `widest` of the distances of its ends.
template <class Widest>
void subdivide(std::vector<double>& vertices, const Widest& widest) {
  for (std::size_t i = vertices.size() - 1; i > 0;) {
    const double near = distance_at(vertices[i]);
    const double far = distance_at(vertices[i - 1]);
    const double parts = std::ceil(std::log(far / near) / widest(near, far) - 1e-9);
    if (parts <= 1) {
      --i;
    } else {
      const double between = near * std::pow(far / near, std::floor(parts / 2) / parts);
      vertices.insert(vertices.begin() + static_cast<std::ptrdiff_t>(i++), xi_at(between));
    }
  }
}

/// The shape of a curved surface is interpolated at twice the degree of the flow, so that it adds
/// nothing to the error.
const Rule& shape_rule() {
  static constinit Permanent<Rule> rule;
  return rule.get([] { return Rule::lobatto(2 * default_degree + 1); });
}

/// Returns ζ for a point at this offset from the contact line, in contact radii.
Meridian zeta_at(const Meridian& offset) {
  // Each form keeps its digits on its own side.
  return std::abs(offset) < 1 ? std::log(1.0 + 2.0 / offset)
                              : 2.0 * std::atanh(1.0 / (1.0 + offset));
}

/// Returns the η at which the surface at rest has this ξ.
double eta_of_surface(const StaticMeniscus& at_rest, double xi) {
  const auto zeta = [&](double gap) {
    return zeta_at({gap, at_rest.at(gap).x / at_rest.contact_radius()});
  };
  const auto excess = [&](double gap) { return std::log(zeta(gap).real() / xi); };
  const double nearest = distance_at(xi) / most_shortening;
  const double furthest = distance_at(xi) * margin_of_bracket;
  return -zeta(
              root_between(excess, {nearest, excess(nearest)}, {furthest, excess(furthest)}, 1e-14))
              .imag();
}

}  // namespace

SurfaceMesh::SurfaceMesh(const Problem& problem, Side side)
    : nodes_(Rule::lobatto(problem.degree + 1)),
      vertices_(usual_vertices.begin(), usual_vertices.end()) {
  if (problem.slip > 0)
    vertices_.insert(vertices_.end(), vertices_for_slip.begin(), vertices_for_slip.end());
  if (problem.has_floor()) fit_to_floor(problem);
  if (problem.aim == Aim::far_flow) refine_far_flow(end_of_far_flow);
  if (!problem.has_gravity()) return;
  const auto at_rest = floating_surface(problem);
  if (problem.aim == Aim::meniscus) {
    const double capillary_length = 1 / std::sqrt(std::max(problem.bond, least_screening_bond));
    refine_far_flow(resolved_capillary_lengths * capillary_length / at_rest->contact_radius());
  }
  if (!at_rest->is_flat()) follow(*at_rest, side);
}

void SurfaceMesh::follow(const StaticMeniscus& at_rest, Side side) {
  const Rule& rule = shape_rule();
  for (int interval = 0; interval < interval_count(); ++interval) {
    std::vector<double>& values = shape_.emplace_back();
    for (int i = 0; i < rule.size(); ++i) {
      const double own_xi = xi(interval, rule.node(i));
      values.push_back(mirror_sign(side) * eta_of_surface(at_rest, own_xi) /
                       std::pow(std::tanh(own_xi / 2), 2));
    }
    shape_slope_.push_back(rule.slopes(values));
  }
}

void SurfaceMesh::refine_far_flow(double end) {
  const std::array ends{xi(above_floor_.first_layer), xi(above_floor_.first_column)};
  subdivide(vertices_, [end](double near, double /*far*/) {
    return 1 < near && near < end ? growth_for_far_flow : HUGE_VAL;
  });
  above_floor_ = {locate(ends[0]).interval, locate(ends[1]).interval};
}

void SurfaceMesh::fit_to_floor(const Problem& problem) {
  const Body body{problem, Side::lower};
  const double depth = body.floor / body.contact_radius;
  const double thinness = body.thinness();
  const double junction =
      std::max(xi(first_column(body)), std::asinh(1 / (lowest_column.at(thinness) * depth)));
  const double edge =
      body.widest_radius() / body.contact_radius - 1 + start_of_slab.at(thinness) * depth;
  const double screened = resolved_screening_lengths *
                          std::max(std::sqrt(most_boussinesq * problem.depth), problem.depth) /
                          body.contact_radius;
  const double cut =
      std::max(cut_of_screened_flow * screened, cut_of_upper_flow / body.contact_radius);
  std::erase_if(vertices_, [cut](double vertex) { return distance_at(vertex) > cut / 4; });
  for (const double vertex : {xi_at(cut), xi_at(edge), junction}) insert_vertex(vertices_, vertex);
  subdivide(vertices_, [&](double near, double far) {
    const bool is_column = near < 0.99 * distance_at(junction);
    if (is_column) return HUGE_VAL;
    const double usual = near < channel_entrance * edge ? growth_in_entrance : growth_in_channel;
    return usual + std::max({std::log(edge / far), std::log(near / screened), 0.0}) / 2;
  });
  above_floor_ = {locate(xi_at(edge)).interval, locate(junction).interval};
}

double SurfaceMesh::xi(int interval, double along) const {
  return vertices_.at(static_cast<std::size_t>(interval)) *
         std::exp((1 + along) * growth(interval));
}

double SurfaceMesh::growth(int interval) const {
  const auto start = static_cast<std::size_t>(interval);
  return std::log(vertices_.at(start + 1) / vertices_.at(start)) / 2;
}

SurfaceMesh::PathPoint SurfaceMesh::path_point(int interval, double along) const {
  const double own_xi = xi(interval, along);
  const double xi_along = growth(interval) * own_xi;
  if (is_flat()) return {own_xi, xi_along};
  const auto index = static_cast<std::size_t>(interval);
  const double shape = shape_rule().interpolate<double>(shape_[index], along);
  const double shape_along = shape_rule().interpolate<double>(shape_slope_[index], along);
  const double tanh = std::tanh(own_xi / 2);
  const double eta_along = tanh * (shape_along * tanh + shape * (1 - tanh * tanh) * xi_along);
  return {{own_xi, -shape * tanh * tanh}, {xi_along, -eta_along}};
}

SurfaceMesh::SurfacePoint SurfaceMesh::surface_point(int interval, double along) const {
  const auto [zeta, zeta_along] = path_point(interval, along);
  const Meridian sinh = std::sinh(zeta / 2.0);
  const Meridian outwards = zeta_along / (2.0 * sinh * sinh);
  return {(1.0 / std::tanh(zeta / 2.0)).real(), outwards.real(), outwards.imag() / outwards.real()};
}

double SurfaceMesh::slope_at(int node) const {
  if (is_flat()) return 0;
  const int interval = std::min(node / degree(), interval_count() - 1);
  return surface_point(interval, nodes_.node(node - interval * degree())).slope;
}

SurfaceMesh::Place SurfaceMesh::locate_gap(double gap) const {
  if (is_flat() || xi_at(gap) < 2 * vertices_.front()) return locate(xi_at(gap));
  const auto excess = [&](double own_xi) {
    const auto [interval, along] = locate(own_xi);
    const Meridian half = path_point(interval, along).zeta / 2.0;
    return std::log((std::exp(-half) / std::sinh(half)).real() / gap);
  };
  const double least = xi_at(most_shortening * gap);
  const double most = xi_at(gap / margin_of_bracket);
  return locate(root_between(excess, {least, excess(least)}, {most, excess(most)}, 1e-14));
}

SurfaceMesh::Place SurfaceMesh::locate(double xi) const {
  xi = std::clamp(xi, vertices_.front(), vertices_.back());
  const auto start = std::upper_bound(vertices_.begin(), vertices_.end() - 1, xi) - 1;
  const auto interval = static_cast<int>(start - vertices_.begin());
  return {interval, std::log(xi / *start) / growth(interval) - 1};
}

int SurfaceMesh::first_column(const Body& body) const {
  return locate(std::min(max_aspect_ratio * body.wall_angle, first_relative_xi)).interval;
}

int SurfaceMesh::first_relative_node() const {
  return locate(first_relative_xi).interval * degree();
}

}  // namespace capdip::solver
