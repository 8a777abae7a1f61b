#include "runtime/python/src/units.hpp"

#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <cmath>

namespace capdip::python {
namespace {

Dimension dimension_of(std::string_view keyword) {
  return about(parameter_of(keyword, parameters_of(~0U))).dimension;
}

}  // namespace

void define_units(nb::module_& module) {
  module.def("si_units", [](std::string_view keyword) -> std::vector<std::string_view> {
    const Dimension dimension = dimension_of(keyword);
    if (dimension == Dimension::radii) return {"", "m"};
    if (dimension == Dimension::viscosity)
      return {about(dimension).unit, about(Dimension::diffusion).unit};
    return {about(dimension).unit};
  });
  module.def("read_unit", [](std::string_view keyword, std::string_view text) {
    const Unit unit =
        text.empty() ? Unit{dimension_of(keyword)} : parse_unit(text, dimension_of(keyword));
    return std::tuple{std::pow(10.0, unit.decade) * unit.factor, unit.offset,
                      static_cast<int>(unit.dimension)};
  });
}

}  // namespace capdip::python
