#include <benchmark/benchmark.h>

#include <capdip/batch.hpp>
#include <cmath>

#include "nine_terms.hpp"
#include "workloads.hpp"

namespace {

using capdip::degrees;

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

BENCHMARK_CAPTURE(heights, first_order, capdip::FirstOrder{degrees(75), 0.3});
BENCHMARK_CAPTURE(heights, all_angles, capdip::AllAngles{degrees(75), 0.3});

BENCHMARK_CAPTURE(at_angles, cos, [](double angle) { return std::cos(angle * 0.0174533); });
BENCHMARK_CAPTURE(at_angles, trim_angle, [](double angle) {
  return capdip::AllAngles{degrees(angle), 0.3}.trim_angle();
});

}  // namespace
