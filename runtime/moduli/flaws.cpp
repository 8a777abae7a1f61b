#include "runtime/moduli/flaws.hpp"

#include <algorithm>
#include <capdip/detail/curve.hpp>
#include <cmath>

namespace capdip::cases {
namespace {

using detail::show;

constexpr double tolerable_misfit = 0.05;
/// Noise of this share of the displacement leaves the moduli in doubt.
constexpr double strong_noise = 1.0 / 3;

/// Returns the mean squared displacement t^power, with each position averaged over the exposure.
double blurred_power(double t, double power, double exposure) {
  const double factor = (power + 1) * (power + 2);
  const double hidden = 2 * std::pow(exposure, power) / factor;
  // For so short an exposure, the second difference below would lose its digits.
  if (exposure < 1e-3 * t) return std::pow(t, power) - hidden;
  const auto integral = [&](double time) { return std::pow(std::abs(time), power + 2) / factor; };
  return (integral(t + exposure) - 2 * integral(t) + integral(t - exposure)) /
             (exposure * exposure) -
         hidden;
}

/// Returns the power law that, once it is blurred, rises by `ratio` from one lag to another.
double power_with_ratio(double ratio, double first, double later, double exposure) {
  constexpr double least_power = 0.05;
  const auto excess = [&](double power) {
    return blurred_power(later, power, exposure) / blurred_power(first, power, exposure) - ratio;
  };
  const detail::Sample low{least_power, excess(least_power)};
  const detail::Sample high{1, excess(1)};
  if (high.value <= 0) return 1;
  return low.value >= 0 ? least_power : detail::zero_between(excess, low, high, 1e-6);
}

/// Returns the largest share by which the exposure raises either part of the drag, if the curve is
/// that power law.
double bias_of_blur(std::span<const double> lags, double power, double exposure) {
  const auto drags = [&](double own_exposure) {
    const CreepModel model{lags, {0, own_exposure}};
    std::vector<double> seen;
    for (const double t : lags) seen.push_back(blurred_power(t, power, own_exposure));
    const CreepModel::Fit fit = model.fit(seen);
    std::vector<std::complex<double>> found;
    for (const double t : lags) found.push_back(1.0 / model.spreading(fit, 1 / t));
    return found;
  };
  const auto sharp = drags(0);
  double bias = 0;
  for (std::size_t row = 0; const std::complex<double>& blurred : drags(exposure)) {
    bias = std::max(
        {bias, blurred.real() / sharp[row].real() - 1, blurred.imag() / sharp[row].imag() - 1});
    ++row;
  }
  return bias;
}

void examine_exposure(std::span<const double> lags, const std::vector<double>& means,
                      const Camera& camera, Warnings& warnings) {
  // A modulus grows a little faster than the drag, so this warns before either is off by 20 %.
  constexpr double notable_bias = 0.15;
  // A curve that is so near to diffusion hides nothing, and has no storage modulus to compare.
  constexpr double nearly_diffusive = 0.8;
  constexpr std::size_t lags_compared = 20;
  constexpr std::size_t later = 2;
  const double noise = camera.added_displacement();
  if (camera.exposure == 0 || !(noise < strong_noise * means[0]) || std::isnan(means[later]))
    return;
  const double power = power_with_ratio((means[later] - noise) / (means[0] - noise), lags[0],
                                        lags[later], camera.exposure);
  if (power > nearly_diffusive || bias_of_blur(lags.first(std::min(lags.size(), lags_compared)),
                                               power, camera.exposure) < notable_bias)
    return;
  warnings.note(Concern::hidden_motion, [&] {
    return "at the first lags the motion is far from diffusive, like the lag to the power " +
           show(power, 2) +
           ", so the exposure hides some of it; the moduli may be too large, and a shorter "
           "exposure helps";
  });
}

/// Each flaw adds a term of its own shape to the curve. It is named if that term mends the fit.
std::string cause_of_misfit(const Curve& curve, const Camera& camera, double misfit,
                            const Names& names) {
  constexpr double mended_share = 0.6;
  constexpr double standard_errors = 2;
  const auto misfit_with = [&](double (*term)(double)) {
    return CreepModel{curve.lags, camera, term}.fit(curve.mean()).misfit;
  };
  const double with_drift = misfit_with([](double t) { return t * t; });
  const double with_offset = misfit_with([](double /*t*/) { return -1.0; });
  if (std::min(with_drift, with_offset) > mended_share * misfit ||
      misfit < standard_errors * curve.scatter())
    return "that looks like scatter, for which more beads, longer tracks or fewer lags help";
  if (with_drift < with_offset)
    return "they rise faster than the lag, which they can in no film, and that is usually drift";
  return "they are too small by a constant, so " + names[exposure] +
         (camera.exposure > 0 ? " is too short" : " is missing") +
         (camera.noise > 0 ? ", or " + names[tracking_noise] + " is too large" : "");
}

}  // namespace

void examine_curve(const Case& probe, const Curve& curve, double misfit, Warnings& warnings) {
  if (!probe.known().has(tracking_noise)) {
    warnings.note(Concern::unstated_noise, [&] {
      return "no tracking noise was assumed, and any that there is looks like elasticity; " +
             warnings.names()[tracking_noise] + " states it";
    });
  }
  const Camera camera{probe[tracking_noise], probe[exposure]};
  const std::vector<double> means = curve.mean();
  for (std::size_t row = means.size(); row-- > 0;) {
    if (!(camera.added_displacement() > strong_noise * means[row])) continue;
    warnings.note(Concern::strong_noise, [&] {
      return "up to a lag of " + show(curve.lags[row], 3) +
             " s the tracking noise is over a third of the displacement, so the moduli there rest "
             "on its exact value";
    });
  }
  examine_exposure(curve.lags, means, camera, warnings);
  if (misfit <= tolerable_misfit) return;
  warnings.note(Concern::poor_fit, [&] {
    return "the fit misses the displacements by " + show(100 * misfit, 2) +
           " %: " + cause_of_misfit(curve, camera, misfit, warnings.names());
  });
}

}  // namespace capdip::cases
