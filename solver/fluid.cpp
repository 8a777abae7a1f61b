#include "solver/fluid.hpp"

#include <cmath>

#include "solver/cache.hpp"
#include "solver/watch.hpp"

namespace capdip::solver {
namespace {

/// Adds the friction of the wall, and the work of the far probes' traction on the slip.
void add_slip(Substructure& equations, const LocalBasis& basis, const Unknowns& unknowns,
              const Mesh& mesh, const Element& element, const FluidProblem& fluid) {
  const Motion& motion = *fluid.motion;
  const Samples wall = wall_samples(mesh, element, motion);
  if (wall.points.empty()) return;
  const Matrix friction = integral(motion.wall, wall, motion) / fluid.problem.slip;
  // Without the particle's speed, the unknowns are relative to the wall.
  const int count = places_of({unknowns.speed()}, basis.numbers).front();
  const Sparse relative = basis.values.topLeftCorner(friction.rows(), count);
  equations.matrix.topLeftCorner(count, count) += substituted(friction, relative);
  if (!fluid.conditions().has_probes) return;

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
  equations.matrix.bottomLeftCorner(FarProbes::count, count) -= work * relative;
}

void add_wall_nodes(const Mesh& mesh, const Element& element, const Matrix& stokes,
                    std::vector<Interior::WallNode>& wall) {
  const Rule& nodes = mesh.surface().nodes();
  for (int along = 0; along < nodes.size(); ++along) {
    for (int across = 0; across < nodes.size(); ++across) {
      if (!mesh.lies_on(mesh.node(element, along, across), Boundary::wall)) continue;
      const auto rows = Eigen::seqN(local_number(mesh, along, across), translation().field_count,
                                    nodes.size() * nodes.size());
      wall.push_back({mesh.point({element, nodes.node(along), nodes.node(across)}).at,
                      stokes(rows, Eigen::indexing::all)});
    }
  }
}

/// Eliminates all unknowns but Unknowns::kept().
Substructure condense(const FluidProblem& fluid, const Mesh& mesh, Interior* interior) {
  const Unknowns unknowns{mesh, fluid.conditions()};
  const auto element_count = static_cast<int>(mesh.elements().size());
  std::vector<LocalBasis> all;
  for (int i = 0; i < element_count; ++i) all.push_back(unknowns.basis(i));
  const auto equations_of = [&](int index) {
    const Element& element = mesh.elements()[static_cast<std::size_t>(index)];
    const LocalBasis& basis = all[static_cast<std::size_t>(index)];
    const Matrix stokes = stokes_matrix(mesh, element, *fluid.motion);
    if (interior != nullptr)
      add_wall_nodes(mesh, element, stokes, interior->wall[static_cast<std::size_t>(index)]);
    Substructure equations{basis.numbers, substituted(stokes, basis.values)};
    if (fluid.problem.slip > 0) add_slip(equations, basis, unknowns, mesh, element, fluid);
    return equations;
  };
  if (interior != nullptr) *interior = {{}, all, decltype(interior->wall)(all.size())};
  return Dissection{mesh.elements(), equations_of, unknowns.supports(all), interior != nullptr}
      .condense(0, element_count - 1);
}

Fluid condensed(const FluidProblem& fluid) {
  const Mesh mesh = fluid.mesh();
  const Matrix equations = condense(fluid, mesh, nullptr).matrix.selfadjointView<Eigen::Lower>();
  const auto covered = [&](bool is_incompressible) -> Fluid::UnderFilm {
    const Film film{mesh, fluid.conditions(), is_incompressible};
    const Matrix form = substituted(equations, film.values);
    const auto count = film.shear.rows();
    return {film, form.topLeftCorner(count, count),
            form.bottomLeftCorner(form.rows() - count, count)};
  };
  return {mesh, covered(false), covered(true)};
}

Interior interior_of(const FluidProblem& fluid) {
  Interior interior;
  interior.steps = condense(fluid, fluid.mesh(), &interior).steps;
  return interior;
}

template <class Value>
std::shared_ptr<const Value> watched(Cache<FluidProblem, Value>& cache, const FluidProblem& fluid,
                                     Value (*make)(const FluidProblem&)) {
  bool is_new = false;
  auto value = cache.get(fluid, [&](const FluidProblem& key) {
    is_new = true;
    Watch::report(Step::fluid_begun);
    return make(key);
  });
  if (is_new) Watch::report(Step::fluid_done);
  return value;
}

std::size_t bytes_of(const Matrix& matrix) {
  return sizeof(double) * static_cast<std::size_t>(matrix.size());
}

}  // namespace

FluidProblem::FluidProblem(const Problem& whole, Side own_side, const Motion& moving)
    : problem(whole.without_surface()), side(own_side), motion(&moving) {
  // A floating sphere shares its fluids with no other.
  if (problem.has_gravity()) return;
  // A disk has no meniscus, and without gravity neither has a sphere above a floor.
  if (problem.aim == Aim::meniscus && (problem.is_disk || problem.has_floor()))
    problem.aim = Aim::nothing_more;
  if (problem.has_floor()) return;
  // The upper fluid at Θ is the lower one at 180° - Θ. Rounding makes that true to the last bit.
  problem.angle_deg = std::round(whole.wedge_deg(own_side) * 0x1p36) / 0x1p36;
  side = Side::lower;
}

std::shared_ptr<const Fluid> Fluid::of(const FluidProblem& problem) {
  static constinit Cache<FluidProblem, Fluid> cache{256};
  return watched(cache, problem, condensed);
}

std::size_t Fluid::bytes() const {
  return bytes_of(stretching.dissipation) + bytes_of(stretching.loads) +
         bytes_of(incompressible.dissipation) + bytes_of(incompressible.loads);
}

std::shared_ptr<const Interior> Interior::of(const FluidProblem& problem) {
  static constinit Cache<FluidProblem, Interior> cache{200};
  return watched(cache, problem, interior_of);
}

std::size_t Interior::bytes() const {
  std::size_t sum = 0;
  for (const Elimination& step : steps) sum += bytes_of(step.from_kept);
  return sum;
}

}  // namespace capdip::solver
