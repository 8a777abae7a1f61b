#include "solver/dense.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <stdexcept>

namespace capdip::solver {
namespace {

using Eigen::Index;

/// A tile of a product fills twelve of the sixteen registers of AVX2.
constexpr int tile_rows = 12;
constexpr int tile_columns = 4;
using Tile = Eigen::Matrix<double, tile_rows, tile_columns>;

/// Packs the matrix so that each column holds a strip of rows, in the order that a tile reads them.
template <int Rows>
Matrix strips_of(const View& matrix, const Eigen::Ref<const Vector>& weights) {
  Matrix strips(Rows * matrix.cols(), (matrix.rows() + Rows - 1) / Rows);
  for (Index i = 0; i < strips.cols(); ++i) {
    auto strip = strips.col(i).reshaped(Eigen::fix<Rows>, matrix.cols());
    const Index rows = matrix.rows() - i * Rows;
    if (rows >= Rows) {
      strip = matrix.middleRows<Rows>(i * Rows) * weights.asDiagonal();
    } else {
      strip.setZero().topRows(rows) = matrix.bottomRows(rows) * weights.asDiagonal();
    }
  }
  return strips;
}

/// `Lanes` is a vector type of the compiler, as wide as a register.
template <class Lanes>
[[gnu::always_inline]] inline Tile multiply(const double* left, const double* right, Index depth) {
  constexpr std::size_t width = sizeof(Lanes) / sizeof(double);
  constexpr std::size_t parts = tile_rows / width;
  std::array<Lanes, parts * tile_columns> sums{};
  for (Index k = 0; k < depth; ++k, left += tile_rows, right += tile_columns) {
#pragma GCC unroll 24
    for (std::size_t i = 0; i < sums.size(); ++i) {
      Lanes part;
      std::memcpy(&part, left + i % parts * width, sizeof part);
      sums[i] += part * right[i / parts];
    }
  }
  Tile tile;
  std::memcpy(tile.data(), sums.data(), sizeof sums);
  return tile;
}

using Two = double __attribute__((vector_size(2 * sizeof(double))));

#ifdef __x86_64__
using Four = double __attribute__((vector_size(4 * sizeof(double))));

[[gnu::target("avx2,fma")]] Tile multiply_with_avx2(const double* left, const double* right,
                                                    Index depth) {
  return multiply<Four>(left, right, depth);
}
#endif

Tile product(const double* left, const double* right, Index depth) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return multiply_with_avx2(left, right, depth);
#endif
  return multiply<Two>(left, right, depth);
}

/// Eliminates the first unknowns from the columns that follow theirs.
void update(Eigen::Ref<Matrix> columns, const Eigen::Ref<const Vector>& signs) {
  const Index done = signs.size();
  const auto factor = columns.bottomLeftCorner(columns.rows() - done, done);
  const Index rest = columns.cols() - done;
  add_product(columns.bottomRightCorner(factor.rows(), rest), factor, -signs, factor.topRows(rest),
              Part::lower);
}

/// Factorises recursively by halves, so that nearly all of the work lies in large products.
void factorise(Eigen::Ref<Matrix> columns, const Eigen::Ref<const Vector>& signs) {
  constexpr Index narrow = 8;
  if (columns.cols() > narrow) {
    const Index rest = columns.cols() / 2;
    const Index half = columns.cols() - rest;
    factorise(columns.leftCols(half), signs.head(half));
    update(columns, signs.head(half));
    factorise(columns.bottomRightCorner(columns.rows() - half, rest), signs.tail(rest));
    return;
  }
  for (Index j = 0; j < columns.cols(); ++j) {
    auto column = columns.col(j).tail(columns.rows() - j);
    for (Index k = 0; k < j; ++k)
      column -= signs(k) * columns(j, k) * columns.col(k).tail(column.size());
    const double pivot = signs(j) * column(0);
    if (!(pivot > 0 && std::isfinite(pivot)))
      throw std::domain_error("the solver's equations are singular to rounding");
    column *= signs(j) / std::sqrt(pivot);
  }
}

}  // namespace

void add_product(Eigen::Ref<Matrix> sum, const View& left, const Eigen::Ref<const Vector>& weights,
                 const View& right, Part part) {
  const Matrix tall = strips_of<tile_rows>(left, Vector::Ones(weights.size()));
  const Matrix wide = strips_of<tile_columns>(right, weights);
  for (Index j = 0; j < wide.cols(); ++j) {
    const Index column = j * tile_columns;
    for (Index i = part == Part::lower ? column / tile_rows : 0; i < tall.cols(); ++i) {
      const Index row = i * tile_rows;
      const Tile tile = product(tall.col(i).data(), wide.col(j).data(), weights.size());
      const Index rows = std::min<Index>(tile_rows, sum.rows() - row);
      const Index columns = std::min<Index>(tile_columns, sum.cols() - column);
      if (rows * columns == tile.size())
        sum.block<tile_rows, tile_columns>(row, column) += tile;
      else
        sum.block(row, column, rows, columns) += tile.topLeftCorner(rows, columns);
    }
  }
}

void eliminate(Matrix& matrix, const Vector& signs) {
  factorise(matrix.leftCols(signs.size()), signs);
  update(matrix, signs);
}

}  // namespace capdip::solver
