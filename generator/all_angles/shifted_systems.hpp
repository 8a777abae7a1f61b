// Many overdetermined systems (A + shift · B) x = b for little more than the price of one.
//
// A = Q R is factored once. With z = R x, each system is projected to (1 + shift · K) z = Qᵀ b,
// where K = Qᵀ B R⁻¹. All of these share one Krylov space, in which K is a small Hessenberg matrix.
#pragma once

#include <Eigen/QR>
#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace capdip::gen {

class ShiftedSystems {
 public:
  /// `a` is overwritten, and both matrices must outlive this. `b` is needed only for a shift.
  ShiftedSystems(Eigen::MatrixXd& a, const Eigen::MatrixXd& b) : factors_(a), b_(b) {}

  /// A column for each shift, to a relative residual of `tolerance` in the projected system.
  [[nodiscard]] Eigen::MatrixXd solve(const Eigen::VectorXd& right_side,
                                      const std::vector<double>& shifts, double tolerance) const {
    const Eigen::VectorXd start = projected(right_side);
    if (shifts == std::vector{0.0}) return unknowns(start);

    Eigen::MatrixXd basis(start.size(), most_steps + 1);
    Eigen::MatrixXd hessenberg = Eigen::MatrixXd::Zero(most_steps + 1, most_steps);
    basis.col(0) = start.normalized();
    for (Eigen::Index steps = 1; steps <= most_steps; ++steps) {
      extend(basis, hessenberg, steps);
      if (steps % steps_between_checks != 0) continue;
      Eigen::MatrixXd solutions(start.size(), std::ssize(shifts));
      Eigen::Index solved = 0;
      for (const double shift : shifts) {
        const Eigen::VectorXd small = reduced_solution(hessenberg, steps, shift);
        const double residual = shift * hessenberg(steps, steps - 1) * small[steps - 1];
        if (!(std::abs(residual) <= tolerance)) break;
        solutions.col(solved++) = unknowns(basis.leftCols(steps) * small) * start.norm();
      }
      if (solved == solutions.cols()) return solutions;
    }
    throw std::runtime_error("the solves for several viscosity ratios did not converge");
  }

 private:
  using Factors = Eigen::HouseholderQR<Eigen::Ref<Eigen::MatrixXd>>;

  /// Several times what any angle from 10° to 170° needs.
  static constexpr Eigen::Index most_steps = 400;
  static constexpr Eigen::Index steps_between_checks = 8;

  /// Qᵀ v.
  [[nodiscard]] Eigen::VectorXd projected(Eigen::VectorXd v) const {
    // householderQ() would do the same, but compile its products of whole matrices as well.
    double workspace = 0;
    for (Eigen::Index i = 0; i < factors_.cols(); ++i) {
      v.tail(v.size() - i)
          .applyHouseholderOnTheLeft(factors_.matrixQR().col(i).tail(v.size() - i - 1),
                                     factors_.hCoeffs()[i], &workspace);
    }
    return v.head(factors_.cols());
  }

  /// R⁻¹ z.
  [[nodiscard]] Eigen::VectorXd unknowns(const Eigen::VectorXd& z) const {
    return factors_.matrixQR().topRows(z.size()).triangularView<Eigen::Upper>().solve(z);
  }

  /// One step of Arnoldi's process. The second pass removes what rounding left of the first.
  void extend(Eigen::MatrixXd& basis, Eigen::MatrixXd& hessenberg, Eigen::Index steps) const {
    Eigen::VectorXd next = projected(b_ * unknowns(basis.col(steps - 1)));
    for (int pass = 0; pass < 2; ++pass) {
      for (Eigen::Index i = 0; i < steps; ++i) {
        const double overlap = basis.col(i).dot(next);
        hessenberg(i, steps - 1) += overlap;
        next -= overlap * basis.col(i);
      }
    }
    hessenberg(steps, steps - 1) = next.norm();
    basis.col(steps) = next.normalized();
  }

  static Eigen::VectorXd reduced_solution(const Eigen::MatrixXd& hessenberg, Eigen::Index steps,
                                          double shift) {
    Eigen::MatrixXd matrix = shift * hessenberg.topLeftCorner(steps, steps);
    matrix.diagonal().array() += 1;
    const ShiftedSystems reduced{matrix, matrix};
    return reduced.unknowns(reduced.projected(Eigen::VectorXd::Unit(steps, 0)));
  }

  Factors factors_;
  const Eigen::MatrixXd& b_;
};

}  // namespace capdip::gen
