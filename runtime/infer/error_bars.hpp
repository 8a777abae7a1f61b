// The error bars of the inputs can move the misfit, and so turn one value into an interval.
#pragma once

#include <string>
#include <vector>

#include "runtime/evaluate/warnings.hpp"
#include "runtime/infer/trial.hpp"

namespace capdip::cases {

struct Band {
  double least;
  double most;

  [[nodiscard]] bool holds(double value) const { return least <= value && value <= most; }
};

/// The error bar of one input, in the unit in which that was given.
struct ErrorBar {
  Parameter parameter;
  double number;
  double error;
  /// The bar of the measurement itself cannot change the model.
  bool is_of_measurement = false;

  /// Returns the ends of the bar, cut to the parameter's range.
  [[nodiscard]] Band whole() const;
  /// Returns the ends of the bar, cut also to what the model takes.
  [[nodiscard]] Band ends(const Trial& trial, double value) const;
  /// Returns the most that the bar can take from the misfit `usual`, and add to it. An effect
  /// need not be known so well that its square changes by `negligible_variance`.
  [[nodiscard]] Band effect(const Trial& trial, double value, double usual,
                            double negligible_variance = 0) const;
  /// Warns if these ends fall short of the bar's own.
  void note_cuts(const Band& cut, Warnings& warnings) const;
};

class ErrorBars {
 public:
  ErrorBars() = default;
  /// An uncertainty counts as the error bar of the measurement. Throws
  /// std::invalid_argument if the measurement has both.
  ErrorBars(const Inputs& inputs, Parameter measured, Warnings& warnings);

  /// Returns the parameters that have an error bar.
  [[nodiscard]] ParameterSet parameters() const { return parameters_; }

  [[nodiscard]] const std::vector<ErrorBar>& all() const { return bars_; }

  /// The complaint names an error bar that exceeds its value, and is empty if none does.
  [[nodiscard]] const std::string& complaint() const { return complaint_; }

  /// Returns whether the model takes this value, at least with one input at an end of its bar.
  [[nodiscard]] bool can_solve(const Trial& trial, double value) const {
    return trial.is_solvable(value) || solvable_end(trial, value);
  }

  /// Returns the range of the misfit as each input moves within its bar. The effects add in
  /// quadrature.
  [[nodiscard]] Band misfits(const Trial& trial, double value) const;

  /// Returns whether any bar changes the model, and not only the measurement.
  [[nodiscard]] bool move_model(const Trial& trial, double value) const;

  void note_cuts(const Trial& trial, double value, Warnings& warnings) const;
  void note_limiting_input(const Trial& trial, double value, Warnings& warnings) const;

 private:
  [[nodiscard]] std::optional<Change> solvable_end(const Trial& trial, double value) const;
  /// Moves one input within its bar, just far enough for the model to take the value.
  [[nodiscard]] Trial made_solvable(const Trial& trial, double value) const;

  std::vector<ErrorBar> bars_;
  ParameterSet parameters_;
  std::string complaint_;
};

}  // namespace capdip::cases
