// The two operations on dense matrices that are most of a solve. Eigen's own would be held to the
// instructions of the oldest processor; these choose when the program runs.
#pragma once

#include <Eigen/Core>

namespace capdip::solver {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
using View = Eigen::Ref<const Matrix>;

/// `lower` leaves what lies above the diagonal undefined.
enum class Part { whole, lower };

/// Adds left diag(weights) rightᵀ.
void add_product(Eigen::Ref<Matrix> sum, const View& left, const Eigen::Ref<const Vector>& weights,
                 const View& right, Part part = Part::whole);

/// Cholesky's method, for as many unknowns as there are `signs`, which are those of their pivots.
/// Their columns become the L of L diag(signs) Lᵀ, and the rest becomes Schur's complement. Only
/// the lower triangle counts.
void eliminate(Matrix& matrix, const Vector& signs);

}  // namespace capdip::solver
