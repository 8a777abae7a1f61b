#include "solver/dissection.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "solver/parallel.hpp"

namespace capdip::solver {
namespace {

/// Assembles a substructure's matrix into a larger one, whose unknowns come in another order.
void add_at(const std::vector<int>& places, const Matrix& part, Matrix& whole) {
  for (std::size_t j = 0; j < places.size(); ++j) {
    const auto column = part.col(static_cast<Eigen::Index>(j));
    for (std::size_t i = j; i < places.size(); ++i) {
      const auto [low, high] = std::minmax(places[i], places[j]);
      whole(high, low) += column(static_cast<Eigen::Index>(i));
    }
  }
}

/// Returns the last element of the first half. Elements on the same interval of the surface stay
/// together as long as possible, because a substructure in two pieces would have a second pressure
/// that only its neighbours determine.
int middle_of(const std::vector<Element>& elements, int first, int last) {
  const auto interval = [&](int i) { return elements[static_cast<std::size_t>(i)].interval; };
  int middle = (first + last) / 2;
  if (interval(first) == interval(last)) return middle;
  const int way = interval(middle) == interval(first) ? 1 : -1;
  while (interval(middle) == interval(middle + 1)) middle += way;
  return middle;
}

/// Returns one element, or the two condensed halves of several.
std::vector<Substructure> parts_of(const Dissection& dissection, int first, int last) {
  std::vector<Substructure> parts;
  if (first == last) {
    parts.push_back(dissection.equations_of(first));
    return parts;
  }
  parts.resize(2);
  const int middle = middle_of(dissection.elements, first, last);
  for_each_index(parts.size(), [&](std::size_t i) {
    parts[i] = i == 0 ? dissection.condense(first, middle) : dissection.condense(middle + 1, last);
  });
  return parts;
}

/// The unknowns are sorted in this order before they are eliminated.
enum class Fate { velocity_goes, pressure_goes, stays };

}  // namespace

Substructure Dissection::condense(int first, int last) const {
  std::vector<Substructure> parts = parts_of(*this, first, last);
  const auto rank = [&](int number) {
    const Support& support = supports[static_cast<std::size_t>(number)];
    if (support.first < first || last < support.last) return std::pair{Fate::stays, number};
    return std::pair{support.is_pressure ? Fate::pressure_goes : Fate::velocity_goes, number};
  };
  std::vector<int> numbers;
  std::ranges::set_union(parts.front().numbers, parts.back().numbers, std::back_inserter(numbers));
  std::ranges::sort(numbers, {}, rank);
  const auto place_of = [&](std::pair<Fate, int> sought) {
    return static_cast<int>(std::ranges::lower_bound(numbers, sought, {}, rank) - numbers.begin());
  };

  Substructure rest;
  Matrix whole = Matrix::Zero(std::ssize(numbers), std::ssize(numbers));
  for (Substructure& part : parts) {
    std::vector<int> places;
    for (const int number : part.numbers) places.push_back(place_of(rank(number)));
    add_at(places, part.matrix, whole);
    std::ranges::move(part.steps, std::back_inserter(rest.steps));
  }
  parts.clear();
  const int gone = place_of({Fate::stays, 0});
  const auto kept = whole.rows() - gone;
  Vector signs = -Vector::Ones(gone);
  signs.head(place_of({Fate::pressure_goes, 0})).setOnes();
  eliminate(whole, signs);
  rest.numbers.assign(numbers.begin() + gone, numbers.end());
  rest.matrix = whole.bottomRightCorner(kept, kept);
  if (keeps_steps) {
    Matrix from_kept = -whole.bottomLeftCorner(kept, gone);
    whole.topLeftCorner(gone, gone)
        .triangularView<Eigen::Lower>()
        .solveInPlace<Eigen::OnTheRight>(from_kept);
    numbers.resize(static_cast<std::size_t>(gone));
    rest.steps.push_back({numbers, rest.numbers, from_kept.transpose()});
  }
  return rest;
}

void recover(const std::vector<Elimination>& steps, Vector& unknowns) {
  for (std::size_t i = steps.size(); i-- > 0;) {
    const Vector kept = unknowns(steps[i].kept);
    const Vector eliminated = steps[i].from_kept * kept;
    unknowns(steps[i].eliminated) = eliminated;
  }
}

}  // namespace capdip::solver
