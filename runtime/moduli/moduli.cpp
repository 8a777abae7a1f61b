#include "runtime/moduli/moduli.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "runtime/moduli/flaws.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/parallel.hpp"
#include "solver/response.hpp"
#include "solver/watch.hpp"

namespace capdip::cases {
namespace {

using detail::show;
using solver::Complex;

constexpr std::size_t least_lags = 5;
constexpr std::size_t resamples = 200;
/// A few degrees of contact angle, or a few percent of radius, change the bare drag as much.
constexpr double least_visible_share = 0.05;

void require_usable(std::span<const double> lags, std::span<const double> means,
                    const Camera& camera) {
  if (const auto rows = static_cast<std::size_t>(
          std::ranges::count_if(means, [](double mean) { return !std::isnan(mean); }));
      rows < least_lags)
    detail::refuse("the number of lags", rows,
                   "the moduli need at least " + std::to_string(least_lags));
  for (std::size_t i = 0; i < lags.size(); ++i) {
    if (i > 0 && lags[i] <= lags[i - 1])
      detail::refuse("a lag", lags[i], "the lags must rise, and it follows " + show(lags[i - 1]));
  }
  if (lags.back() > 1e12 * lags.front())
    detail::refuse("the last lag", lags.back(), "the lags may span at most 12 decades");
  if (camera.exposure > lags.front() * (1 + 1e-6))
    detail::refuse("the exposure in seconds", camera.exposure,
                   "it cannot be longer than the first lag, " + show(lags.front()));
}

/// A rheometer turns a fitted curve into the complex Boussinesq number at each lag. That number is
/// zero for a film that cannot be seen, and infinite for one beyond the solver's range.
class Rheometer {
 public:
  Rheometer(const Case& probe, std::span<const double> lags, const Camera& camera)
      : lags_(lags),
        creep_(lags, camera),
        response_(solver::Response::of(problem_of(probe), solver::translation())),
        bare_(response_->at(0).real()),
        spreading_(4 * diffusion_coefficient(1 + probe[viscosity_ratio], probe[temperature],
                                             probe[radius], probe[viscosity])),
        film_unit_(probe[viscosity] * probe[radius]) {}

  [[nodiscard]] const CreepModel& creep() const { return creep_; }

  [[nodiscard]] Complex film_at(std::size_t row, const CreepModel::Fit& fit) const {
    const Complex spreading = creep_.spreading(fit, 1 / lags_[row]);
    if (spreading == 0.0) return HUGE_VAL;
    const Complex added = spreading_ / spreading - bare_;
    if (std::abs(added) < least_visible_share * bare_ || added.real() < -std::abs(added.imag()))
      return 0;
    const Complex film = response_->boussinesq_for(bare_ + added);
    if (std::isnan(film.real())) return 0;
    // A film that is nearly all of one kind can come out with a little less than none of the other.
    return std::abs(film) > solver::most_boussinesq
               ? HUGE_VAL
               : Complex{std::max(film.real(), 0.0), std::min(film.imag(), 0.0)};
  }

  [[nodiscard]] Moduli moduli_at(std::size_t row, Complex film) const {
    const double omega = 1 / lags_[row];
    if (std::isinf(film.real())) return {omega, HUGE_VAL, HUGE_VAL};
    return {omega, std::abs(film.imag()) * omega * film_unit_, film.real() * omega * film_unit_};
  }

 private:
  static solver::Problem problem_of(const Case& probe) {
    solver::Problem problem = detail::problem_of(probe.particle());
    problem.aim = solver::Aim::nothing_more;
    problem.degree = solver::degree_for_drag;
    return problem;
  }

