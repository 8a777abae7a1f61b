#include "solver/reflection.hpp"

#include <cmath>
#include <numbers>

#include "solver/cache.hpp"

namespace capdip::solver {
namespace {

/// This many points are taken along the wall, and over half a turn. Only at contact is the flow
/// rough enough to need them all.
constexpr int probe_count = 28;
/// The cut of the mesh disturbs the flow within this factor of its own distance.
constexpr double margin_from_cut = 1e3;
/// The flow has reached its last power law beyond this many radii, and beyond this many depths.
constexpr double asymptotic_distance = 1e9;
constexpr double asymptotic_depths = 1e2;

/// Lumps the loads onto a few points of the wall, of which the last lies on the contact line.
std::vector<FluidFlow::Load> lumped(const FluidFlow& flow, const Body& body, double weight) {
  static constinit Permanent<Rule> along_wall;
  const Rule& rule = along_wall.get([] { return Rule::lobatto(probe_count); });
  std::vector<FluidFlow::Load> probes;
  for (int i = 0; i < probe_count; ++i)
    probes.push_back({body.wall_point((1 + rule.node(i)) / 2), {}});
  std::vector<double> shares(probes.size());
  for (const auto& [at, force] : flow.loads()) {
    rule.cardinals(2 * body.share_at(at) - 1, shares);
    for (std::size_t i = 0; i < probes.size(); ++i) {
      for (std::size_t field = 0; field < force.size(); ++field)
        probes[i].force.at(field) += weight * shares[i] * force.at(field);
    }
  }
  return probes;
}

}  // namespace

std::shared_ptr<const Reflection> Reflection::of(Problem problem) {
  static constinit Cache<Problem, Reflection> cache{16};
  problem.distance = 0;
  return cache.get(problem, [](const Problem& key) { return Reflection{key}; });
}

Reflection::Reflection(Problem problem) : problem_(problem) {
  problem.aim = Aim::far_flow;
  const Solution solution{problem};
  drag_ = solution.drag();
  const Mesh mesh{problem, Side::lower};
  max_distance_ = std::min(
      mesh.body().contact_radius * mesh.surface().surface_point(0, -1).rho / margin_from_cut,
      std::max(asymptotic_distance, problem.has_floor() ? asymptotic_depths * problem.depth : 0));

  const double lower_share = 1 / (1 + problem.viscosity_ratio);
  double on_body = 0;
  for (const Side side : {Side::lower, Side::upper}) {
    const double share = side == Side::lower ? lower_share : 1 - lower_share;
    if (side == Side::upper && share == 0) continue;
    const FluidFlow flow{solution, side};
    parts_.push_back({flow, lumped(flow, {problem, side}, share / (3 * drag_))});
    for (const FluidFlow::Load& load : parts_.back().loads) on_body += load.force[field::v];
  }
  // Even without viscosity, an incompressible surface pulls on the contact line.
  Fields& on_line = parts_.front().loads.back().force;
  on_line[field::v] += 1 - on_body;
  on_line[field::s] += solution.pull_around_contact_line() / (3 * drag_);
}

Reflection::Factors Reflection::at(double distance) const {
  if (distance > max_distance_) {
    const auto [along, across] = at(max_distance_);
    const double ratio = max_distance_ / distance;
    const double screening = problem_.has_floor() ? ratio : 1;
    return {along * ratio * screening,
            across * ratio * (problem_.is_incompressible ? ratio : screening)};
  }
  // Only the first harmonic of the flow around the neighbour's axis does work.
  static constinit Permanent<Rule> around_axis;
  const Rule& turns = around_axis.get([] { return Rule::gauss(probe_count); });
  Factors sum{0, 0};
  for (int i = 0; i < turns.size(); ++i) {
    const Meridian turn = std::polar(1.0, std::numbers::pi * (1 + turns.node(i)) / 2);
    for (const auto& [flow, loads] : parts_) {
      for (const auto& [at, force] : loads) {
        // A place in the surface is a complex number, measured from the particle that is pushed.
        const Meridian place = distance + at.real() * turn;
        const double rho = std::abs(place);
        const auto [u, v, s] = flow.velocity({rho, at.imag()});
        const auto work = [&, u = u, v = v, s = s, &force = force](const Meridian& bearing) {
          const Meridian theirs = bearing * place / rho;
          const Meridian own = bearing * turn;
          const Meridian planar =
              Meridian{v * theirs.real(), (s - v) * theirs.imag()} * theirs / own;
          const double outward = planar.real() * own.real();
          return turns.weight(i) *
                 (force[field::u] * u * theirs.real() * own.real() + force[field::v] * outward +
                  force[field::s] * (outward + planar.imag() * own.imag()));
        };
        sum = {sum.along + work(1), sum.across + work({0, 1})};
      }
    }
  }
  return sum;
}

}  // namespace capdip::solver
