#include <benchmark/benchmark.h>

#include <capdip/solver.hpp>
#include <cmath>
#include <vector>

#include "workloads.hpp"

namespace {

/// 4000 particles on a shaken square lattice, with random forces.
struct Crowd {
  Crowd() {
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = i / 64;
      y[i] += 5 * static_cast<double>(i % 64);
      z[i] += 5 * static_cast<double>(row);
    }
  }

  static constexpr std::size_t count = 4000;
  std::vector<double> y = uniform(-1, 1, count, 1);
  std::vector<double> z = uniform(-1, 1, count, 2);
  std::vector<double> force_y = uniform(-1, 1, count, 3);
  std::vector<double> force_z = uniform(-1, 1, count, 4);
  std::vector<double> speed_y = std::vector<double>(count);
  std::vector<double> speed_z = std::vector<double>(count);
};

void crowd_in_film(benchmark::State& state) {
  static const capdip::Mobility mobility{capdip::Solved{capdip::degrees(70), 0}
                                             .with_interface(capdip::Interface::incompressible)
                                             .with_boussinesq(20)};
  Crowd c;
  for ([[maybe_unused]] auto iteration : state) {
    mobility.velocities(c.y, c.z, c.force_y, c.force_z, c.speed_y, c.speed_z);
    benchmark::ClobberMemory();
  }
}
BENCHMARK(crowd_in_film);

/// Rotne and Prager's tensor. Each pair is worked out once, and serves both particles.
void crowd_closed_form(benchmark::State& state) {
  Crowd c;
  for ([[maybe_unused]] auto iteration : state) {
    c.speed_y = c.force_y;
    c.speed_z = c.force_z;
    for (std::size_t i = 0; i < Crowd::count; ++i) {
      double sum_y = 0;
      double sum_z = 0;
      for (std::size_t j = 0; j < i; ++j) {
        const double y = c.y[i] - c.y[j];
        const double z = c.z[i] - c.z[j];
        const double inverse = 1 / std::sqrt(y * y + z * z);
        const double m = inverse * inverse;
        const double across = inverse * (0.75 + 0.5 * m);
        const double more_along = inverse * m * (0.75 - 1.5 * m);
        const double from_j = more_along * (y * c.force_y[j] + z * c.force_z[j]);
        const double from_i = more_along * (y * c.force_y[i] + z * c.force_z[i]);
        sum_y += across * c.force_y[j] + from_j * y;
        sum_z += across * c.force_z[j] + from_j * z;
        c.speed_y[j] += across * c.force_y[i] + from_i * y;
        c.speed_z[j] += across * c.force_z[i] + from_i * z;
      }
      c.speed_y[i] += sum_y;
      c.speed_z[i] += sum_z;
    }
    benchmark::DoNotOptimize(c.speed_y.data());
    benchmark::DoNotOptimize(c.speed_z.data());
  }
}
BENCHMARK(crowd_closed_form);

}  // namespace