  std::span<const double> lags_;
  CreepModel creep_;
  std::shared_ptr<const solver::Response> response_;
  double bare_;
  /// A response of 1 gives this value of 4D.
  double spreading_;
  double film_unit_;
};

/// Each resample draws as many beads as there are, with a seed of its own.
void add_bands(const Rheometer& rheometer, const Curve& curve, std::vector<ModuliWithBand>& all) {
  const std::size_t beads = curve.bead_count();
  std::vector<std::vector<Moduli>> found(curve.lags.size(), std::vector<Moduli>(resamples));
  solver::for_each_index(resamples, [&](std::size_t resample) {
    std::mt19937_64 random{resample};
    std::vector<int> counts(beads);
    for (std::size_t draw = 0; draw < beads; ++draw) ++counts[random() % beads];
    const CreepModel::Fit fit = rheometer.creep().fit(curve.mean(counts));
    for (std::size_t row = 0; row < found.size(); ++row)
      found[row][resample] = rheometer.moduli_at(row, rheometer.film_at(row, fit));
    solver::Watch::report(solver::Step::block_done);
  });
  for (std::size_t row = 0; row < found.size(); ++row) {
    auto& [best, low, high] = all[row];
    if (std::isnan(best.loss)) continue;
    constexpr std::size_t outside = resamples * 16 / 100;
    for (const auto modulus : {&Moduli::storage, &Moduli::loss}) {
      std::ranges::sort(found[row], {}, modulus);
      low.*modulus = std::min(best.*modulus, found[row][outside - 1].*modulus);
      high.*modulus = std::max(best.*modulus, found[row][resamples - outside].*modulus);
    }
  }
}

void examine_film(const Case& probe, double omega, Complex film, Warnings& warnings) {
  const auto note_missing = [&](Concern concern, const char* reason) {
    warnings.note(concern, [&] {
      return "some moduli are missing, first at " + show(omega, 3) + " rad/s: " + reason;
    });
  };
  if (film == 0.0)
    return note_missing(Concern::faint_film,
                        "the film adds too little to the drag of the bare surface to be seen");
  if (std::isinf(film.real()))
    return note_missing(Concern::stiffest_film,
                        "the beads hardly move, and the Boussinesq number is over 1e6");
  const Quantities shaken = probe.with({{boussinesq, film.real()},
                                        {elastic_boussinesq, -film.imag()},
                                        {frequency, omega / (2 * std::numbers::pi)}});
  warnings.examine_depth(shaken);
  if (probe.known().has(density)) warnings.examine_shaking(shaken);
}

}  // namespace

Case probe_of(Inputs settings, const Names& names) {
  settings.set(boussinesq, 0);
  for (const Parameter each : {lag, msd}) settings.set(each, 1);
  return {complete(settings, Task::moduli(), names), settings, names, nullptr};
}

Spectrum measure_moduli(const Case& probe, const Curve& whole, Warnings& warnings) {
  const Curve curve = whole.of_long_tracks(warnings);
  const Camera camera{probe[tracking_noise], probe[exposure]};
  const std::vector<double> means = curve.mean();
  require_usable(whole.lags, means, camera);

  Spectrum spectrum{{}, 0};
  for (const double mean : whole.mean()) {
    const Moduli missing{1 / whole.lags[spectrum.found.size()], std::nan(""), std::nan("")};
    spectrum.found.push_back({missing, missing, missing});
    if (!std::isnan(mean)) spectrum.rows_with_data = spectrum.found.size();
  }
  const Rheometer rheometer{probe, curve.lags, camera};
  const CreepModel::Fit fit = rheometer.creep().fit(means);
  examine_curve(probe, curve, fit.misfit, warnings);
  for (std::size_t row = 0; row < means.size(); ++row) {
    if (std::isnan(means[row])) continue;
    const Complex film = rheometer.film_at(row, fit);
    examine_film(probe, 1 / curve.lags[row], film, warnings);
    if (film != 0.0 && !std::isinf(film.real()))
      spectrum.found[row].best = rheometer.moduli_at(row, film);
  }
  if (curve.bead_count() > 1) add_bands(rheometer, curve, spectrum.found);
  return spectrum;
}

}  // namespace capdip::cases
