// Eliminates the unknowns of a mesh by nested dissection: each goes as soon as all the elements
// that share it have been joined.
#pragma once

#include <functional>
#include <vector>

#include "solver/element.hpp"

namespace capdip::solver {

/// The symmetric equations of one element or of several.
struct Patch {
  /// Of its unknowns, in rising order.
  std::vector<int> numbers;
  Matrix matrix;
};

/// A patch that holds the elements from `first` to `last` eliminates the unknown.
struct Reach {
  int first;
  int last;
  /// The dissipation is least in the velocities, and then greatest in the pressures.
  bool is_pressure = false;
};

/// The eliminated unknowns are `from_kept` times those that were kept.
struct Elimination {
  std::vector<int> eliminated;
  std::vector<int> kept;
  Matrix from_kept;
};

struct Dissection {
  const std::vector<Element>& elements;
  std::function<Patch(int element)> patch_of;
  /// For each unknown.
  std::vector<Reach> reaches;
  /// If it is set, it gets each step, in order.
  std::vector<Elimination>* steps = nullptr;

  /// The equations that remain of the elements from `first` to `last`.
  [[nodiscard]] Patch condense(int first, int last) const;
};

/// Fills in the eliminated unknowns, given those that remained.
void recover(const std::vector<Elimination>& steps, Vector& unknowns);

/// The places of `numbers` in `among`, which rises.
std::vector<int> places_of(const std::vector<int>& numbers, const std::vector<int>& among);

/// Replaces the lower triangle of a positive definite matrix by its Cholesky factor.
void factorise(Matrix& matrix);

}  // namespace capdip::solver
