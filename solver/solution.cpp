#include "solver/solution.hpp"

#include "solver/surface_form.hpp"

namespace capdip::solver {

Solution::Solution(const Problem& problem) : problem_(problem) {
  const SurfaceForm form{problem, translation()};
  const auto last = form.factor.rows() - 1;
  const double root = form.factor(last, last);
  drag_ = root * root / translation().dissipation_per_coefficient;
  // The particle's speed is 1.
  Vector unknowns = root * Vector::Unit(last + 1, last);
  form.factor.transpose().triangularView<Eigen::Upper>().solveInPlace(unknowns);
  const Vector values = form.film().values * unknowns;
  surface_unknowns_.assign(unknowns.begin(), unknowns.end());
  surface_values_.assign(values.begin(), values.end());
}

FluidMeniscus Solution::meniscus(Side side) const {
  const auto fluid = Fluid::of({problem_, side, translation()});
  const Vector loads = fluid->loads * Vector::Map(surface_values_.data(), fluid->loads.cols());
  return {fluid->mesh, {loads.data(), static_cast<std::size_t>(loads.size())}};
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
