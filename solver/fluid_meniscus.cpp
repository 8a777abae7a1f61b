#include "solver/fluid_meniscus.hpp"

#include <cmath>

#include "solver/far_stress.hpp"

namespace capdip::solver {
namespace {

/// The moments are ∫ t ds and ∫ t s² ds, from some ρ to infinity.
struct Moments {
  double plain;
  double second;

  [[nodiscard]] MeniscusPoint profile(double rho, double stress) const {
    return {(rho * plain - second / rho) / 2, (plain + second / (rho * rho)) / 2, stress};
  }
  static Moments of(const MeniscusPoint& profile, double rho) {
    return {profile.slope + profile.height / rho, rho * (rho * profile.slope - profile.height)};
  }
};

/// This step rises from 0 at -1 to 1 at 1, with no slope at either end.
double smooth_step(double x) { return (2 + x * (3 - x * x)) / 4; }

}  // namespace

FluidMeniscus::FluidMeniscus(const Mesh& mesh, const SurfaceLoad& load)
    : surface_(mesh.surface()),
      contact_radius_(mesh.body().contact_radius),
      first_column_(mesh.first_column()),
      junction_(contact_radius_ * surface_.surface_point(first_column_, -1).rho) {
  add_far_profile(load.far_stresses);
  add_near_profile(load.on_nodes);
}

/// With s = ρ/y, both moments are integrals of t s⁴ over 0 < y < 1.
void FluidMeniscus::add_far_profile(std::span<const double> stresses) {
  const Rule& rule = FarProbes::rule();
  for (int probe = 0; const double stress : stresses) {
    Moments moments{0, 0};
    for (int q = 0; q < rule.size(); ++q) {
      const double y_squared = std::pow((1 + rule.node(q)) / 2, 2);
      const double place = (1 + rule.node(probe)) * y_squared - 1;
      const double part = rule.weight(q) / 2 * rule.interpolate(stresses, place);
      moments = {moments.plain + part * y_squared, moments.second + part};
    }
    far_.push_back(moments.profile(1, stress));
    ++probe;
  }
}

/// Lobatto's rule turns the integral that a node bears into one term.
void FluidMeniscus::add_near_profile(std::span<const double> on_nodes) {
  const Rule& nodes = surface_.nodes();
  const int degree = surface_.degree();
  const auto point = [this](int interval, double along) {
    const SurfaceMesh::SurfacePoint own = surface_.surface_point(interval, along);
    return std::pair{contact_radius_ * own.rho, contact_radius_ * own.length};
  };
  const auto stress = [&](int interval, int i) {
    const auto [rho, length] = point(interval, nodes.node(i));
    double share = nodes.weight(i) * length;
    if (i == 0) share += nodes.weight(0) * point(interval - 1, 1).second;
    if (i == degree && interval + 1 < surface_.interval_count()) {
      share += nodes.weight(0) * point(interval + 1, -1).second;
    }
    const int node = interval * degree + i;
    return on_nodes[static_cast<std::size_t>(node)] / (share * rho);
  };

  // The elements' error cancels in an integral only if their share of it sets in smoothly, which it
  // does over the innermost layer.
  Moments start = Moments::of(far_at(junction_), junction_);
  for (int i = 1; i <= degree; ++i) {
    const auto [rho, length] = point(first_column_ - 1, nodes.node(i));
    const double share = smooth_step(nodes.node(i));
    const double excess = stress(first_column_ - 1, i) - far_at(rho).stress;
    const double part = nodes.weight(i) * length * share * excess;
    start = {start.plain + part, start.second + part * rho * rho};
  }
  near_.push_back(start.profile(junction_, far_at(junction_).stress));
  for (int interval = first_column_; interval < surface_.interval_count(); ++interval) {
    const Moments before = Moments::of(near_.back(), point(interval, -1).first);
    std::vector<double> plain;
    std::vector<double> second;
    for (int i = 0; i <= degree; ++i) {
      const auto [rho, length] = point(interval, nodes.node(i));
      plain.push_back(stress(interval, i) * length);
      second.push_back(plain.back() * rho * rho);
    }
    for (int i = 1; i <= degree; ++i) {
      const double half = (1 + nodes.node(i)) / 2;
      Moments moments = before;
      for (int q = 0; q <= degree; ++q) {
        const double along = half * (1 + nodes.node(q)) - 1;
        moments.plain += half * nodes.weight(q) * nodes.interpolate<double>(plain, along);
        moments.second += half * nodes.weight(q) * nodes.interpolate<double>(second, along);
      }
      near_.push_back(moments.profile(point(interval, nodes.node(i)).first, stress(interval, i)));
    }
  }
}

MeniscusPoint FluidMeniscus::far_at(double rho) const {
  const double inverse = 1 / rho;
  const auto [height, slope, stress] =
      inverse * inverse *
      FarProbes::rule().interpolate<MeniscusPoint>(far_, 2 * std::pow(junction_ * inverse, 2) - 1);
  return {height, slope * inverse, stress * inverse * inverse};
}

MeniscusPoint FluidMeniscus::at(double gap) const {
  const double rho = contact_radius_ * (1 + gap);
  if (gap == 0) return near_.back();
  const auto [interval, along] = surface_.locate(std::log1p(2 / gap));
  if (interval < first_column_) return far_at(rho);
  const int first = (interval - first_column_) * surface_.degree();
  return surface_.nodes().interpolate(std::span{near_}.subspan(static_cast<std::size_t>(first)),
                                      along);
}

double FluidMeniscus::torque() const { return -Moments::of(near_.back(), contact_radius_).second; }

double FluidMeniscus::far_field() const {
  return FarProbes::rule().interpolate<MeniscusPoint>(far_, -1).height;
}

}  // namespace capdip::solver
