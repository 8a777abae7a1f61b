// Any case is K₁ + λ K₂ + Bq S + Bd D, on the surface alone.
#pragma once

#include "solver/fluid.hpp"

namespace capdip::solver {

/// The dissipation over the sum of the fluids' viscosities, in the film's unknowns.
class SurfaceForm {
 public:
  SurfaceForm(const Problem& problem, const Motion& motion);

  [[nodiscard]] const Film& film() const { return *film_; }
  /// What multiplies the film's forms, for a Boussinesq number of 1.
  [[nodiscard]] double film_scale() const { return film_scale_; }

  /// Its Cholesky factor, in the lower triangle. The last unknown is the particle's speed, so the
  /// last number is the root of the least dissipation.
  Matrix factor;

 private:
  std::shared_ptr<const Film> film_;
  double film_scale_;
};

}  // namespace capdip::solver
