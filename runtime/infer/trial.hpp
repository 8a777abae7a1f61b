// A Trial puts values into a case's unknown, and says how far the model is from the measurement.
#pragma once

#include "runtime/evaluate/case.hpp"
#include "runtime/infer/measurements.hpp"
#include "runtime/solved/problem.hpp"

namespace capdip::cases {

/// A change gives one input another number, in the unit in which that was given.
struct Change {
  Parameter parameter;
  double number;
};

class Trial {
 public:
  /// `given` has an unknown, and an evaluator.
  Trial(const Inputs& inputs, const Case& given);

  /// Returns a trial in which `stand_in` is `unit` times the value, however the other inputs move.
  [[nodiscard]] Trial holding(Parameter stand_in, double unit) const;

  [[nodiscard]] const Form& form() const { return form_; }
  void change(const Change& change) { numbers_[change.parameter] = change.number; }
  /// Returns the number of an input, in the unit in which it was given.
  [[nodiscard]] double number(Parameter parameter) const { return numbers_[parameter]; }

  [[nodiscard]] const Measurement& measurement() const { return *measurement_; }
  /// Returns the parameter in which the measurement was given: its coefficient, or a stand-in.
  [[nodiscard]] Parameter measured() const { return measured_; }
  [[nodiscard]] detail::Evaluator& evaluator() const { return *evaluator_; }

  [[nodiscard]] Quantities at(double value, std::optional<Change> change = {}) const;

  [[nodiscard]] bool is_solvable(double value, std::optional<Change> change = {}) const {
    return detail::is_solvable(at(value, change).particle());
  }

  /// Returns whether the tables hold the measurement for such a particle, but for its angle.
  [[nodiscard]] bool is_tabulated(const Particle<double>& particle) const {
    return measurement_->is_tabulated && AllAngles<double>::objection(particle) == nullptr;
  }

  /// Returns the model's value of the measured coefficient. The model must take the particle.
  [[nodiscard]] double modelled(const Particle<double>& particle, double apart) const;
  [[nodiscard]] double modelled(const Quantities& tried) const {
    return modelled(tried.particle(), tried[distance]);
  }

  /// The misfit is the measured coefficient over the model's.
  [[nodiscard]] double misfit(const Quantities& tried) const {
    return tried[measurement_->coefficient] / modelled(tried);
  }

  /// Returns the model's value of what was measured. A diffusion falls as its coefficient rises.
  [[nodiscard]] double predicted(const Quantities& tried) const {
    const bool is_resistance = measured_ == drag_coefficient || measured_ == measured_force;
    return is_resistance ? tried[measured_] / misfit(tried) : tried[measured_] * misfit(tried);
  }

 private:
  [[nodiscard]] double solve(const Particle<double>& particle, double apart) const;

  Form form_;
  Numbers numbers_;
  Parameter varied_;
  double unit_ = 1;
  const Measurement* measurement_;
  Parameter measured_;
  detail::Evaluator* evaluator_;
  /// Most error bars move only the measurement, and leave the model as it was.
  struct Answer {
    Particle<double> particle;
    double apart;
    double value;
  };
  mutable std::optional<Answer> last_;
};

/// Returns the number furthest towards `end` for which `holds` is true, as it must be for `start`.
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
