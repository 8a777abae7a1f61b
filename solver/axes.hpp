// The parameters in which a Sweep interpolates, and when it does.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <vector>

#include "solver/polynomials.hpp"
#include "solver/problem.hpp"

namespace capdip::solver {

/// The first two change the fluids, and the others only the surface.
inline constexpr std::array axes{&Problem::slip, &Problem::angle_deg, &Problem::viscosity_ratio,
                                 &Problem::dilatation, &Problem::shear};
inline constexpr std::size_t angle_axis = 1;

/// A map that starts afresh when it is full.
template <class Value>
class Memo {
 public:
  Value& operator[](const Problem& problem) {
    constexpr std::size_t capacity = 4096;
    if (values_.size() > capacity) values_.clear();
    return values_[problem];
  }

 private:
  std::map<Problem, Value> values_;
};

/// The part of an axis that holds a problem. Its polynomials are in ln tan(Θ/2), or in the
/// logarithm of any other parameter, where the solution is smooth over the whole range.
class Piece {
 public:
  Piece(const Problem& problem, std::size_t axis);

  /// With both ends, so that neighbouring pieces agree.
  static const Rule& rule();

  /// The problem with its parameter at the start of the piece, or at a node.
  [[nodiscard]] const Problem& start() const { return start_; }
  [[nodiscard]] Problem at_node(int node) const;

  /// Where the problem itself lies, from -1 to 1.
  [[nodiscard]] double place() const;

 private:
  [[nodiscard]] double variable(double value) const;

  std::size_t axis_;
  double value_;
  Problem start_;
  double end_;
};

/// Counts the values that each axis takes.
class Crowding {
 public:
  explicit Crowding(bool are_angles_crowded) : are_angles_crowded_(are_angles_crowded) {}

  /// Whether so many other values have come before that the piece is worth its solves.
  bool is_crowded(const Problem& problem, std::size_t axis);

 private:
  bool are_angles_crowded_;
  std::array<Memo<std::vector<double>>, axes.size()> seen_;
};

}  // namespace capdip::solver
