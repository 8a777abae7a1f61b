#include <benchmark/benchmark.h>

#include <capdip/batch.hpp>
#include <cmath>
#include <random>
#include <vector>

namespace {

using capdip::degrees;
using capdip::FirstOrder;

void slip_trim_angle(benchmark::State& state) {
  double slip = 0.1;
  for ([[maybe_unused]] auto iteration : state) {
    slip += 1e-9;
    benchmark::DoNotOptimize(FirstOrder{degrees(75), 0.3}.with_slip(slip).trim_angle());
  }
}
BENCHMARK(slip_trim_angle);

/// A million points with 1 <= ρ <= 5. Each pass has a new slip length, and so pays for its fit.
void slip_heights(benchmark::State& state, double slip) {
  std::mt19937_64 random{1};
  std::vector<double> y(1'000'000);
  std::vector<double> z(y.size());
  for (std::size_t i = 0; i < y.size(); ++i) {
    const double rho = std::uniform_real_distribution{1.0, 5.0}(random);
    const auto azimuth = degrees(std::uniform_real_distribution{0.0, 360.0}(random));
    y[i] = -rho * azimuth.sin();
    z[i] = rho * azimuth.cos();
  }
  std::vector<double> out(y.size());
  for ([[maybe_unused]] auto iteration : state) {
    slip *= 1 + 1e-9;
    capdip::batch::heights(FirstOrder{degrees(75), 0.3}.with_slip(slip), y, z, out);
    benchmark::DoNotOptimize(out.data());
    benchmark::ClobberMemory();
  }
}
BENCHMARK_CAPTURE(slip_heights, without, 0.0);
BENCHMARK_CAPTURE(slip_heights, with, 0.1);

}  // namespace
