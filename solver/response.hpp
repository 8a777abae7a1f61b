// A Response is the drag or the spin as a function of the film's Boussinesq number, which an
// elastic film makes complex. One symmetric eigenproblem turns that function into a sum of simple
// fractions.
#pragma once

#include <complex>
#include <memory>
#include <vector>

#include "solver/motion.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

using Complex = std::complex<double>;

class Response {
 public:
  /// Takes the response from the process's cache. The problem's shear and elasticity are ignored.
  static std::shared_ptr<const Response> of(Problem problem, const Motion& motion);

  Response(Problem problem, const Motion& motion);

  /// Returns the coefficient over the sum of the fluids' viscosities.
  [[nodiscard]] Complex at(Complex boussinesq) const { return with_slope(boussinesq).first; }

  /// Returns the one Boussinesq number that gives this value, or NaN if none is found.
  [[nodiscard]] Complex boussinesq_for(Complex value) const;

  [[nodiscard]] std::size_t bytes() const { return sizeof(Mode) * modes_.size(); }

 private:
  /// Each mode adds weight / (fluid + Bq film) to the reciprocal of the value.
  struct Mode {
    double weight;
    double fluid;
    double film;
  };

  [[nodiscard]] std::pair<Complex, Complex> with_slope(Complex boussinesq) const;

  std::vector<Mode> modes_;
  double bare_;
};

}  // namespace capdip::solver
