#include <benchmark/benchmark.h>

#include <capdip/batch.hpp>
#include <cmath>
#include <random>
#include <vector>

#include "nine_terms.hpp"

namespace {

using capdip::degrees;

std::vector<double> uniform(double low, double high, std::size_t count, unsigned seed) {
  std::mt19937_64 random{seed};
  std::uniform_real_distribution<double> distribution{low, high};
  std::vector<double> values(count);
  for (double& value : values) value = distribution(random);
  return values;
}

/// A million points with 1 <= ρ <= 5, in random order.
template <class Evaluate>
void on_points(benchmark::State& state, const Evaluate& evaluate) {
  constexpr std::size_t count = 1'000'000;
  std::vector<double> y = uniform(1, 5, count, 1);
  std::vector<double> z = uniform(0, 360, count, 2);
  for (std::size_t i = 0; i < count; ++i) {
    const auto azimuth = degrees(z[i]);
    z[i] = y[i] * azimuth.cos();
    y[i] *= -azimuth.sin();
  }
  std::vector<double> out(count);
  for ([[maybe_unused]] auto iteration : state) {
    evaluate(y, z, out);
    benchmark::DoNotOptimize(out.data());
    benchmark::ClobberMemory();
  }
}

void nine_terms(benchmark::State& state, decltype(&nine_terms_best) loop) {
  NineTerms terms{};
  int nu = 0;
  for (double& term : terms) {
    const auto tau = capdip::tables::tau(++nu);
    term = 0.3 * (tau.constant.value + degrees(75).cos() * tau.epsilon.value) / (1 - 4 * nu * nu);
  }
  on_points(state, [&](auto& y, auto& z, auto& out) {
    loop(terms, y.data(), z.data(), out.data(), out.size());
  });
}
BENCHMARK_CAPTURE(nine_terms, portable, nine_terms_portable);
BENCHMARK_CAPTURE(nine_terms, best, nine_terms_best);

template <class Model>
void heights(benchmark::State& state, const Model& model) {
  on_points(state, [&](auto& y, auto& z, auto& out) { capdip::batch::heights(model, y, z, out); });
}
BENCHMARK_CAPTURE(heights, first_order, capdip::FirstOrder{degrees(75), 0.3});
BENCHMARK_CAPTURE(heights, all_angles, capdip::AllAngles{degrees(75), 0.3});

/// Angles from 5° to 170°, in random order.
template <class Function>
void at_angles(benchmark::State& state, const Function& function) {
  const std::vector<double> angles = uniform(5, 170, 100'000, 3);
  for ([[maybe_unused]] auto iteration : state) {
    for (const double angle : angles) benchmark::DoNotOptimize(function(angle));
  }
}
BENCHMARK_CAPTURE(at_angles, cos, [](double angle) { return std::cos(angle * 0.0174533); });
BENCHMARK_CAPTURE(at_angles, trim_angle, [](double angle) {
  return capdip::AllAngles{degrees(angle), 0.3}.trim_angle();
});

}  // namespace
