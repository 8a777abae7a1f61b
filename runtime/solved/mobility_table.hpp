// This table gives the mobility of a pair from the squared distance q, cheaply enough for every
// pair of many particles. A force F at the separation r gives the velocity a(q) F + b(q) (r·F) r.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <memory>
#include <vector>

#include "solver/problem.hpp"

namespace capdip::detail {

inline constexpr const char* no_mobility_with_slip =
    "the mobility of a pair is known only for a wall without slip: with it, the shear stress of "
    "the neighbour's flow does work too";

class MobilityTable {
 public:
  /// Takes the table from the process's cache, or builds it.
  static std::shared_ptr<const MobilityTable> of(const solver::Problem& problem);

  explicit MobilityTable(const solver::Problem& problem);

  /// Two particles count as one below the least q, and do not feel each other beyond the most.
  static constexpr double least = 0x1p-60;
  static constexpr double most = 0x1p110;

  /// Returns a and b, for a q between the least and the most.
  [[nodiscard]] std::array<double, 2> at(double q) const {
    const Cell& c = cells_[index_of(q) - index_of(least)];
    return {((c[3][0] * q + c[2][0]) * q + c[1][0]) * q + c[0][0],
            ((c[3][1] * q + c[2][1]) * q + c[1][1]) * q + c[0][1]};
  }

  [[nodiscard]] std::size_t bytes() const { return cells_.size() * sizeof(Cell); }

 private:
  /// A cell holds the factors of 1, q, q² and q³, in a and in b.
  using Cell = std::array<std::array<double, 2>, 4>;

  /// A cell's index is the exponent of a double and the five bits after it, so an octave has 32
  /// cells.
  static constexpr unsigned bits_within_cell = 52 - 5;
  static std::uint64_t index_of(double q) {
    return std::bit_cast<std::uint64_t>(q) >> bits_within_cell;
  }
  static double start_of(std::uint64_t index) {
    return std::bit_cast<double>(index << bits_within_cell);
  }

  std::vector<Cell> cells_;
};

}  // namespace capdip::detail
