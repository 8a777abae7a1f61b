#include "solver/fluid.hpp"

#include <cmath>

#include "solver/cache.hpp"
#include "solver/film.hpp"
#include "solver/unknowns.hpp"
#include "solver/watch.hpp"

namespace capdip::solver {
namespace {

/// Room for all the angles between which a Sweep interpolates, at about 2 MB each.
constexpr std::size_t cached_fluids = 96;
constexpr std::size_t cached_interiors = 2;

/// The friction of the wall, and the work of the far probes' traction on the slip.
void add_slip(Patch& patch, const Shapes& shapes, const Unknowns& unknowns, const Mesh& mesh,
              const Element& element, const Wedge& wedge) {
  const Motion& motion = *wedge.motion;
  const Samples wall = wall_samples(mesh, element, motion);
  if (wall.points.empty()) return;
  const Matrix friction = integral(motion.wall, wall, motion) / wedge.slip;
  // Without the particle's speed, the unknowns are relative to the wall.
  const int count = places_of({unknowns.speed()}, shapes.numbers).front();
  const Matrix relative = Matrix{shapes.values}.topLeftCorner(friction.rows(), count);
  const Matrix forces = friction * relative;
  patch.matrix.topLeftCorner(count, count) += relative.transpose() * forces;
  if (&motion != &translation()) return;

  const FarProbes probes{mesh};
  Matrix work = Matrix::Zero(FarProbes::count, friction.rows());
  const Matrix& values = wall.of(Operator::value);
  for (int q = 0; const MeshPoint& point : wall.points) {
    for (int probe = 0; probe < FarProbes::count; ++probe) {
      for (int field = 0; const double traction : probes.traction(probe, point.at)) {
        work.row(probe).segment(field++ * values.cols(), values.cols()) +=
            wall.weights(q) * traction * values.row(q);
      }
    }
    ++q;
  }
  work *= relative;
  patch.matrix.bottomLeftCorner(FarProbes::count, count) -= work;
  patch.matrix.topRightCorner(count, FarProbes::count) -= work.transpose();
}

/// What remains is Unknowns::of_surface(), and the probes.
Patch condense(const Wedge& wedge, const Mesh& mesh, std::vector<Elimination>* steps) {
  const Unknowns unknowns{mesh, *wedge.motion, wedge.slip > 0};
  const auto element_count = static_cast<int>(mesh.elements().size());
  std::vector<Shapes> all;
  for (int i = 0; i < element_count; ++i) all.push_back(unknowns.shapes(i));
  const auto patch_of = [&](int index) {
    const Element& element = mesh.elements()[static_cast<std::size_t>(index)];
    const Shapes& shapes = all[static_cast<std::size_t>(index)];
    Patch patch{shapes.numbers,
                substituted(stokes_matrix(mesh, element, *wedge.motion), shapes.values)};
    if (wedge.slip > 0) add_slip(patch, shapes, unknowns, mesh, element, wedge);
    return patch;
  };
  return Dissection{mesh.elements(), patch_of, unknowns.reaches(all), steps}.condense(
      0, element_count - 1);
}

Fluid condensed(const Wedge& wedge) {
  Fluid fluid{wedge.mesh(), {}, {}};
  const Matrix equations = condense(wedge, fluid.mesh, nullptr).matrix;
  for (const bool is_incompressible : {false, true}) {
    const auto film = Film::of({wedge.degree, wedge.slip > 0, is_incompressible, wedge.motion});
    const auto size = film->values.rows();
    fluid.dissipation.at(is_incompressible ? 1 : 0) =
        substituted(equations.topLeftCorner(size, size), film->values);
    fluid.loads = equations.bottomLeftCorner(equations.rows() - size, size);
  }
  return fluid;
}

template <class Value, class Make>
std::shared_ptr<const Value> watched(Cache<Wedge, Value>& cache, const Wedge& wedge,
                                     const Make& make) {
  bool is_new = false;
  auto value = cache.get(wedge, [&](const Wedge& key) {
    is_new = true;
    Watch::report(Step::fluid_begun);
    return make(key);
  });
  if (is_new) Watch::report(Step::fluid_done);
  return value;
}

}  // namespace

// The angle is rounded, so that the upper fluid at Θ is the lower one at 180° - Θ to the last bit.
Wedge::Wedge(const Problem& problem, Side side, const Motion& moving)
    : angle_deg(std::round(problem.wedge_deg(side) * 0x1p36) / 0x1p36),
      slip(problem.slip),
      degree(problem.degree),
      motion(&moving) {}

std::shared_ptr<const Fluid> Fluid::of(const Wedge& wedge) {
  static Cache<Wedge, Fluid> cache{cached_fluids};
  return watched(cache, wedge, condensed);
}

std::shared_ptr<const std::vector<Elimination>> interior_of(const Wedge& wedge) {
  static Cache<Wedge, std::vector<Elimination>> cache{cached_interiors};
  return watched(cache, wedge, [](const Wedge& key) {
    std::vector<Elimination> steps;
    condense(key, key.mesh(), &steps);
    return steps;
  });
}

}  // namespace capdip::solver
