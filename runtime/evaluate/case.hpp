// From checked values to the model that they describe.
#pragma once

#include <array>
#include <capdip/capdip.hpp>
#include <optional>
#include <variant>

#include "runtime/evaluate/needs.hpp"

namespace capdip::cases {

using AnyModel = std::variant<FirstOrder<double>, AllAngles<double>>;

class Case {
 public:
  /// Throws a std::logic_error if the values do not go together.
  explicit Case(const Inputs& inputs, const Names& names = Names::keywords());

  /// Follows a change of the contact angle or of Ca, which is quicker than a new case. Nothing else
  /// may have changed, and no force be given, since the speed would change too.
  void follow(const Inputs& inputs);

  /// What is given, and what follows from it.
  [[nodiscard]] ParameterSet known() const { return known_; }

  /// A known value: in SI units, degrees or radii.
  [[nodiscard]] double operator[](Parameter parameter) const { return values_[parameter]; }
  [[nodiscard]] double value_or(Parameter parameter, double otherwise) const {
    return known_.has(parameter) ? values_[parameter] : otherwise;
  }
  [[nodiscard]] double in_radii(const Value& length) const;
  [[nodiscard]] Interface surface() const;

  /// A scale that is not known is 1, so ask only for what the known ones give.
  [[nodiscard]] Scales<double> scales() const;

  /// Needs the contact angle. If Ca is not known it is zero.
  [[nodiscard]] const AnyModel& model() const { return model_.value(); }

  template <class Function>
  [[nodiscard]] auto with_model(const Function& function) const {
    return std::visit(function, model());
  }

  /// Needs the distance and the bearing.
  template <class Function>
  [[nodiscard]] auto with_pair(const Function& function) const {
    return with_model([&](const auto& first) {
      return function(Pair{first, first.with_capillary_number(value_or(ca2, values_[ca])),
                           values_[distance], degrees(values_[bearing])});
    });
  }

 private:
  void convert(const Inputs& inputs, const Names& names);
  /// Sets a parameter that follows from others. If it is given as well, the two must agree.
  void derive(Parameter parameter, double value, const Inputs& inputs, const Names& names);
  [[nodiscard]] Particle<double> particle(const Inputs& inputs) const;
  void build_model(const Inputs& inputs, const Names& names);

  ParameterSet known_;
  std::array<double, parameter_count> values_{};
  std::optional<AnyModel> model_;
};

}  // namespace capdip::cases
