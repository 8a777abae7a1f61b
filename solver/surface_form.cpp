#include "solver/surface_form.hpp"

#include <cmath>

#include "solver/watch.hpp"

namespace capdip::solver {

SurfaceForm::SurfaceForm(const Problem& problem, const Motion& motion) {
  const auto lower = Fluid::of({problem, Side::lower, motion});
  const auto& [film, dissipation, loads] = lower->under(problem);
  const double share = 1 / (1 + problem.viscosity_ratio);
  film_ = {lower, &film};
  film_scale_ = share * std::pow(lower->mesh.body().contact_radius, motion.rho_power - 1);

  factor = share * dissipation;
  factor += film_scale_ * problem.shear * film.shear;
  factor += film_scale_ * problem.dilatation * film.dilatation;
  if (problem.viscosity_ratio > 0)
    factor += (1 - share) * Fluid::of({problem, Side::upper, motion})->under(problem).dissipation;
  eliminate(factor, Vector::Ones(factor.rows()));
  Watch::report(Step::surface_done);
}

}  // namespace capdip::solver
