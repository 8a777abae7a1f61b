#include "runtime/cli/case.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <vector>

namespace capdip::cli {
namespace {

constexpr std::array physical_set{radius, viscosity, tension, speed};

std::optional<Scales<double>> make_scales(const Parameters& given) {
  if (!given[radius]) return std::nullopt;
  return Scales{*given[radius], given[viscosity].value(), given[tension].value(),
                given[speed].value()};
}

template <class Model>
Model configured(Model model, const Settings& settings) {
  if (settings.terms > 0) {
    model = model.with_terms(
        static_cast<int>(std::min<long>(settings.terms, std::numeric_limits<int>::max())));
  }
  return settings.force_at == "contact-plane" ? model : model.with_force_at_centre();
}

}  // namespace

Origins origins_of(const Parameters& flags) {
  Origins origins;
  for (std::size_t i = 0; i < parameter_count; ++i) {
    if (flags[i]) origins[i] = parameter_names[i].flag;
  }
  return origins;
}

void require_complete(const Origins& origins, const Settings& settings, bool needs_ca) {
  if (origins[contact_angle].empty()) throw std::invalid_argument("--contact-angle is missing");
  std::vector<std::string> given;
  std::vector<std::string> missing;
  for (const Parameter parameter : physical_set) {
    if (origins[parameter].empty()) {
      missing.emplace_back(parameter_names[parameter].flag);
    } else {
      given.push_back(origins[parameter]);
    }
  }
  if (!origins[ca].empty() && !given.empty()) {
    throw std::invalid_argument(
        fmt::format("{} conflicts with {}: give either Ca or the physical set, which determines it",
                    origins[ca], fmt::join(given, ", ")));
  }
  if (!given.empty() && !missing.empty()) {
    throw std::invalid_argument(fmt::format("the physical set lacks {}", fmt::join(missing, ", ")));
  }
  if (given.empty() && (settings.density || settings.temperature)) {
    throw std::invalid_argument(fmt::format("{} needs the physical set: {}",
                                            settings.density ? "--density" : "--temperature",
                                            fmt::join(missing, ", ")));
  }
  if (given.empty() && origins[ca].empty() && needs_ca) {
    throw std::invalid_argument(
        fmt::format("give either --ca or all of {}", fmt::join(missing, ", ")));
  }
}

void require_valid(Parameter parameter, double value, const Settings& settings) {
  // The library holds the rules; the value is tried among harmless others.
  if (parameter == contact_angle) {
    make_model(settings, value, 0);
  } else if (parameter != ca) {
    Parameters probe{90, {}, 1, 1, 1, 1};
    probe[parameter] = value;
    make_scales(probe);
  }
}

AnyModel make_model(const Settings& settings, double contact_angle_deg, double capillary_number) {
  const Angle<double> angle = degrees(contact_angle_deg);
  if (settings.model == "all-angles")
    return configured(AllAngles{angle, capillary_number}, settings);
  return configured(FirstOrder{angle, capillary_number}, settings);
}

Case::Case(const Parameters& parameters, const Settings& settings)
    : scales(make_scales(parameters)),
      model(make_model(settings, parameters[contact_angle].value(),
                       scales ? scales->capillary_number() : parameters[ca].value_or(0))) {}

}  // namespace capdip::cli
