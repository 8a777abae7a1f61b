// What the error bars of a measurement do to its drag.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "runtime/evaluate/case.hpp"
#include "runtime/evaluate/drag_curve.hpp"

namespace capdip::cases {

class ErrorBars {
 public:
  /// Those of the inputs, with an uncertainty as that of the measurement. Throws
  /// std::invalid_argument if the measurement has both.
  ErrorBars(const Inputs& inputs, const Case& given, const Names& names);

  /// Those that have one.
  [[nodiscard]] ParameterSet parameters() const { return parameters_; }

  /// Says so if an error bar exceeds its value; else it is empty.
  [[nodiscard]] const std::string& complaint() const { return complaint_; }

  struct Effect {
    /// The drags that the measurement allows, with all effects added in quadrature.
    DragBand band;
    /// The input with the largest effect, and its share of the variance.
    Parameter largest;
    double share;
  };

  /// Each input is moved to either end of its error bar. `model_drag` gives the drag that is
  /// expected of such a case, whose own drag is the measured one.
  [[nodiscard]] Effect effect(const std::function<double(const Case&)>& model_drag) const;

 private:
  struct Bar {
    Parameter parameter;
    /// The case at either end, unless the value cannot lie there.
    std::optional<Case> below;
    std::optional<Case> above;
    bool exceeds_value;
  };

  const Case& given_;
  ParameterSet parameters_;
  std::vector<Bar> bars_;
  std::string complaint_;
};

}  // namespace capdip::cases
