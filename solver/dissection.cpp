#include "solver/dissection.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <iterator>
#include <stdexcept>

namespace capdip::solver {
namespace {

Patch joined(const Patch& one, const Patch& other) {
  Patch both;
  std::ranges::set_union(one.numbers, other.numbers, std::back_inserter(both.numbers));
  both.matrix.setZero(std::ssize(both.numbers), std::ssize(both.numbers));
  for (const Patch* part : {&one, &other}) {
    const std::vector<int> places = places_of(part->numbers, both.numbers);
    both.matrix(places, places) += part->matrix;
  }
  return both;
}

/// Schur's complement. The block of the eliminated unknowns is definite, with this `sign`.
Patch without(const Patch& whole, const std::vector<int>& eliminated, double sign,
              std::vector<Elimination>* steps) {
  Patch rest;
  std::ranges::set_difference(whole.numbers, eliminated, std::back_inserter(rest.numbers));
  const std::vector<int> inner = places_of(eliminated, whole.numbers);
  const std::vector<int> outer = places_of(rest.numbers, whole.numbers);
  Matrix factor = whole.matrix(inner, inner);
  Matrix coupling = whole.matrix(outer, inner);
  rest.matrix = whole.matrix(outer, outer);

  factorise(factor *= sign);
  factor.transpose().triangularView<Eigen::Upper>().solveInPlace<Eigen::OnTheRight>(coupling);
  rest.matrix.selfadjointView<Eigen::Lower>().rankUpdate(coupling, -sign);
  rest.matrix.triangularView<Eigen::StrictlyUpper>() = rest.matrix.transpose();
  if (steps != nullptr) {
    factor.triangularView<Eigen::Lower>().solveInPlace<Eigen::OnTheRight>(coupling);
    steps->push_back({eliminated, rest.numbers, -sign * coupling.transpose()});
  }
  return rest;
}

/// The last element of the first half. Stretches stay whole while there are several, since a patch
/// in two pieces would have a second pressure that only its neighbours determine.
int middle_of(const std::vector<Element>& elements, int first, int last) {
  const auto stretch = [&](int i) { return elements[static_cast<std::size_t>(i)].stretch; };
  if (stretch(first) == stretch(last)) return (first + last) / 2;
  int middle = first;
  while (stretch(middle + 1) <= (stretch(first) + stretch(last)) / 2) ++middle;
  return middle;
}

}  // namespace

Patch Dissection::condense(int first, int last) const {
  const int middle = middle_of(elements, first, last);
  Patch patch =
      first == last ? patch_of(first) : joined(condense(first, middle), condense(middle + 1, last));
  for (const bool are_pressures : {false, true}) {
    std::vector<int> inner;
    std::ranges::copy_if(patch.numbers, std::back_inserter(inner), [&](int number) {
      const Reach& reach = reaches[static_cast<std::size_t>(number)];
      return reach.is_pressure == are_pressures && first <= reach.first && reach.last <= last;
    });
    if (!inner.empty()) patch = without(patch, inner, are_pressures ? -1 : 1, steps);
  }
  return patch;
}

void recover(const std::vector<Elimination>& steps, Vector& unknowns) {
  for (std::size_t i = steps.size(); i-- > 0;) {
    const Vector kept = unknowns(steps[i].kept);
    const Vector eliminated = steps[i].from_kept * kept;
    unknowns(steps[i].eliminated) = eliminated;
  }
}

std::vector<int> places_of(const std::vector<int>& numbers, const std::vector<int>& among) {
  std::vector<int> places;
  for (const int number : numbers) {
    places.push_back(static_cast<int>(std::ranges::lower_bound(among, number) - among.begin()));
  }
  return places;
}

void factorise(Matrix& matrix) {
  // Eigen lets a NaN through.
  if (Eigen::LLT<Eigen::Ref<Matrix>>{matrix}.info() != Eigen::Success ||
      !std::isfinite(matrix.trace())) {
    throw std::domain_error("the solver's equations are singular to rounding");
  }
}

}  // namespace capdip::solver
