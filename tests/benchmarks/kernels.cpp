#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <capdip/batch.hpp>
#include <cmath>
#include <ctime>
#include <functional>
#include <limits>
#include <string>

#include "nine_terms.hpp"
#include "workloads.hpp"

namespace {

using capdip::degrees;

NineTerms paper_terms() {
  NineTerms terms{};
  int nu = 0;
  for (double& term : terms) {
    const auto tau = capdip::tables::tau(++nu);
    term = 0.3 * (tau.constant.value + degrees(75).cos() * tau.epsilon.value) / (1 - 4 * nu * nu);
  }
  return terms;
}

BENCHMARK_CAPTURE(heights, first_order, capdip::FirstOrder{degrees(75), 0.3});
BENCHMARK_CAPTURE(heights, all_angles, capdip::AllAngles{degrees(75), 0.3});

/// The ratios of the least CPU times on one vector target. The kernels take turns, so that a busy
/// machine slows them alike.
void height_ratios(benchmark::State& state, std::int64_t target) {
  const RandomPoints at;
  std::vector<double> out(RandomPoints::count);
  const NineTerms terms = paper_terms();
  const capdip::FirstOrder series{degrees(75), 0.3};
  const capdip::AllAngles cap{degrees(75), 0.3};
  const std::array<std::function<void()>, 4> kernels{
      [&] { nine_terms(terms, false, at.y.data(), at.z.data(), out.data(), out.size()); },
      [&] { nine_terms(terms, true, at.y.data(), at.z.data(), out.data(), out.size()); },
      [&] { capdip::batch::heights(series, at.y, at.z, out); },
      [&] { capdip::batch::heights(cap, at.y, at.z, out); }};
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
  const auto [divided, estimated, first_order, all_angles] = least;
  state.counters = {{"first_order", first_order / std::min(divided, estimated)},
                    {"all_angles", all_angles / first_order}};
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
