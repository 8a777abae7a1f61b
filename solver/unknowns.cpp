#include "solver/unknowns.hpp"

#include <algorithm>
#include <limits>

namespace capdip::solver {

std::vector<int> places_of(const std::vector<int>& numbers, const std::vector<int>& among) {
  std::vector<int> places;
  for (const int number : numbers) {
    places.push_back(static_cast<int>(std::ranges::lower_bound(among, number) - among.begin()));
  }
  return places;
}

Matrix substituted(const View& form, const Sparse& values) {
  Matrix result = Matrix::Zero(values.cols(), values.cols());
  Vector forces(form.rows());
  for (Eigen::Index j = 0; j < values.cols(); ++j) {
    forces.setZero();
    for (Sparse::InnerIterator value{values, j}; value; ++value)
      forces += value.value() * form.col(value.row());
    for (Eigen::Index i = j; i < values.cols(); ++i) result(i, j) = values.col(i).dot(forces);
  }
  return result;
}

bool is_held(const Mesh& mesh, const Conditions& conditions, const Node& node, int field) {
  return std::ranges::any_of(conditions.motion.conditions, [&](const Condition& condition) {
    return mesh.lies_on(node, condition.on) && conditions.holds(condition, field);
  });
}

std::vector<int> Unknowns::of_surface() const {
  const std::vector<int> fields = conditions_.free_on(Boundary::surface);
  std::vector<int> numbers;
  for (int along = 0; along < mesh_.surface().node_count(); ++along) {
    for (const int field : fields) numbers.push_back(number({along, 0}, field));
  }
  numbers.push_back(speed());
  return numbers;
}

std::vector<int> Unknowns::kept() const {
  std::vector<int> numbers = of_surface();
  for (int probe = speed() + 1; conditions_.has_probes && probe < count(); ++probe)
    numbers.push_back(probe);
  return numbers;
}

Meridian Unknowns::position(const Element& element, int along, int across) const {
  const Rule& nodes = mesh_.surface().nodes();
  return mesh_.point({element, nodes.node(along), nodes.node(across)}).at;
}

/// The Film applies the conditions at the ends of the surface.
void Unknowns::add_surface_node(const Node& node, const NodeRows& rows) const {
  for (const int field : conditions_.free_on(Boundary::surface))
    rows.add(field, number(node, field), 1);
  if (!motion_.is_meridional) return;
  // The surface moves with the particle, so u is the slope times v relative to the particle.
  const double slope = mesh_.surface().slope_at(node.along);
  if (slope != 0) rows.add(field::u, number(node, field::v), slope);
  if (slope != 0 && !is_relative(node)) rows.add(field::u, speed(), -slope);
  if (!conditions_.has_probes) return;
  // The probe lowers the surface by 1. Any motion along it would strain a film far more.
  const double down = 1 / (1 + slope * slope);
  rows.add(field::u, surface_probe(node.along), down);
  rows.add(field::v, surface_probe(node.along), -slope * down);
}

void Unknowns::add_wall_probes(const Element& element, int along, int across,
                               const NodeRows& rows) const {
  const Node node = mesh_.node(element, along, across);
  if (conditions_.has_gravity && is_relative(node)) {
    const Meridian velocity = tilting(position(element, along, across));
    rows.add(field::u, wall_probe(0), velocity.imag());
    rows.add(field::v, wall_probe(0), velocity.real());
  } else if (mesh_.lies_on(node, Boundary::wall)) {
    const Meridian at = position(element, along, across);
    for (int probe = 0; probe < FarProbes::count; ++probe) {
      for (int field = 0; const double value : far_probes_.velocity(probe, at))
        rows.add(field++, wall_probe(probe), value);
    }
  }
}

void Unknowns::add_node(const Element& element, int along, int across, const NodeRows& rows) const {
  const Node node = mesh_.node(element, along, across);
  if (conditions_.has_probes) add_wall_probes(element, along, across, rows);
  if (mesh_.lies_on(node, Boundary::surface)) return add_surface_node(node, rows);
  const bool is_on_moving_wall = motion_.is_meridional && mesh_.lies_on(node, Boundary::wall);
  for (int field = 0; field < motion_.field_count; ++field) {
    if (is_held(mesh_, conditions_, node, field)) continue;
    if (is_on_moving_wall && field != field::s) {
      // u and v are one unknown, the speed of sliding down the meridian.
      const Meridian tangent =
          mesh_.body().normal(position(element, along, across)) * Meridian{0, 1};
      rows.add(field, number(node, field::v), field == field::u ? tangent.imag() : tangent.real());
    } else {
      rows.add(field, number(node, field), 1);
    }
  }
}

LocalBasis Unknowns::basis(int element) const {
  const Element& own = mesh_.elements()[static_cast<std::size_t>(element)];
  Entries entries;
  const int side = mesh_.degree() + 1;
  for (int along = 0; along < side; ++along) {
    for (int across = 0; across < side; ++across) {
      const NodeRows rows{entries, local_number(mesh_, along, across), side * side};
      if (is_relative(mesh_.node(own, along, across)) && !is_wholly_relative(own))
        rows.add(motion_.moving_field, speed(), 1);
      add_node(own, along, across, rows);
    }
  }
  int rows = motion_.field_count * side * side;
  for (int i = 0; i < pressure_count(mesh_, motion_); ++i) {
    entries.emplace_back(rows++, pressure(element, i), 1);
  }
  return local_basis(std::move(entries), rows);
}

LocalBasis Unknowns::surface_basis(int interval) const {
  const Element top{interval, 0};
  Entries entries;
  const int side = mesh_.degree() + 1;
  for (int along = 0; along < side; ++along) {
    const NodeRows rows{entries, along, side};
    if (is_relative(mesh_.node(top, along, 0)) && !is_relative(mesh_.node(top, 0, 0)))
      rows.add(motion_.moving_field, speed(), 1);
    add_node(top, along, 0, rows);
  }
  return local_basis(std::move(entries), motion_.field_count * side);
}

LocalBasis Unknowns::local_basis(Entries entries, int rows) {
  std::vector<int> columns;
  for (const auto& entry : entries) columns.push_back(entry.col());
  std::vector<int> numbers = columns;
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  columns = places_of(columns, numbers);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    entries[i] = {entries[i].row(), columns[i], entries[i].value()};
  }
  Sparse values(rows, std::ssize(numbers));
  values.setFromTriplets(entries.begin(), entries.end());
  return {numbers, values};
}

std::vector<Support> Unknowns::supports(const std::vector<LocalBasis>& all) const {
  constexpr int never = std::numeric_limits<int>::max();
  std::vector<Support> found(static_cast<std::size_t>(count()), {never, 0});
  const auto support = [&found](int number) -> Support& {
    return found[static_cast<std::size_t>(number)];
  };
  for (int element = 0; const LocalBasis& own : all) {
    for (const int number : own.numbers) {
      support(number) = {std::min(support(number).first, element),
                         number < speed() ? element : never, number >= pressure(0, 0)};
    }
    // Near the contact line, a substructure's own equations hardly determine a uniform pressure. So
    // the first pressure of its first and largest element is eliminated one level later.
    if (element > 0 && pressure_count(mesh_, motion_) > 0) --support(pressure(element, 0)).first;
    ++element;
  }
  for (const int number : of_surface()) support(number).last = never;
  return found;
}

}  // namespace capdip::solver
