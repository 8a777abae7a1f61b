// How far the error bars can move the misfit, with the unknown at a value on trial.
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

class ErrorBars {
 public:
  /// Those of the inputs, with an uncertainty as that of the measurement. Throws
  /// std::invalid_argument if the measurement has both.
  ErrorBars(const Inputs& inputs, Parameter measured, Warnings& warnings);

  /// Those that have one.
  [[nodiscard]] ParameterSet parameters() const { return parameters_; }

  /// Says so if an error bar exceeds its value; else it is empty.
  [[nodiscard]] const std::string& complaint() const { return complaint_; }

  /// The misfits within reach. Each input moves within its bar, and the effects add in quadrature.
  [[nodiscard]] Band misfits(const Trial& trial, double value) const;

  /// Whether any of them changes the particle, and not only the measurement.
  [[nodiscard]] bool move_particle(const Trial& trial, double value) const;

  void note_cuts(const Trial& trial, double value, Warnings& warnings) const;
  void note_limiting_input(const Trial& trial, double value, Warnings& warnings) const;

 private:
  struct Bar {
    Parameter parameter;
    double number;
    double error;

    /// Its ends, as far as the parameter's range and the model allow.
    [[nodiscard]] Band ends(const Trial& trial, double value) const;
    /// The most that it can take from the misfit `usual`, and add to it.
    [[nodiscard]] Band effect(const Trial& trial, double value, double usual) const;
  };

  std::vector<Bar> bars_;
  ParameterSet parameters_;
  std::string complaint_;
};

}  // namespace capdip::cases
