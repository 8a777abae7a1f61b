// On the surface alone, the dissipation of any case is the quadratic form K₁ + λ K₂ + Bq S + Bd D.
#pragma once

#include "solver/fluid.hpp"

namespace capdip::solver {

/// The form is in the film's unknowns, and is divided by the sum of the fluids' viscosities.
class SurfaceForm {
 public:
  SurfaceForm(const Problem& problem, const Motion& motion);

  [[nodiscard]] const Film& film() const { return *film_; }
  /// Returns the factor of the film's forms, for a Boussinesq number of 1.
  [[nodiscard]] double film_scale() const { return film_scale_; }

  /// The lower triangle holds the form's Cholesky factor. The last unknown is the particle's speed,
  /// so the last entry is the root of the least dissipation.
  Matrix factor;

 private:
  std::shared_ptr<const Film> film_;
  double film_scale_;
};

}  // namespace capdip::solver
