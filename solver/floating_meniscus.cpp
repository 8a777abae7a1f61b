#include "solver/floating_meniscus.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "solver/dense.hpp"

namespace capdip::solver {
namespace {

/// Returns the form of the surface's equation. Its unknowns are the values at the nodes, and the
/// last of them is g(b). Those at the relative nodes are relative to it, since the intervals there
/// are so short that rounding would otherwise bend a rigid motion.
Matrix surface_stiffness(const SurfaceMesh& surface, double contact_radius, double bond) {
  const Rule rule = Rule::gauss(surface.degree() + 2);
  const Rule& nodes = surface.nodes();
  const int edge = surface.node_count() - 1;
  Matrix form = Matrix::Zero(edge + 1, edge + 1);
  for (int interval = 0; interval < surface.interval_count(); ++interval) {
    const int first = interval * surface.degree();
    const bool is_wholly_relative = first >= surface.first_relative_node();
    std::vector<int> places;
    for (int node = first; node < std::min(first + nodes.size(), edge); ++node)
      places.push_back(node);
    places.push_back(edge);
    for (int q = 0; q < rule.size(); ++q) {
      Vector value = Vector::Zero(std::ssize(places));
      Vector slope = value;
      const auto lift = value.size() - 1;
      for (int i = 0; i < lift; ++i) {
        value(i) = nodes.cardinal(i, rule.node(q));
        slope(i) = nodes.cardinal_slope(i, rule.node(q));
      }
      if (is_wholly_relative) {
        value(lift) = 1;
      } else if (first + surface.degree() == surface.first_relative_node()) {
        value(lift) = value(lift - 1);
        slope(lift) = slope(lift - 1);
      }
      const auto [rho, length, static_slope] = surface.surface_point(interval, rule.node(q));
      const double cosine = 1 / std::hypot(1, static_slope);
      const double bending = std::pow(cosine, 3) * rho / length;
      const double restoring =
          (cosine / rho + bond * contact_radius * contact_radius * rho) * length;
      form(places, places) += rule.weight(q) * (bending * slope * slope.transpose() +
                                                restoring * value * value.transpose());
    }
  }
  return form;
}

}  // namespace

/// The contact line is pinned, so it turns with the sphere. Weight and hydrostatic pressure have no
/// torque about the centre, so the change of the contact angle alone balances the couples.
FloatingTilt::FloatingTilt(const StaticMeniscus& at_rest, double angle_deg,
                           const TiltingLoads& loads, double driving_couple) {
  const double angle = angle_deg * std::numbers::pi / 180;
  const double slope_angle = at_rest.slope_angle();
  const double cosine = std::cos(slope_angle);
  const double b = at_rest.contact_radius();
  const double curvature = at_rest.bond() * at_rest.depth() + std::sin(slope_angle) / b;
  const double lever = std::sin(angle) / cosine;
  const double deviation_per_tilt =
      1 + (lever * loads.stiffness / b - std::cos(angle - slope_angle) * curvature) / cosine;
  deviation = (loads.couple + driving_couple) / (b * std::sin(angle));
  trim_angle = (deviation + loads.work / (b * cosine)) / deviation_per_tilt;
  edge_height = lever * trim_angle;
}

FloatingMeniscus::FloatingMeniscus(const Mesh& mesh, double bond, const SurfaceLoad& load)
    : surface_(mesh.surface()), contact_radius_(mesh.body().contact_radius) {
  // The first node is held at zero, and the load on the last one acts on the sphere.
  const int free = surface_.node_count() - 2;
  Matrix factor = surface_stiffness(surface_, contact_radius_, std::max(bond, least_screening_bond))
                      .bottomRightCorner(free + 1, free + 1);
  const Vector coupling = factor.col(free).head(free);
  eliminate(factor, Vector::Ones(free));
  const auto solved = [&](Vector values) {
    const auto lower = factor.topLeftCorner(free, free);
    lower.triangularView<Eigen::Lower>().solveInPlace(values);
    lower.transpose().triangularView<Eigen::Upper>().solveInPlace(values);
    std::vector<double> on_all_nodes(load.on_nodes.size());
    std::ranges::copy(values, on_all_nodes.begin() + 1);
    return on_all_nodes;
  };
  loaded_ = solved(Vector::Map(load.on_nodes.data() + 1, free));
  lifted_ = solved(-coupling);

  loads_ = {load.couple, 0, factor(free, free)};
  for (std::size_t node = 0; node + 1 < lifted_.size(); ++node) {
    const bool is_relative = std::cmp_greater_equal(node, surface_.first_relative_node());
    loads_.work += load.on_nodes[node] * (lifted_[node] + (is_relative ? 1 : 0));
  }
}

MeniscusPoint FloatingMeniscus::at(double gap, double edge_height) const {
  // Nearer to the contact line the intervals are too wide for a derivative. But the reaction on the
  // line gives the slope there.
  constexpr double least_gap = 3e-9;
  if (gap < least_gap) {
    const double secant = std::hypot(1, surface_.slope_at(surface_.node_count() - 1));
    const double rise = (loads_.work - edge_height * loads_.stiffness) * std::pow(secant, 3);
    return {edge_height + rise * gap, rise / contact_radius_, 0};
  }
  const auto [interval, along] = surface_.locate_gap(gap);
  const Rule& nodes = surface_.nodes();
  const int first = interval * surface_.degree();
  const bool is_wholly_relative = first >= surface_.first_relative_node();
  MeniscusPoint point{is_wholly_relative ? edge_height : 0, 0, 0};
  for (int i = 0; i < nodes.size(); ++i) {
    const auto node = static_cast<std::size_t>(first) + static_cast<std::size_t>(i);
    const bool needs_lift = !is_wholly_relative && first + i == surface_.first_relative_node();
    const double value = loaded_[node] + edge_height * (lifted_[node] + (needs_lift ? 1 : 0));
    point.height += value * nodes.cardinal(i, along);
    point.slope -= value * nodes.cardinal_slope(i, along);
  }
  point.slope /= contact_radius_ * surface_.surface_point(interval, along).length;
  return point;
}

}  // namespace capdip::solver
