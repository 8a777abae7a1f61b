#include "solver/surface_mesh.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/body.hpp"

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

}  // namespace

SurfaceMesh::SurfaceMesh(const Problem& problem)
    : nodes_(Rule::lobatto(problem.degree + 1)),
      vertices_(usual_vertices.begin(), usual_vertices.end()) {
  if (problem.slip > 0)
    vertices_.insert(vertices_.end(), vertices_for_slip.begin(), vertices_for_slip.end());
  if (problem.has_floor()) fit_to_floor(problem);
  if (problem.aim == Aim::far_flow) refine_far_flow();
}

void SurfaceMesh::refine_far_flow() {
  const std::array ends{xi(above_floor_.first_layer), xi(above_floor_.first_column)};
  subdivide(vertices_, [](double near, double /*far*/) {
    return 1 < near && near < end_of_far_flow ? growth_for_far_flow : HUGE_VAL;
  });
  above_floor_ = {locate(ends[0]).interval, locate(ends[1]).interval};
}

void SurfaceMesh::fit_to_floor(const Problem& problem) {
  const Body body{problem, Side::lower};
  const double depth = problem.depth / body.contact_radius;
  const double thinness = body.thinness(problem.depth);
  const double junction =
      std::max(xi(first_column(body.wedge)), std::asinh(1 / (lowest_column.at(thinness) * depth)));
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

SurfaceMesh::SurfacePoint SurfaceMesh::surface_point(int interval, double along) const {
  const double half = xi(interval, along) / 2;
  return {1 / std::tanh(half), half * growth(interval) / std::pow(std::sinh(half), 2)};
}

SurfaceMesh::Place SurfaceMesh::locate(double xi) const {
  xi = std::clamp(xi, vertices_.front(), vertices_.back());
  const auto start = std::upper_bound(vertices_.begin(), vertices_.end() - 1, xi) - 1;
  const auto interval = static_cast<int>(start - vertices_.begin());
  return {interval, std::log(xi / *start) / growth(interval) - 1};
}

int SurfaceMesh::first_column(double wedge) const {
  return locate(std::min(max_aspect_ratio * wedge, first_relative_xi)).interval;
}

int SurfaceMesh::first_relative_node() const {
  return locate(first_relative_xi).interval * degree();
}

}  // namespace capdip::solver
