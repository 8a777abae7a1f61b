// What a viscous upper fluid and an incompressible surface cost.
#include <capdip/batch.hpp>

#include "workloads.hpp"

namespace {

using capdip::Interface;

capdip::AllAngles<> under_oil(double angle, Interface surface) {
  return capdip::AllAngles{capdip::Particle<>{.contact_angle = capdip::degrees(angle),
                                              .capillary_number = 0.3,
                                              // It varies, lest its logarithm be taken only once.
                                              .viscosity_ratio = angle / 100,
                                              .surface = surface}};
}

BENCHMARK_CAPTURE(heights, two_fluids, under_oil(75, Interface::incompressible));
BENCHMARK_CAPTURE(at_angles, two_fluids_trim_angle,
                  [](double angle) { return under_oil(angle, Interface::clean).trim_angle(); });
BENCHMARK_CAPTURE(at_angles, incompressible_trim_angle, [](double angle) {
  return under_oil(angle, Interface::incompressible).trim_angle();
});

}  // namespace
