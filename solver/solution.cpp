#include "solver/solution.hpp"

#include <cmath>

#include "solver/fluid.hpp"
#include "solver/watch.hpp"

namespace capdip::solver {
namespace {

struct Minimum {
  /// Over the sum of the fluids' viscosities.
  double dissipation;
  Vector surface_unknowns;
  Vector surface_values;
};

/// Any case is K₁ + λ K₂ + Bq S + Bd D, on the surface alone.
Minimum least_dissipation(const Problem& problem, const Motion& motion) {
  const auto fluid = [&](Side side) { return Fluid::of({problem, side, motion}); };
  const auto lower = fluid(Side::lower);
  const auto& [film, dissipation] = lower->under(problem);
  const double share = 1 / (1 + problem.viscosity_ratio);
  const double film_scale =
      share * std::pow(lower->mesh.body().contact_radius, motion.rho_power - 1);

  Matrix form = share * dissipation;
  form += film_scale * problem.shear * film.shear;
  form += film_scale * problem.dilatation * film.dilatation;
  if (problem.viscosity_ratio > 0)
    form += (1 - share) * fluid(Side::upper)->under(problem).dissipation;

  // The last unknown is the particle's speed, which is 1.
  factorise(form);
  const auto last = form.rows() - 1;
  const double root = form(last, last);
  Vector unknowns = root * Vector::Unit(form.rows(), last);
  form.transpose().triangularView<Eigen::Upper>().solveInPlace(unknowns);
  Watch::report(Step::surface_done);
  return {root * root, unknowns, film.values * unknowns};
}

}  // namespace

Solution::Solution(const Problem& problem) : problem_(problem) {
  const auto [dissipation, unknowns, values] = least_dissipation(problem, translation());
  drag_ = dissipation / 3;
  surface_unknowns_.assign(unknowns.begin(), unknowns.end());
  surface_values_.assign(values.begin(), values.end());
}

FluidMeniscus Solution::meniscus(Side side) const {
  const auto fluid = Fluid::of({problem_, side, translation()});
  const Vector loads = fluid->loads * Vector::Map(surface_values_.data(), fluid->loads.cols());
  return {fluid->mesh, {loads.data(), static_cast<std::size_t>(loads.size())}};
}

/// It is the residual of the one more unknown that a film has if it may slide along the line.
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
  return least_dissipation(problem, rotation()).dissipation / 4;
}

}  // namespace capdip::solver
