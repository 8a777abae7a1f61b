#include <nanobind/stl/string_view.h>

#include <cmath>
#include <stdexcept>

#include "runtime/python/src/call.hpp"
#include "support/text.hpp"

namespace capdip::python {
namespace {

void read_text(Inputs& inputs, Parameter parameter, std::string_view keyword,
               std::string_view text) {
  try {
    inputs.read(parameter, text);
  } catch (const std::invalid_argument& error) {
    if (!about(parameter).words.empty()) throw;
    throw std::invalid_argument(std::string{keyword} +
                                " must hold real numbers, or one with a unit: " + error.what());
  }
  // Floats that are still text are more often a mistake than not.
  const Value& value = inputs[parameter];
  if (value.is_bare && value.dimension != Dimension::word && !has_error_bar(text)) {
    throw std::invalid_argument(std::string{keyword} +
                                " must hold real numbers, and text only with a unit");
  }
}

void read_array(Arguments& arguments, Parameter parameter, const nb::tuple& pair) {
  const auto column = nb::cast<Floats>(pair[0], /*convert=*/false);
  const bool is_bare = pair[1].is_none();
  const Dimension dimension =
      is_bare ? about(parameter).dimension : static_cast<Dimension>(nb::cast<int>(pair[1]));
  if (column.size() == 1 && !std::isnan(column(0)))
    return arguments.inputs.set(parameter, {column(0), dimension, is_bare});
  arguments.inputs.announce(parameter, dimension);
  if (column.size() == 1) {
    arguments.is_void = true;
  } else {
    arguments.varying.push_back(
        {parameter, {0, dimension, is_bare}, {column.data(), column.size()}});
  }
}

}  // namespace

Parameter parameter_of(std::string_view keyword, ParameterSet allowed) {
  if (keyword.ends_with("_deg")) {
    const std::optional<Parameter> angle = find_parameter(keyword.substr(0, keyword.size() - 4));
    if (angle && allowed.has(*angle) && about(*angle).dimension == Dimension::angle) return *angle;
  }
  try {
    return parameter_named(keyword, allowed);
  } catch (const std::invalid_argument& error) {
    throw nb::type_error(error.what());
  }
}

std::optional<Arguments> read_arguments(const nb::dict& keywords, ParameterSet allowed,
                                        bool has_columns) {
  Arguments arguments;
  for (const auto [key, value] : keywords) {
    const auto keyword = nb::cast<std::string_view>(key);
    const Parameter parameter = parameter_of(keyword, allowed);
    const bool is_whole = PyLong_CheckExact(value.ptr());
    if (value.is(nb::ellipsis()) || (value.is_none() && is_optional(parameter))) continue;
    if (arguments.inputs.has(parameter))
      throw nb::type_error((std::string{keyword} + " is given twice").c_str());
    if (nb::isinstance<nb::str>(value)) {
      read_text(arguments.inputs, parameter, keyword, nb::cast<std::string_view>(value));
    } else if (is_whole ||
               (PyFloat_Check(value.ptr()) && about(parameter).dimension != Dimension::count)) {
      const double number = is_whole ? PyLong_AsDouble(value.ptr()) : PyFloat_AsDouble(value.ptr());
      // What is NaN or too large is refused on the way of the arrays, in their words.
      if (std::isnan(number) || PyErr_Occurred() != nullptr ||
          (is_whole && std::abs(number) > 1e9)) {
        PyErr_Clear();
        return std::nullopt;
      }
      arguments.inputs.set(parameter, number);
    } else if (has_columns && nb::isinstance<nb::tuple>(value)) {
      read_array(arguments, parameter, nb::borrow<nb::tuple>(value));
    } else {
      return std::nullopt;
    }
  }
  return arguments;
}

Inputs read_settings(const nb::dict& keywords, ParameterSet allowed) {
  const std::optional<Arguments> arguments = read_arguments(keywords, allowed, true);
  if (!arguments || !arguments->varying.empty() || arguments->is_void)
    throw std::invalid_argument("a setting must be one value, and not a missing one");
  return arguments->inputs;
}

}  // namespace capdip::python
