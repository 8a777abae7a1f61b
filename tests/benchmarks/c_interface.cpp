#include <benchmark/benchmark.h>
#include <capdip/capdip.h>

#include <capdip/batch.hpp>
#include <vector>

namespace {

capdip_case* new_bead() {
  capdip_case* const bead = capdip_new();
  capdip_set(bead, "contact_angle", 75);
  capdip_set(bead, "ca", 0.3);
  return bead;
}

void c_heights(benchmark::State& state, bool through_c) {
  // Shared, so that both meet the same memory.
  static const std::vector<double> y(1'000'000, 1.5);
  static const std::vector<double> z(y.size(), 2.5);
  static std::vector<double> out(y.size());
  capdip_case* const bead = new_bead();
  const capdip::FirstOrder model{capdip::degrees(75), 0.3};
  for ([[maybe_unused]] auto iteration : state) {
    if (!through_c) {
      capdip::batch::heights(model, y, z, out);
    } else if (capdip_heights(bead, y.size(), y.data(), z.data(), out.data()) != 0) {
      state.SkipWithError(capdip_error(bead));
    }
    benchmark::ClobberMemory();
  }
  capdip_free(bead);
}
BENCHMARK_CAPTURE(c_heights, c, true);
BENCHMARK_CAPTURE(c_heights, cpp, false);

void c_trim_angle(benchmark::State& state) {
  capdip_case* const bead = new_bead();
  capdip_set_text(bead, "model", "all-angles");
  double angle = 10;
  double trim = 0;
  for ([[maybe_unused]] auto iteration : state) {
    angle = angle > 160 ? 10 : angle + 0.37;
    if (capdip_set(bead, "contact_angle", angle) != 0 ||
        capdip_get(bead, "trim_angle_rad", &trim) != 0) {
      state.SkipWithError(capdip_error(bead));
    }
  }
  capdip_free(bead);
}
BENCHMARK(c_trim_angle);

}  // namespace
