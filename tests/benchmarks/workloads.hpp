// The inputs that the benchmarks share, so that their times compare.
#pragma once

#include <benchmark/benchmark.h>

#include <capdip/batch.hpp>
#include <random>
#include <vector>

inline std::vector<double> uniform(double low, double high, std::size_t count, unsigned seed) {
  std::mt19937_64 random{seed};
  std::uniform_real_distribution<double> distribution{low, high};
  std::vector<double> values(count);
  for (double& value : values) value = distribution(random);
  return values;
}

/// A million points with 1 <= ρ <= 5, in random order.
struct RandomPoints {
  RandomPoints() {
    for (std::size_t i = 0; i < count; ++i) {
      y.push_back(-rho[i] * capdip::degrees(azimuth[i]).sin());
      z.push_back(rho[i] * capdip::degrees(azimuth[i]).cos());
    }
  }

  static constexpr std::size_t count = 1'000'000;
  std::vector<double> rho = uniform(1, 5, count, 1);
  std::vector<double> azimuth = uniform(0, 360, count, 2);
  std::vector<double> y;
  std::vector<double> z;
};

template <class Evaluate>
void on_points(benchmark::State& state, const Evaluate& evaluate) {
  const RandomPoints points;
  std::vector<double> out(RandomPoints::count);
  for ([[maybe_unused]] auto iteration : state) {
    evaluate(points.y, points.z, out);
    benchmark::DoNotOptimize(out.data());
    benchmark::ClobberMemory();
  }
}

template <class Model>
void heights(benchmark::State& state, const Model& model) {
  on_points(state, [&](auto& y, auto& z, auto& out) { capdip::batch::heights(model, y, z, out); });
}

/// Angles from 10° to 170°, in random order.
template <class Function>
void at_angles(benchmark::State& state, const Function& function) {
  const std::vector<double> angles = uniform(10, 170, 100'000, 3);
  for ([[maybe_unused]] auto iteration : state) {
    for (const double angle : angles) benchmark::DoNotOptimize(function(angle));
  }
}
