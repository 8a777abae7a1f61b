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

void Unknowns::add_node(const Element& element, int along, int across, Entries& entries) const {
  const Rule& nodes = mesh_.surface().nodes();
  const Node node = mesh_.node(element, along, across);
  const auto add = [&](int field, int column, double value) {
    const int row = field * nodes.size() * nodes.size() + local_number(mesh_, along, across);
    entries.emplace_back(row, column, value);
  };
  const bool is_on_wall = mesh_.lies_on(node, Boundary::wall);
  if (is_relative(node) && !is_wholly_relative(element)) add(motion_.moving_field, speed(), 1);
  const bool is_on_moving_wall = motion_.is_meridional && is_on_wall;
  const Meridian at =
      is_on_moving_wall ? mesh_.point({element, nodes.node(along), nodes.node(across)}).at : 0;
  for (int field = 0; field < motion_.field_count; ++field) {
    if (mesh_.lies_on(node, Boundary::surface)) {
      // The Film applies the conditions at the ends of the surface.
      const bool is_free = std::ranges::count(conditions_.free_on(Boundary::surface), field) > 0;
      if (is_free || conditions_.has_probes)
        add(field, is_free ? number(node, field) : surface_probe(node.along), 1);
    } else if (is_held(mesh_, conditions_, node, field)) {
      continue;
    } else if (is_on_moving_wall && field != field::s) {
      // u and v are one unknown, the speed of sliding down the meridian.
      const Meridian tangent = mesh_.body().normal(at) * Meridian{0, 1};
      add(field, number(node, field::v), field == field::u ? tangent.imag() : tangent.real());
    } else {
      add(field, number(node, field), 1);
    }
  }
  for (int probe = 0; is_on_wall && conditions_.has_probes && probe < FarProbes::count; ++probe) {
    const Fields velocity = far_probes_.velocity(probe, at);
    for (int field = 0; const double value : velocity) add(field++, far_probe(probe), value);
  }
}

LocalBasis Unknowns::basis(int element) const {
  Entries entries;
  const int side = mesh_.degree() + 1;
  for (int along = 0; along < side; ++along) {
    for (int across = 0; across < side; ++across) {
      add_node(mesh_.elements()[static_cast<std::size_t>(element)], along, across, entries);
    }
  }
  int rows = motion_.field_count * side * side;
  for (int i = 0; i < pressure_count(mesh_, motion_); ++i) {
    entries.emplace_back(rows++, pressure(element, i), 1);
  }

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
