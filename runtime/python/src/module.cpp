// capdip._core, which capdip/_call.py and capdip/_table.py call.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <capdip/second_order.hpp>

#include "runtime/python/src/crowd.hpp"
#include "runtime/python/src/functions.hpp"
#include "runtime/python/src/table.hpp"
#include "runtime/python/src/units.hpp"
#include "runtime/python/src/unlocked.hpp"

namespace capdip::python {
namespace {

/// The values and the warnings, or None unless every argument is a plain number or a word.
nb::object call_alone(const Function& function, const nb::dict& keywords) {
  const std::optional<Arguments> arguments = read_arguments(keywords, function.keywords(), false);
  if (!arguments) return nb::none();
  Values values{};
  const Messages messages = with_warnings(
      [&](Warnings& warnings) { values = evaluate_alone(function, arguments->inputs, warnings); });
  nb::list numbers;
  for (std::size_t i = 0; i < function.outputs; ++i) numbers.append(values.at(i));
  return nb::make_tuple(numbers, messages);
}

Messages call_on_rows(const Function& function, const nb::dict& keywords,
                      const ResultLines& results, bool is_alone) {
  Arguments arguments = read_arguments(keywords, function.keywords(), true).value();
  arguments.is_alone = is_alone;
  return with_warnings(
      [&](Warnings& warnings) { evaluate_rows(function, arguments, results, warnings); });
}

void define_functions(nb::module_& module) {
  nb::class_<Function>(module, "Function")
      .def_ro("outputs", &Function::outputs)
      .def_ro("is_linear_in_ca", &Function::is_linear_in_ca)
      .def("alone", call_alone)
      .def("on_rows", call_on_rows);
  nb::dict all;
  for (const auto& [name, function] : functions())
    all[nb::cast(name)] = nb::cast(function, nb::rv_policy::copy);
  module.attr("FUNCTIONS") = all;
}

void define_catalogue(nb::module_& module) {
  module.def("is_optional", [](std::string_view keyword) {
    return is_optional(parameter_of(keyword, parameters_of(~0U)));
  });
  module.def("turns_gravity_on", [](std::string_view keyword) {
    return of_gravity.has(parameter_of(keyword, parameters_of(~0U)));
  });
  nb::dict described;
  for (const Parameter parameter : parameters_of(of_particle))
    described[nb::cast(about(parameter).name)] = about(parameter).description();
  module.attr("PARAMETERS") = described;
}

void define_coefficients(nb::module_& module) {
  module.attr("ORDER") = tables::order;
  module.attr("DEGREE") = tables::degree;
  module.def("tau", [](int nu) {
    return std::tuple{tables::tau(nu).constant.exact, tables::tau(nu).epsilon.exact};
  });
  module.def("tau_second", [](int nu) {
    return std::tuple{tables::tau_second(nu).rational.exact, tables::tau_second(nu).over_pi.exact};
  });
  module.def("ckm", [](int k, int m) {
    return std::tuple{tables::ckm(k, m).factor, tables::ckm(k, m).radicand};
  });
  module.def("kyn", [](int k, int n, int m) { return tables::kyn(k, n, m).exact; });
}

/// To Python, an index past a table is a bad value like any other.
void translate_bad_index(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const std::out_of_range& error) {
    PyErr_SetString(PyExc_ValueError, error.what());
  }
}

}  // namespace
}  // namespace capdip::python

NB_MODULE(_core, module) {
  using namespace capdip::python;
  nb::register_exception_translator(translate_bad_index);
  // A daemon thread that is stopped at exit keeps its references, and that is no leak.
  nb::set_leak_warnings(false);
  Unlocked::prepare_for_exit();
  module.attr("VERSION") = CAPDIP_VERSION;
  define_functions(module);
  define_catalogue(module);
  define_units(module);
  define_table(module);
  define_crowd(module);
  define_coefficients(module);
}
