// Eliminates the unknowns of a mesh by nested dissection: each goes as soon as all the elements
// that share it have been joined.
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

/// The symmetric equations of one element or of several.
struct Patch {
  /// Of its unknowns, in rising order.
  std::vector<int> numbers;
  /// Only its lower triangle counts.
  Matrix matrix;
  /// What led to it, in order, if the dissection keeps that.
  std::vector<Elimination> steps{};
};

/// A patch that holds the elements from `first` to `last` eliminates the unknown.
struct Reach {
  int first;
  int last;
  /// The dissipation is least in the velocities, and then greatest in the pressures.
  bool is_pressure = false;
};

struct Dissection {
  const std::vector<Element>& elements;
  /// Two threads may call it at once.
  std::function<Patch(int element)> patch_of;
  /// For each unknown.
  std::vector<Reach> reaches;
  bool keeps_steps;

  /// The equations that remain of the elements from `first` to `last`.
  [[nodiscard]] Patch condense(int first, int last) const;
};

/// Fills in the eliminated unknowns, given those that remained.
void recover(const std::vector<Elimination>& steps, Vector& unknowns);

}  // namespace capdip::solver
