// In any film, a bead's mean squared displacement in the plane is c₀ t + Σ cₖ (1 - exp(-t/τₖ)),
// with no c negative.
#pragma once

#include <complex>
#include <span>
#include <vector>

namespace capdip::cases {

/// The camera's values are in SI units.
struct Camera {
  /// The noise is the standard deviation of a position, on one axis.
  double noise = 0;
  double exposure = 0;

  [[nodiscard]] double added_displacement() const { return 4 * noise * noise; }
};

/// The model holds the terms of that sum, as the camera sees them at some lags.
class CreepModel {
 public:
  /// A `flaw` is one more term, as a function of the lag, which shows whether it would mend a fit.
  CreepModel(std::span<const double> lags, const Camera& camera, double (*flaw)(double) = nullptr);

  struct Fit {
    std::vector<double> factors;
    /// The misfit is the root mean square of the relative errors.
    double misfit;
  };
  /// A displacement that is NaN does not count.
  [[nodiscard]] Fit fit(std::span<const double> displacements) const;

  /// Returns four times the diffusion coefficient at an angular frequency, which is 4kT over the
  /// drag.
  [[nodiscard]] std::complex<double> spreading(const Fit& fit, double omega) const;

 private:
  std::vector<double> lags_;
  Camera camera_;
  std::vector<double> times_;
  /// Each term has a value at each lag.
  std::vector<double> terms_;
};

}  // namespace capdip::cases
