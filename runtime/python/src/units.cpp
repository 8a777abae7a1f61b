#include "runtime/python/src/units.hpp"

#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "runtime/reader/headings.hpp"

namespace capdip::python {
namespace {

Dimension dimension_of(std::string_view keyword) {
  return about(parameter_of(keyword, parameters_of(~0U))).dimension;
}

/// Whether a heading has, or may have, another unit than that of a bare number.
bool names_other_unit(std::string_view keyword, std::string_view heading) {
  const Dimension dimension = dimension_of(keyword);
  const WrittenUnit written = unit_of_heading(heading, dimension);
  if (written.factor) return true;
  if (const std::optional<Unit> unit = find_unit(written.text, dimension))
    return *unit != Unit{dimension} || !written.doubt.empty();
  return !written.text.empty() && dimension != Dimension::angle && dimension != Dimension::none;
}

}  // namespace

void define_units(nb::module_& module) {
  module.def("si_units", [](std::string_view keyword) -> std::vector<std::string_view> {
    const Dimension dimension = dimension_of(keyword);
    if (dimension == Dimension::radii) return {"", "m"};
    if (dimension == Dimension::spread)
      return {about(Dimension::diffusion).unit, "", "rad2/s", "Hz", "N"};
    if (dimension == Dimension::rotational_diffusion) return {"rad2/s", "Hz"};
    if (dimension == Dimension::viscosity)
      return {about(dimension).unit, about(Dimension::diffusion).unit};
    return {about(dimension).unit};
  });
  module.def("names_other_unit", names_other_unit);
  module.def("read_unit", [](std::string_view keyword, std::string_view text) {
    const Unit unit =
        text.empty() ? Unit{dimension_of(keyword)} : parse_unit(text, dimension_of(keyword));
    return std::tuple{unit.size(), unit.offset, static_cast<int>(unit.dimension)};
  });
}

}  // namespace capdip::python
