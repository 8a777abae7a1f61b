#include "solver/element.hpp"

#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

namespace capdip::solver {
namespace {

Rule quadrature(const Mesh& mesh) { return Rule::gauss(mesh.degree() + 1); }

struct WeightedPlace {
  double along;
  double across;
  double weight;
};

/// `measure` gives the area or the length for a unit of the element's coordinates.
template <class Measure>
Samples samples_at(const Mesh& mesh, const Element& element, const Motion& motion,
                   const std::vector<WeightedPlace>& places, const Measure& measure) {
  const Rule& nodes = mesh.surface().nodes();
  const auto count = std::ssize(places);
  Samples samples{{}, Vector(count), {}};
  const auto sized = [&](Operator applies) -> Matrix& {
    return samples.operators.at(static_cast<std::size_t>(applies)) =
               Matrix(count, nodes.size() * nodes.size());
  };
  Matrix& value = sized(Operator::value);
  Matrix& d_dx = sized(Operator::d_dx);
  Matrix& d_drho = sized(Operator::d_drho);
  Matrix& over_rho = sized(Operator::over_rho);
  Matrix own(nodes.size(), 4);
  for (int q = 0; const auto& [along, across, weight] : places) {
    const MeshPoint& point = samples.points.emplace_back(mesh.point({element, along, across}));
    samples.weights(q) = weight * measure(point) * std::pow(point.rho(), motion.rho_power);
    // These are the gradients of the two reference coordinates, written as ∂/∂ρ + i ∂/∂x.
    const Meridian of_along = point.across * Meridian{0, 1 / point.jacobian()};
    const Meridian of_across = point.along * Meridian{0, -1 / point.jacobian()};
    for (int i = 0; i < nodes.size(); ++i) {
      own.row(i) << nodes.cardinal(i, along), nodes.cardinal_slope(i, along),
          nodes.cardinal(i, across), nodes.cardinal_slope(i, across);
    }
    for (int i = 0; i < nodes.size(); ++i) {
      for (int j = 0; j < nodes.size(); ++j) {
        const Meridian gradient =
            own(i, 1) * own(j, 2) * of_along + own(i, 0) * own(j, 3) * of_across;
        const int node = local_number(mesh, i, j);
        value(q, node) = own(i, 0) * own(j, 2);
        d_dx(q, node) = gradient.imag();
        d_drho(q, node) = gradient.real();
        over_rho(q, node) = value(q, node) / point.rho();
      }
    }
    ++q;
  }
  return samples;
}

}  // namespace

Matrix sampled(const Sum& sum, const Samples& samples, const Motion& motion) {
  const auto nodes = samples.of(Operator::value).cols();
  Matrix values = Matrix::Zero(samples.weights.size(), motion.field_count * nodes);
  for (const auto& [applies, field, factor] : sum) {
    values.middleCols(field * nodes, nodes) += factor * samples.of(applies);
  }
  return values;
}

Matrix integral(const Squares& squares, const Samples& samples, const Motion& motion, int more) {
  const auto nodes = samples.of(Operator::value).cols();
  // A few products of two operators serve all the fields.
  std::map<std::pair<Operator, Operator>, Matrix> products;
  const auto product = [&](Operator left, Operator right) -> const Matrix& {
    if (!products.contains({left, right})) {
      Matrix found = Matrix::Zero(nodes, nodes);
      add_product(found, samples.of(left).transpose(), samples.weights,
                  samples.of(right).transpose());
      products[{left, right}] = found;
      products[{right, left}] = found.transpose();
    }
    return products[{left, right}];
  };
  const auto size = motion.field_count * nodes + more;
  Matrix form = Matrix::Zero(size, size);
  for (const auto& [sum, weight] : squares) {
    for (const Term& left : sum) {
      for (const Term& right : sum) {
        form.block(left.field * nodes, right.field * nodes, nodes, nodes) +=
            weight * left.factor * right.factor * product(left.applies, right.applies);
      }
    }
  }
  return form;
}

Samples wall_samples(const Mesh& mesh, const Element& element, const Motion& motion) {
  // A column ends on the wall, and the innermost layer's top lies against it.
  const bool is_column = mesh.lies_on(mesh.node(element, 0, mesh.degree()), Boundary::wall);
  const bool is_top = mesh.lies_on(mesh.node(element, mesh.degree(), 0), Boundary::wall);
  const Rule rule = quadrature(mesh);
  std::vector<WeightedPlace> places;
  for (int i = 0; i < rule.size() && (is_column || is_top); ++i) {
    places.push_back({is_top ? 1 : rule.node(i), is_top ? rule.node(i) : 1, rule.weight(i)});
  }
  return samples_at(mesh, element, motion, places, [is_top](const MeshPoint& point) {
    return std::abs(is_top ? point.across : point.along);
  });
}

Samples surface_samples(const SurfaceMesh& surface, int interval, const Rule& rule,
                        const Motion& motion) {
  const Rule& nodes = surface.nodes();
  Samples samples{{}, Vector(rule.size()), {}};
  samples.operators.fill(Matrix::Zero(rule.size(), nodes.size()));
  auto& [value, d_dx, d_drho, over_rho, d_dl, t_x_over_rho, t_rho_over_rho] = samples.operators;
  for (int q = 0; q < rule.size(); ++q) {
    const auto [rho, length, slope] = surface.surface_point(interval, rule.node(q));
    const double t_rho = 1 / std::hypot(1, slope);
    const double t_x = slope * t_rho;
    const double arc = length / t_rho;
    samples.weights(q) = rule.weight(q) * arc * std::pow(rho, motion.rho_power);
    for (int i = 0; i < nodes.size(); ++i) {
      value(q, i) = nodes.cardinal(i, rule.node(q));
      d_dl(q, i) = -nodes.cardinal_slope(i, rule.node(q)) / arc;
      d_dx(q, i) = t_x * d_dl(q, i);
      d_drho(q, i) = t_rho * d_dl(q, i);
      over_rho(q, i) = value(q, i) / rho;
      t_x_over_rho(q, i) = t_x * over_rho(q, i);
      t_rho_over_rho(q, i) = t_rho * over_rho(q, i);
    }
  }
  return samples;
}

int pressure_count(const Mesh& mesh, const Motion& motion) {
  return motion.divergence.empty() ? 0 : (mesh.degree() - 1) * (mesh.degree() - 1);
}

Vector pressures_at(const Mesh& mesh, const Mesh::Place& place) {
  const int orders = mesh.degree() - 1;
  const double length = std::sqrt(mesh.point(place).jacobian());
  const bool ends_on_axis =
      mesh.lies_on(mesh.node(place.element, 0, mesh.degree()), Boundary::axis);
  Vector along(orders);
  Vector across(orders);
  for (int i = 0; i < orders; ++i) {
    along(i) = legendre(i, place.along) / length;
    across(i) = legendre(i, place.across) * (ends_on_axis ? 1 - place.across : 1);
  }
  const Matrix products = across * along.transpose();
  return products.reshaped();
}

Matrix stokes_matrix(const Mesh& mesh, const Element& element, const Motion& motion) {
  const Rule rule = quadrature(mesh);
  std::vector<WeightedPlace> places;
  for (int i = 0; i < rule.size(); ++i) {
    for (int j = 0; j < rule.size(); ++j) {
      places.push_back({rule.node(i), rule.node(j), rule.weight(i) * rule.weight(j)});
    }
  }
  const Samples samples = samples_at(mesh, element, motion, places,
                                     [](const MeshPoint& point) { return point.jacobian(); });
  if (!(samples.weights.minCoeff() > 0))
    throw std::domain_error("an element of the mesh is folded");
  const int count = pressure_count(mesh, motion);
  Matrix stokes = integral(motion.fluid, samples, motion, count);
  if (count == 0) return stokes;

  Matrix pressures(count, samples.weights.size());
  for (int q = 0; const auto& [along, across, weight] : places) {
    pressures.col(q) = pressures_at(mesh, {element, along, across});
    ++q;
  }
  auto divergence = stokes.bottomLeftCorner(count, stokes.cols() - count);
  add_product(divergence, pressures, -samples.weights,
              sampled(motion.divergence, samples, motion).transpose());
  stokes.topRightCorner(divergence.cols(), count) = divergence.transpose();
  return stokes;
}

}  // namespace capdip::solver
