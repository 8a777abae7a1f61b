#include "runtime/python/src/moduli.hpp"

#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "runtime/python/src/unlocked.hpp"
#include "runtime/results/outputs.hpp"

namespace capdip::python {
namespace {

using NamedColumns = std::vector<std::pair<std::string, std::vector<double>>>;

NamedColumns columns_of(const Spectrum& spectrum, const Case& probe) {
  NamedColumns columns;
  for (const Output<FilmAtFrequency>& output : outputs<FilmAtFrequency>()) {
    const std::string name{output.name};
    columns.push_back({name, {}});
    for (const Moduli& found : spectrum.moduli)
      columns.back().second.push_back(output.compute({probe, found}));
    if (spectrum.bands.empty() || !name.ends_with("_N_m")) continue;
    for (const auto& [ending, end] :
         {std::pair{"_low_N_m", &ModuliBand::low}, {"_high_N_m", &ModuliBand::high}}) {
      columns.push_back({support::replace_all(name, "_N_m", ending), {}});
      for (const ModuliBand& band : spectrum.bands)
        columns.back().second.push_back(output.compute({probe, band.*end}));
    }
  }
  return columns;
}

}  // namespace

void define_moduli(nb::module_& module) {
  module.def("moduli", [](const nb::dict& keywords, const Floats& lags,
                          const Floats& displacements) {
    const Inputs settings = read_settings(keywords, parameters_of(of_tracking));
    NamedColumns columns;
    const Messages messages = with_warnings([&](Warnings& warnings) {
      const Unlocked unlocked;
      warnings.examine(settings);
      const Case probe = probe_of(settings, warnings.names());
      columns = columns_of(measure_moduli(probe, {lags.data(), lags.size()},
                                          {displacements.data(), displacements.size()}, warnings),
                           probe);
    });
    return std::pair{columns, messages};
  });
}

}  // namespace capdip::python
