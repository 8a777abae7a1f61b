#include "solver/solution.hpp"

#include "solver/surface_form.hpp"

namespace capdip::solver {

namespace {

/// A probe's residual is the force of the constraint on the fluid, and the load is its opposite.
std::vector<double> loads_on_nodes(const Mesh& mesh, const Vector& residuals) {
  const Vector loads = -residuals.head(mesh.surface().node_count());
  return {loads.begin(), loads.end()};
}

}  // namespace

Solution::Solution(const Problem& problem) : problem_(problem) {
  const SurfaceForm form{problem, translation()};
  const auto last = form.factor.rows() - 1;
  const double root = form.factor(last, last);
  drag_ = root * root / translation().dissipation_per_coefficient;
  // The particle's speed is 1.
  Vector unknowns = root * Vector::Unit(last + 1, last);
  form.factor.transpose().triangularView<Eigen::Upper>().solveInPlace(unknowns);
  const Film& film = form.film();
  const Vector values = film.values.leftCols(last + 1) * unknowns;
  surface_unknowns_.assign(unknowns.begin(), unknowns.end());
  surface_values_.assign(values.begin(), values.end() - film.shear_loads.rows());
}

FluidMeniscus Solution::meniscus(Side side) const {
  const auto fluid = Fluid::of({problem_, side, translation()});
  const Matrix& loads = fluid->under(problem_).loads;
  const Vector residuals = loads * Vector::Map(surface_unknowns_.data(), loads.cols());
  return {fluid->mesh,
          {loads_on_nodes(fluid->mesh, residuals),
           {residuals.end() - FarProbes::count, residuals.end()}}};
}

SurfaceLoad Solution::floating_load() const {
  const auto unknowns = Vector::Map(surface_unknowns_.data(), std::ssize(surface_unknowns_));
  const auto lower = Fluid::of({problem_, Side::lower, translation()});
  const auto& [film, dissipation, loads] = lower->under(problem_);
  const double share = 1 / (1 + problem_.viscosity_ratio);
  Vector residuals = loads * unknowns;
  residuals += problem_.shear * (film.shear_loads * unknowns);
  residuals += problem_.dilatation * (film.dilatation_loads * unknowns);
  residuals *= share;
  // The upper fluid's probes are mirrored.
  if (problem_.viscosity_ratio > 0)
    residuals -=
        (1 - share) *
        (Fluid::of({problem_, Side::upper, translation()})->under(problem_).loads * unknowns);

  const Mesh& mesh = lower->mesh;
  const SurfaceMesh& surface = mesh.surface();
  SurfaceLoad load{loads_on_nodes(mesh, residuals), {}, -residuals(residuals.size() - 1)};
  for (int node = 0; node + 1 < surface.node_count(); ++node) {
    const double on_node = load.on_nodes[static_cast<std::size_t>(node)];
    const double slope = surface.slope_at(node);
    load.horizontal += on_node * slope;
    if (node < surface.first_relative_node()) continue;
    // The probe of the tilt moves this node too, but its load is not the sphere's.
    const Mesh::Place place{
        {node / mesh.degree(), 0}, surface.nodes().node(node % mesh.degree()), -1};
    const Meridian velocity = tilting(mesh.point(place).at);
    load.couple -= on_node * (velocity.imag() - slope * velocity.real());
  }
  // So far the couple is about the origin. Of the horizontal forces there, the driving force
  // exceeds the load on the wall.
  load.couple += mesh.body().centre().imag() * load.horizontal;
  return load;
}

FloatingMeniscus Solution::floating_meniscus() const {
  return {Fluid::of({problem_, Side::lower, translation()})->mesh, problem_.bond, floating_load()};
}

/// The pull is the residual of the one extra unknown that a film has if it may slide along the
/// line.
double Solution::pull_around_contact_line() const {
  const Film sliding{
      Mesh{problem_, Side::lower}, {translation(), true}, problem_.is_incompressible};
  std::vector<double> unknowns = surface_unknowns_;
  unknowns.insert(unknowns.end() - 1, 0);
  const auto last = std::ssize(unknowns) - 1;
  const auto residual = [&](const Sparse& form) {
    return form.col(last - 1).dot(Vector::Map(unknowns.data(), last + 1));
  };
  return (problem_.shear * residual(sliding.shear) +
          problem_.dilatation * residual(sliding.dilatation)) /
         (1 + problem_.viscosity_ratio);
}

double spin(const Problem& problem) {
  const double root = SurfaceForm{problem, rotation()}.factor.bottomRightCorner<1, 1>().value();
  return root * root / rotation().dissipation_per_coefficient;
}

}  // namespace capdip::solver
