// These two operations on dense matrices take most of a solve. Eigen's own versions would be held
// to the instructions of the oldest processor, whereas these choose theirs when the program runs.
#pragma once

// GCC 12 takes the undefined vectors in its own AVX-512 header for uninitialised variables.
#if defined(__AVX512F__) && __GNUC__ == 12
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <immintrin.h>
#pragma GCC diagnostic pop
#endif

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

/// Eliminates as many unknowns as there are `signs`, which are the signs of their pivots, by
/// Cholesky's method. Their columns become the L of L diag(signs) Lᵀ, and the rest becomes the
/// Schur complement. Only the lower triangle is read and written.
void eliminate(Matrix& matrix, const Vector& signs);

}  // namespace capdip::solver
