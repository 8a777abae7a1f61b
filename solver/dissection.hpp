// Nested dissection eliminates each unknown of a mesh as soon as all the elements that share it
// have been assembled.
#pragma once

#include <functional>
#include <vector>

#include "solver/element.hpp"

namespace capdip::solver {

/// The eliminated unknowns are `from_kept` times those that were kept.
struct Elimination {
  std::vector<int> eliminated;
  std::vector<int> kept;
  Matrix from_kept;
};

/// A substructure holds the symmetric equations of one element, or of several that are condensed.
struct Substructure {
  /// The global numbers of the unknowns are in rising order.
  std::vector<int> numbers;
  /// Only the lower triangle of the matrix is filled.
  Matrix matrix;
  /// The eliminations are recorded here, in order, if the dissection keeps its steps.
  std::vector<Elimination> steps{};
};

/// An unknown's basis function is zero outside the elements from `first` to `last`, so a
/// substructure that holds those can eliminate it.
struct Support {
  int first;
  int last;
  /// Pressures have negative pivots, since the solution is a saddle point.
  bool is_pressure = false;
};

struct Dissection {
  const std::vector<Element>& elements;
  /// Two threads may call this function at once.
  std::function<Substructure(int element)> equations_of;
  /// Each unknown has one support.
  std::vector<Support> supports;
  bool keeps_steps;

  /// Returns the equations that remain of the elements from `first` to `last`.
  [[nodiscard]] Substructure condense(int first, int last) const;
};

/// Fills in the eliminated unknowns, given those that remained.
void recover(const std::vector<Elimination>& steps, Vector& unknowns);

}  // namespace capdip::solver
