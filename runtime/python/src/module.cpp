// capdip._core. Each function takes columns and fills `results`; capdip/_broadcast.py calls them.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>

#include <capdip/capdip.hpp>
#include <optional>

#include "columns.hpp"
#ifdef CAPDIP_HAS_BATCH
#include "fields.hpp"
#endif

namespace capdip::python {
namespace {

struct Choice {
  bool is_all_angles;
  bool is_force_at_centre;
  std::optional<int> terms;
};

/// The first three columns of every function of a model: contact angle, Ca and depth of the force.
constexpr std::size_t model_columns = 3;

/// Calls `use` with a function that makes the chosen model from those three values.
template <class Use>
void with_maker(const Choice& choice, const Use& use) {
  const auto maker = [&choice]<class Model>(std::type_identity<Model>) {
    return [&choice](double angle, double ca, double depth) {
      Model model{degrees(angle), ca};
      if (choice.terms) model = model.with_terms(*choice.terms);
      return choice.is_force_at_centre ? model.with_force_at_centre()
                                       : model.with_force_at_depth(depth);
    };
  };
  if (choice.is_all_angles) return use(maker(std::type_identity<AllAngles<double>>{}));
  use(maker(std::type_identity<FirstOrder<double>>{}));
}

/// For a function that has no vector path.
struct NoShortcut {};

/// `function` takes a model and `Extra` numbers. When one model serves all rows, `shortcut` takes
/// that model, the extra columns and the results, and returns whether it filled them.
template <std::size_t Extra, class Function, class Shortcut = NoShortcut>
void define_for_models(nb::module_& module, const char* name, Function function,
                       Shortcut shortcut = {}) {
  module.def(name, [=](const Choice& choice, const Columns& columns, const Results& results) {
    with_maker(choice, [&](const auto& make) {
      if constexpr (!std::is_same_v<Shortcut, NoShortcut>) {
        require_shape(columns, model_columns + Extra, results, 1);
        const std::span<const Column> all{columns};
        const auto is_constant = [](const Column& column) {
          return column.size() == 1 && !std::isnan(column(0));
        };
        // The last two columns are the points.
        if (std::ranges::all_of(all.first(all.size() - 2), is_constant) &&
            shortcut(make(all[0](0), all[1](0), all[2](0)), all.subspan(model_columns), results)) {
          return;
        }
      }
      map_rows<model_columns + Extra>(columns, results,
                                      [&](double angle, double ca, double depth, auto... extra) {
                                        return function(make(angle, ca, depth), extra...);
                                      });
    });
  });
}

template <std::size_t Inputs, class Function>
void define(nb::module_& module, const char* name, Function function) {
  module.def(name, [=](const Columns& columns, const Results& results) {
    map_rows<Inputs>(columns, results, function);
  });
}

std::array<double, 3> components(const Vector<double>& v) { return {v.x, v.y, v.z}; }

template <class Model>
Pair<Model> pair_of(const Model& first, double second_ca, double distance, double bearing) {
  Model second{first.contact_angle(), second_ca};
  if constexpr (requires { first.terms(); }) {
    if (first.terms() > 0) second = second.with_terms(first.terms());
  }
  return {first, second, distance, degrees(bearing)};
}

template <class Model>
bool is_off_surface(const Model& model, double y, double z) {
  return std::isinf(y) || std::isinf(z) || detail::is_covered(model, y, z);
}

constexpr auto height = [](const auto& m, double rho, double azimuth) {
  return m.height(rho, degrees(azimuth));
};
constexpr auto slope = [](const auto& m, double rho, double azimuth) {
  return m.slope(rho, degrees(azimuth));
};
constexpr auto stress = [](const auto& m, double rho, double azimuth) {
  return m.stress(rho, degrees(azimuth));
};

constexpr auto surface = [](const auto& m, double y, double z) {
  return is_off_surface(m, y, z) ? missing : detail::height_at(m, y, z);
};

constexpr auto pair_surface = [](const auto& m, double second_ca, double distance, double bearing,
                                 double y, double z) {
  const auto pair = pair_of(m, second_ca, distance, bearing);
  const Vector<double> centre = pair.separation();
  return is_off_surface(m, y, z) || is_off_surface(m, y - centre.y, z - centre.z)
             ? missing
             : pair.height(y, z);
};

#ifdef CAPDIP_HAS_BATCH

using Extra = std::span<const Column>;

template <class Batch, class Scalar>
auto polar_shortcut(Batch along_axis, Scalar scalar) {
  return [=]<class Model>(const Model& m, Extra extra, const Results& results) {
    constexpr bool has_batch =
        std::is_invocable_v<Batch, Model, batch::Input, batch::Input, batch::Output>;
    if constexpr (has_batch) {
      polar_field(
          extra[0], extra[1], results, m.contact_radius(),
          [&](auto... spans) { along_axis(m, spans...); },
          [&](double rho, double azimuth) { return scalar(m, rho, azimuth); });
    }
    return has_batch;
  };
}

template <class Source>
bool fill_heights(const Source& source, Extra points, const Results& results) {
  for_blocks(points[0], points[1], results,
             [&](auto... spans) { batch::heights(source, spans...); });
  return true;
}

void define_fields(nb::module_& module) {
  define_for_models<2>(module, "height", height,
                       polar_shortcut([](const auto&... a) { batch::heights(a...); }, height));
  define_for_models<2>(module, "slope", slope,
                       polar_shortcut([](const auto&... a) { batch::slopes(a...); }, slope));
  define_for_models<2>(module, "stress", stress, polar_shortcut(&batch::stresses, stress));
  define_for_models<2>(module, "surface", surface,
                       [](const auto& m, Extra extra, const Results& results) {
                         return fill_heights(m, extra, results);
                       });
  define_for_models<5>(module, "pair_surface", pair_surface,
                       [](const auto& m, Extra extra, const Results& results) {
                         return fill_heights(pair_of(m, extra[0](0), extra[1](0), extra[2](0)),
                                             extra.last(2), results);
                       });
}

#else

void define_fields(nb::module_& module) {
  define_for_models<2>(module, "height", height);
  define_for_models<2>(module, "slope", slope);
  define_for_models<2>(module, "stress", stress);
  define_for_models<2>(module, "surface", surface);
  define_for_models<5>(module, "pair_surface", pair_surface);
}

#endif

void define_particle(nb::module_& module) {
  define_for_models<0>(module, "trim_angle", [](const auto& m) { return m.trim_angle(); });
  define_for_models<0>(module, "contact_angle_deviation",
                       [](const auto& m) { return m.contact_angle_deviation(); });
  define_for_models<0>(module, "drag_coefficient",
                       [](const auto& m) { return m.drag_coefficient(); });
  define_for_models<0>(module, "torque_coefficient",
                       [](const auto& m) { return m.torque_coefficient(); });
  define_for_models<0>(module, "far_field_amplitude",
                       [](const auto& m) { return m.far_field_amplitude(); });
  define_for_models<0>(module, "off_plane_amplitude",
                       [](const auto& m) { return m.off_plane_amplitude(); });
  define_for_models<0>(module, "contact_radius", [](const auto& m) { return m.contact_radius(); });
  define_for_models<1>(module, "contact_line", [](const auto& m, double azimuth) {
    return components(m.contact_line(degrees(azimuth)));
  });
  define_for_models<3>(module, "flow", [](const auto& m, double x, double y, double z) {
    const auto [u, pressure, truncation_error] = m.flow({x, y, z});
    return std::array{u.x, u.y, u.z, pressure, truncation_error};
  });
}

void define_pair(nb::module_& module) {
  define_for_models<3>(module, "pair_force",
                       [](const auto&... a) { return components(pair_of(a...).force()); });
  define_for_models<3>(module, "pair_force_along",
                       [](const auto&... a) { return pair_of(a...).force_along(); });
  define_for_models<3>(module, "pair_torque",
                       [](const auto&... a) { return components(pair_of(a...).torque()); });
  define_for_models<1>(module, "crossover_ca", [](const auto& m, double roughness) {
    return crossover_capillary_number(m, roughness);
  });
}

/// A scale that a result does not depend on is given as 1.
void define_laboratory(nb::module_& module) {
  using S = Scales<double>;
  define<3>(module, "capillary_number", [](double viscosity, double tension, double speed) {
    return S{1, viscosity, tension, speed}.capillary_number();
  });
  define<4>(module, "reynolds_number",
            [](double radius, double viscosity, double speed, double density) {
              return S{radius, viscosity, 1, speed}.reynolds_number(density);
            });
  define<3>(module, "bond_number", [](double radius, double tension, double density) {
    return S{radius, 1, tension, 1}.bond_number(density);
  });
  define_for_models<3>(module, "drag_force",
                       [](const auto& m, double radius, double viscosity, double speed) {
                         return S{radius, viscosity, 1, speed}.drag_force(m);
                       });
  define_for_models<3>(module, "viscous_torque",
                       [](const auto& m, double radius, double viscosity, double speed) {
                         return S{radius, viscosity, 1, speed}.viscous_torque(m);
                       });
  define<4>(module, "diffusion_coefficient", diffusion_coefficient<double>);
  define<4>(module, "drag_from_diffusion", drag_from_diffusion<double>);
  define<1>(module, "infer_contact_angle",
            [](double drag) { return infer_contact_angle(drag).degrees(); });
}

void define_tables(nb::module_& module) {
  module.attr("ORDER") = tables::order;
  module.attr("DEGREE") = tables::degree;
  module.def("tau", [](int nu) {
    return std::tuple{tables::tau(nu).constant.exact, tables::tau(nu).epsilon.exact};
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
  nb::class_<Choice>(module, "Choice")
      .def(nb::init<bool, bool, std::optional<int>>(), nb::arg("is_all_angles"),
           nb::arg("is_force_at_centre"), nb::arg("terms").none());
  module.attr("VERSION") = CAPDIP_VERSION;
  define_particle(module);
  define_fields(module);
  define_pair(module);
  define_laboratory(module);
  define_tables(module);
}
