#include "solver/response.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

#include "solver/cache.hpp"
#include "solver/surface_form.hpp"

namespace capdip::solver {

std::shared_ptr<const Response> Response::of(Problem problem, const Motion& motion) {
  using Key = std::pair<Problem, const Motion*>;
  static constinit Cache<Key, Response> cache{4};
  problem.shear = problem.elastic = 0;
  return cache.get({problem, &motion}, [](const Key& key) {
    return Response{key.first, *key.second};
  });
}

/// The modes solve the eigenproblem of the film's shear S against the whole form L Lᵀ. That form is
/// given a film as strong as the fluids, so that every eigenvalue lies between 0 and 1.
Response::Response(Problem problem, const Motion& motion) {
  problem.shear = 1 + problem.viscosity_ratio;
  const SurfaceForm form{problem, motion};
  Matrix share_of_film = problem.shear * form.film_scale() * form.film().shear;
  const auto upper = form.factor.transpose().triangularView<Eigen::Upper>();
  upper.solveInPlace<Eigen::OnTheRight>(share_of_film);
  share_of_film.transposeInPlace();
  upper.solveInPlace<Eigen::OnTheRight>(share_of_film);
  const Eigen::SelfAdjointEigenSolver<Matrix> modes{share_of_film};
  const auto last = share_of_film.rows() - 1;
  for (Eigen::Index k = 0; k <= last; ++k) {
    const double share = std::clamp(modes.eigenvalues()(k), 0.0, 1 - 1e-15);
    const double amplitude = modes.eigenvectors()(last, k) / form.factor(last, last);
    modes_.push_back({motion.dissipation_per_coefficient * amplitude * amplitude, 1 - share,
                      share / problem.shear});
  }
  bare_ = at(0).real();
}

std::pair<Complex, Complex> Response::with_slope(Complex boussinesq) const {
  Complex sum = 0;
  Complex fall = 0;
  for (const auto& [weight, fluid, film] : modes_) {
    const Complex stiffness = fluid + boussinesq * film;
    const Complex reciprocal = std::conj(stiffness) * (1 / std::norm(stiffness));
    sum += weight * reciprocal;
    fall += weight * film * reciprocal * reciprocal;
  }
  return {1.0 / sum, fall / (sum * sum)};
}

/// Newton's method works in logarithms, since the film's part is nearly a power of its number.
Complex Response::boussinesq_for(Complex value) const {
  constexpr int most_steps = 30;
  Complex boussinesq = value - bare_;
  for (int step = 0; step < most_steps; ++step) {
    const auto [found, slope] = with_slope(boussinesq);
    const Complex change =
        std::log((value - bare_) / (found - bare_)) * (found - bare_) / (boussinesq * slope);
    boussinesq *= std::exp(change);
    if (std::abs(change) < 1e-6) return boussinesq;
  }
  return std::nan("");
}

}  // namespace capdip::solver
