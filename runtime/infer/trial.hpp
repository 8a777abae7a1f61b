// A case with a value on trial for its unknown, and how far its model is from the measurement.
#pragma once

#include "runtime/evaluate/case.hpp"
#include "runtime/infer/measurements.hpp"
#include "runtime/solved/problem.hpp"

namespace capdip::cases {

/// Another number for one input, in the unit in which that was given.
struct Change {
  Parameter parameter;
  double number;
};

class Trial {
 public:
  /// `given` has an unknown, and an evaluator.
  Trial(const Inputs& inputs, const Case& given);

  /// The same, but as other inputs move it holds `stand_in` fixed, at `unit` times the value.
  [[nodiscard]] Trial holding(Parameter stand_in, double unit) const;

  [[nodiscard]] const Measurement& measurement() const { return *measurement_; }
  /// The parameter in which the measurement was given: its coefficient, or a stand-in.
  [[nodiscard]] Parameter measured() const;
  [[nodiscard]] detail::Evaluator& evaluator() const { return *evaluator_; }

  [[nodiscard]] Quantities at(double value, std::optional<Change> change = {}) const;

  /// Whether the tables hold the measurement for such a particle, but for its angle.
  [[nodiscard]] bool is_tabulated(const Particle<double>& particle) const {
    return measurement_->is_tabulated && AllAngles<double>::objection(particle) == nullptr;
  }

  /// The model's value for the measurement's coefficient. The model must take the particle.
  [[nodiscard]] double modelled(const Particle<double>& particle, double apart) const;
  [[nodiscard]] double modelled(const Quantities& tried) const {
    return modelled(tried.particle(), tried[distance]);
  }

  /// The measured coefficient over the model's.
  [[nodiscard]] double misfit(const Quantities& tried) const {
    return tried[measurement_->coefficient] / modelled(tried);
  }

 private:
  [[nodiscard]] double solve(const Particle<double>& particle, double apart) const;

  Form form_;
  Numbers numbers_;
  Parameter varied_;
  double unit_ = 1;
  const Measurement* measurement_;
  detail::Evaluator* evaluator_;
  /// Most error bars move only the measurement, and leave the model as it was.
  struct Answer {
    Particle<double> particle;
    double apart;
    double value;
  };
  mutable std::optional<Answer> last_;
};

/// The number furthest towards `end` for which `holds`. It must hold for `start`.
template <class Holds>
double furthest(double start, double end, const Holds& holds) {
  if (holds(end)) return end;
  for (int halving = 0; halving < 64; ++halving) {
    const double middle = (start + end) / 2;
    (holds(middle) ? start : end) = middle;
  }
  return start;
}

}  // namespace capdip::cases
