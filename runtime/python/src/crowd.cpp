#include "runtime/python/src/crowd.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "runtime/python/src/unlocked.hpp"

namespace capdip::python {
namespace {

/// An array, and its dimension if it has a unit.
using Positions = std::pair<Floats, std::optional<int>>;

std::vector<double> in_radii(const Positions& positions, const Case& given) {
  const auto& [numbers, dimension] = positions;
  const bool has_unit = dimension == static_cast<int>(Dimension::length);
  if (has_unit && !given.known().has(radius))
    throw std::invalid_argument("a position has a unit of length, and so requires radius");
  std::vector<double> radii(numbers.data(), numbers.data() + numbers.size());
  for (double& number : radii) number /= has_unit ? given[radius] : 1;
  return radii;
}

/// `work` takes the mobility and the positions, and returns the overlaps.
template <class Work>
Messages with_crowd(const nb::dict& keywords, const Positions& y, const Positions& z,
                    const Work& work) {
  const Inputs inputs = preferring_all_angles(read_settings(keywords, parameters_of(of_particle)));
  return with_warnings([&](Warnings& warnings) {
    const Unlocked unlocked;
    warnings.examine(inputs);
    const Names& names = warnings.names();
    const Case given{complete(inputs, Task::flow(), names), inputs, names, nullptr};
    warnings.note_overlaps(work(Mobility{given.solved()}, in_radii(y, given), in_radii(z, given)));
    warnings.examine_depth(given);
  });
}

}  // namespace

void define_crowd(nb::module_& module) {
  using batch::Input;
  module.def("require_room_for", Mobility::require_room_for);
  module.def("mobility_matrix", [](const nb::dict& keywords, const Positions& y, const Positions& z,
                                   const ResultLines& out) {
    return with_crowd(keywords, y, z, [&](const Mobility& mobility, Input at_y, Input at_z) {
      return mobility.matrix(at_y, at_z, {out.data(), out.size()});
    });
  });
  module.def(
      "velocities", [](const nb::dict& keywords, const Positions& y, const Positions& z,
                       const Floats& force_y, const Floats& force_z, const ResultLines& out) {
        return with_crowd(keywords, y, z, [&](const Mobility& mobility, Input at_y, Input at_z) {
          const std::span both{out.data(), out.size()};
          return mobility.velocities(at_y, at_z, {force_y.data(), force_y.size()},
                                     {force_z.data(), force_z.size()}, both.first(both.size() / 2),
                                     both.last(both.size() / 2));
        });
      });
}

}  // namespace capdip::python
