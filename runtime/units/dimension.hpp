#pragma once

#include <string_view>

namespace capdip::cases {

/// The kind of unit that a value has. Values are held in SI units, and angles in degrees.
enum class Dimension : unsigned char {
  none,
  angle,
  length,
  viscosity,
  surface_viscosity,
  tension,
  speed,
  force,
  density,
  temperature,
  diffusion,  ///< also that of a kinematic viscosity
  rotational_diffusion,
  area,
  duration,
  frequency,
  angular_frequency,
  acceleration,
  frames,  ///< a time that is counted in frames
  radii,   ///< a length: in radii if it is bare, and otherwise with a unit
  spread,  ///< of a measurement: in its unit, or a percentage of it
  percent,
  count,
  word
};

struct DimensionInfo {
  std::string_view name;
  /// That of a bare number.
  std::string_view unit;
  std::string_view examples;
};

constexpr DimensionInfo about(Dimension dimension) {
  using enum Dimension;
  switch (dimension) {
    case angle:
      return {"angle", "deg", "deg, rad"};
    case length:
      return {"length", "m", "m, mm, um, nm"};
    case viscosity:
      return {"viscosity", "Pa.s", "Pa.s, mPa.s, cP, cSt"};
    case surface_viscosity:
      return {"surface viscosity", "Pa.s.m", "Pa.s.m, N.s/m, mN.s/m, kg/s, sP"};
    case tension:
      return {"tension", "N/m", "N/m, mN/m, dyn/cm"};
    case speed:
      return {"speed", "m/s", "m/s, mm/s, um/min"};
    case force:
      return {"force", "N", "N, nN, pN"};
    case density:
      return {"density", "kg/m3", "kg/m3, g/cm3, g/mL"};
    case temperature:
      return {"temperature", "K", "K, degC"};
    case diffusion:
      return {"diffusion", "m2/s", "m2/s, um2/s"};
    case rotational_diffusion:
      return {"rotational diffusion", "rad2/s", "rad2/s, 1/s, deg2/s"};
    case area:
      return {"area", "m2", "m2, um2, nm2"};
    case duration:
      return {"time", "s", "s, ms, min"};
    case frames:
      return {"time", "frames", ""};
    case frequency:
      return {"frequency", "Hz", "Hz, kHz"};
    case angular_frequency:
      return {"angular frequency", "rad/s", "rad/s"};
    case acceleration:
      return {"acceleration", "m/s2", "m/s2, cm/s2"};
    case radii:
      return {"length", "radii", "radii, m, um, nm"};
    case spread:
    case percent:
      return {"uncertainty", "", "%, m2/s, um2/s"};
    default:
      return {"a pure number", "", ""};
  }
}

}  // namespace capdip::cases
