#include "solver/flow.hpp"

#include <algorithm>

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
  recover(Interior::of(fluid)->steps, unknowns);

  const int nodes = (mesh_.degree() + 1) * (mesh_.degree() + 1);
  for (int index = 0; const Element& element : mesh_.elements()) {
    const Shapes shapes = numbering.shapes(index++);
    Vector values = shapes.values * Vector{unknowns(shapes.numbers)};
    if (!numbering.is_carried_whole(element)) {
      values.segment(field::v * nodes, nodes).array() -= 1;
    }
    values_.emplace_back(values.begin(), values.end());
  }
}

PointFlow FluidFlow::at(const Meridian& point) const {
  const Mesh::Place place = mesh_.locate(point);
  const auto index = std::ranges::find(mesh_.elements(), place.element) - mesh_.elements().begin();
  const std::vector<double>& values = values_.at(static_cast<std::size_t>(index));

  // For either direction: the nodes' polynomials at the point, and their highest Legendre part.
  const Rule& nodes = mesh_.stations().nodes();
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
  const auto velocity = [&](int field) {
    const auto grid = Matrix::Map(values.data() + field * side * side, side, side);
    const Vector line = grid * along;
    const Vector rest = grid * highest;
    velocity_error =
        std::max({velocity_error, std::abs(highest.dot(line)), std::abs(across.dot(rest))});
    return across.dot(line);
  };
  const double u = velocity(field::u);
  const double v = velocity(field::v);
  const double s = velocity(field::s);

  const int orders = side - 2;
  const Matrix terms = Matrix::Map(&values.back() + 1 - orders * orders, orders, orders)
                           .cwiseProduct(pressures_at(mesh_, place).reshaped(orders, orders));
  const double last_terms =
      std::abs(terms.row(orders - 1).sum()) + std::abs(terms.col(orders - 1).sum());
  return {u, v, s, terms.sum(), velocity_error, last_terms};
}

}  // namespace capdip::solver
