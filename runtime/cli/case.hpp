// One particle in one liquid, as the flags or a row of a table describe it.
#pragma once

#include <array>
#include <capdip/capdip.hpp>
#include <optional>
#include <string>
#include <variant>

#include "runtime/cli/quantity.hpp"

namespace capdip::cli {

enum Parameter : std::size_t {
  contact_angle,
  ca,
  radius,
  viscosity,
  tension,
  speed,
  parameter_count
};

struct ParameterName {
  const char* column;
  const char* flag;
  Dimension dimension;
  const char* purpose;
};

inline constexpr std::array<ParameterName, parameter_count> parameter_names{{
    {"contact_angle", "--contact-angle", Dimension::angle, "Through the liquid, in degrees"},
    {"ca", "--ca", Dimension::none, "Capillary number; or give the next four instead"},
    {"radius", "--radius", Dimension::length, "In m, or with a unit: 5um"},
    {"viscosity", "--viscosity", Dimension::viscosity, "In Pa.s, or with a unit: 1mPa.s"},
    {"tension", "--tension", Dimension::tension, "In N/m, or with a unit: 72mN/m"},
    {"speed", "--speed", Dimension::speed, "In m/s, or with a unit: 1.7mm/s"},
}};

using Parameters = std::array<std::optional<double>, parameter_count>;

/// What holds for every case of a run.
struct Settings {
  std::string model = "first-order";
  std::string force_at = "contact-plane";
  long terms = 0;
  std::optional<double> density;
  std::optional<double> temperature;
};

/// For each parameter, how to speak of where it comes from, or nothing if it is not given.
using Origins = std::array<std::string, parameter_count>;

Origins origins_of(const Parameters& flags);

/// Throws unless there is an angle and exactly one of Ca and the physical set, or at most one.
void require_complete(const Origins& origins, const Settings& settings, bool needs_ca = true);

/// Throws if `parameter` cannot have this value, whatever the others are.
void require_valid(Parameter parameter, double value, const Settings& settings);

using AnyModel = std::variant<FirstOrder<double>, AllAngles<double>>;

AnyModel make_model(const Settings& settings, double contact_angle_deg, double capillary_number);

struct Case {
  /// From a complete set. With neither Ca nor the physical set, Ca is zero.
  Case(const Parameters& parameters, const Settings& settings);

  std::optional<Scales<double>> scales;
  AnyModel model;
};

}  // namespace capdip::cli
