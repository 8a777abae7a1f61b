#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <capdip/batch.hpp>
#include <cmath>
#include <ctime>
#include <functional>
#include <limits>
#include <string>

#include "nine_terms.hpp"
#include "runtime/batch/polar_batch.hpp"
#include "workloads.hpp"

namespace {

using capdip::degrees;

using Loop = decltype(&nine_terms_best);

NineTerms paper_terms() {
  NineTerms terms{};
  int nu = 0;
  for (double& term : terms) {
    const auto tau = capdip::tables::tau(++nu);
    term = 0.3 * (tau.constant.value + degrees(75).cos() * tau.epsilon.value) / (1 - 4 * nu * nu);
  }
  return terms;
}

void nine_terms(benchmark::State& state, Loop loop) {
  const NineTerms terms = paper_terms();
  on_points(state, [&](auto& y, auto& z, auto& out) {
    loop(terms, y.data(), z.data(), out.data(), out.size());
  });
}
BENCHMARK_CAPTURE(nine_terms, portable, nine_terms_portable);
BENCHMARK_CAPTURE(nine_terms, best, nine_terms_best);

BENCHMARK_CAPTURE(heights, first_order, capdip::FirstOrder{degrees(75), 0.3});
BENCHMARK_CAPTURE(heights, all_angles, capdip::AllAngles{degrees(75), 0.3});

/// SSSE3 and SSE4 add nothing that the loop could use.
Loop nine_terms_for([[maybe_unused]] std::int64_t target) {
#if defined(__x86_64__)
  if (target == HWY_AVX2) return nine_terms_avx2;
  if (target > HWY_AVX2) return nine_terms_portable;
#endif
  return nine_terms_best;
}

/// The ratios of the least CPU times on one vector target. The kernels take turns, so that a busy
/// machine slows them alike.
void height_ratios(benchmark::State& state, std::int64_t target) {
  using capdip::batch::detail::polar_heights;
  const RandomPoints at;
  const std::vector<double> angles = uniform(10, 170, RandomPoints::count, 3);
  std::vector<double> out(RandomPoints::count);
  const NineTerms terms = paper_terms();
  const capdip::FirstOrder series{degrees(75), 0.3};
  const capdip::AllAngles cap{degrees(75), 0.3};
  const std::array<std::function<void()>, 5> kernels{
      [&] { nine_terms_for(target)(terms, at.y.data(), at.z.data(), out.data(), out.size()); },
      [&] { capdip::batch::heights(series, at.y, at.z, out); },
      [&] { capdip::batch::heights(cap, at.y, at.z, out); },
      [&] { polar_heights(series, at.rho, at.azimuth, out); },
      [&] { polar_heights(series, at.rho, at.azimuth, angles, out); }};
  std::array<double, kernels.size()> least{};
  least.fill(std::numeric_limits<double>::infinity());
  hwy::SetSupportedTargetsForTest(target);
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < kernels.size(); ++i) {
      const std::clock_t start = std::clock();
      kernels.at(i)();
      least.at(i) = std::min(least.at(i), static_cast<double>(std::clock() - start));
    }
  }
  hwy::SetSupportedTargetsForTest(0);
  const auto [nine, first_order, all_angles, polar, at_many_angles] = least;
  state.counters = {{"heights/nine_terms", first_order / nine},
                    {"all_angles/heights", all_angles / first_order},
                    {"polar/heights", polar / first_order},
                    {"many_angles/polar", at_many_angles / polar}};
}

[[maybe_unused]] const bool has_ratios = [] {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    if (target == HWY_SCALAR || target == HWY_EMU128) continue;
    const std::string name = std::string{"height_ratios/"} + hwy::TargetName(target);
    benchmark::RegisterBenchmark(name.c_str(), height_ratios, target)
        ->Iterations(40)
        ->Repetitions(1);
  }
  return true;
}();

BENCHMARK_CAPTURE(at_angles, cos, [](double angle) { return std::cos(angle * 0.0174533); });
BENCHMARK_CAPTURE(at_angles, trim_angle, [](double angle) {
  return capdip::AllAngles{degrees(angle), 0.3}.trim_angle();
});

}  // namespace
