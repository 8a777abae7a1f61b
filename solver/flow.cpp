#include "solver/flow.hpp"

#include <algorithm>
#include <numeric>

#include "solver/fluid.hpp"
#include "solver/unknowns.hpp"

namespace capdip::solver {

FluidFlow::FluidFlow(const Solution& solution, Side side)
    : mesh_(FluidProblem{solution.problem(), side, translation()}.mesh()) {
  const FluidProblem fluid{solution.problem(), side, translation()};
  const Unknowns numbering{mesh_, fluid.conditions()};
  Vector unknowns = Vector::Zero(numbering.count());
  const std::vector<double>& surface = solution.surface_values();
  unknowns(numbering.of_surface()) = Vector::Map(surface.data(), std::ssize(surface));
  const auto interior = Interior::of(fluid);
  recover(interior->steps, unknowns);

  for (const LocalBasis& basis : interior->bases) {
    const Vector values = basis.values * Vector{unknowns(basis.numbers)};
    for (const auto& [at, loads] : interior->wall[values_.size()]) {
      const Vector force = loads * values;
      loads_.push_back({at, {force(field::u), force(field::v), force(field::s)}});
    }
    values_.emplace_back(values.begin(), values.end());
  }
  const int nodes = (mesh_.degree() + 1) * (mesh_.degree() + 1);
  for (std::size_t index = 0; const Element& element : mesh_.elements()) {
    double* const v = values_[index++].data() + field::v * nodes;
    if (numbering.is_wholly_relative(element)) Vector::Map(v, nodes).array() += 1;
  }
}

const std::vector<double>& FluidFlow::values_in(const Element& element) const {
  const auto index = std::ranges::find(mesh_.elements(), element) - mesh_.elements().begin();
  return values_.at(static_cast<std::size_t>(index));
}

Fields FluidFlow::velocity(const Meridian& point) const {
  const Mesh::Place place = mesh_.locate(point);
  const Rule& nodes = mesh_.surface().nodes();
  const auto side = static_cast<std::size_t>(nodes.size());
  std::vector<double> cardinals(2 * side);
  const std::span along = std::span{cardinals}.first(side);
  const std::span across = std::span{cardinals}.last(side);
  nodes.cardinals(place.along, along);
  nodes.cardinals(place.across, across);
  Fields sums{};
  for (const double* value = values_in(place.element).data(); double& sum : sums) {
    for (const double weight : along) {
      sum += weight * std::inner_product(across.begin(), across.end(), value, 0.0);
      value += side;
    }
  }
  return sums;
}

PointFlow FluidFlow::at(const Meridian& point) const {
  const Mesh::Place place = mesh_.locate(point);
  const std::vector<double>& values = values_in(place.element);

  // The error estimate needs the highest Legendre part of each shape function.
  const Rule& nodes = mesh_.surface().nodes();
  const int side = nodes.size();
  Vector along(side);
  Vector across(side);
  Vector highest(side);
  for (int i = 0; i < side; ++i) {
    along(i) = nodes.cardinal(i, place.along);
    across(i) = nodes.cardinal(i, place.across);
    highest(i) = nodes.weight(i) * legendre(side - 1, nodes.node(i)) * (side - 1) / 2;
  }
  double velocity_error = 0;
  const auto component = [&](int field) {
    const auto grid = Matrix::Map(values.data() + field * side * side, side, side);
    const Vector line = grid * along;
    const Vector rest = grid * highest;
    velocity_error =
        std::max({velocity_error, std::abs(highest.dot(line)), std::abs(across.dot(rest))});
    return across.dot(line);
  };
  const double u = component(field::u);
  const double v = component(field::v) - 1;
  const double s = component(field::s);

  const int orders = side - 2;
  const Matrix terms = Matrix::Map(&values.back() + 1 - orders * orders, orders, orders)
                           .cwiseProduct(pressures_at(mesh_, place).reshaped(orders, orders));
  const double last_terms =
      std::abs(terms.row(orders - 1).sum()) + std::abs(terms.col(orders - 1).sum());
  return {u, v, s, terms.sum(), velocity_error, last_terms};
}

}  // namespace capdip::solver
