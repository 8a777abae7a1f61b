// A case passes each step once: complete (complete.hpp), convert, choose the model (models.hpp),
// and evaluate (catalogue/outputs.hpp). This class takes it through the middle two.
#pragma once

#include <array>
#include <optional>
#include <variant>

#include "runtime/evaluate/complete.hpp"
#include "runtime/evaluate/models.hpp"

namespace capdip::cases {

class Case {
 public:
  /// `form` is that of the inputs, and is convertible. Throws a std::logic_error if the values do
  /// not go together. A case with a measurement has no model, since something in it is unknown.
  Case(const Form& form, const Inputs& inputs, const Names& names, SharedSweep sweep = {});

  /// Throws for what is wrong with these inputs whatever is added to them.
  static void require_possible(const Inputs& inputs, const Names& names);

  /// With the value of what was unknown, and so with the all-angles model.
  [[nodiscard]] Case completed_by(Parameter unknown, double value) const;

  [[nodiscard]] const Form& form() const { return form_; }
  [[nodiscard]] ParameterSet known() const { return form_.known(); }

  /// In SI units, degrees or radii. For a word, its place among the choices; if not known, zero.
  [[nodiscard]] double operator[](Parameter parameter) const { return values_[parameter]; }
  [[nodiscard]] double value_or(Parameter parameter, double otherwise) const {
    return known().has(parameter) ? values_[parameter] : otherwise;
  }
  [[nodiscard]] double in_radii(const Value& length) const;

  /// A scale that is not known is 1, so ask only for what the known ones give.
  [[nodiscard]] Scales<double> scales() const;

  /// Needs the contact angle. If Ca is not known it is zero.
  template <class Function>
  [[nodiscard]] auto with_model(const Function& function) const {
    return std::visit(function, model());
  }
  [[nodiscard]] bool has_model() const { return model_.has_value(); }
  [[nodiscard]] const AnyModel& model() const { return model_.value(); }
  [[nodiscard]] ModelWord model_word() const;
  [[nodiscard]] const Particle<double>& particle() const;

  /// The solver's model of the same particle, for what the case's own model does not hold.
  [[nodiscard]] const Solved& solved() const;
  /// Whether that has been asked of a case whose model is the first-order one.
  [[nodiscard]] bool has_mixed_models() const { return solved_ && model_word() == first_order; }

  /// With a model that has the stress and the flow.
  template <class Function>
  [[nodiscard]] auto with_fields(const Function& function) const {
    return with_model([&]<class Model>(const Model& any) {
      if constexpr (Model::has_stress) {
        return function(any);
      } else {
        return function(solved());
      }
    });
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
  /// With the values as they were given.
  Case(const Form& form, const Inputs& inputs);

  void derive(Stage stage, const Inputs& inputs, const Names& names);
  void convert(Parameter parameter, const Conversion& conversion);
  [[nodiscard]] Interface surface() const;
  [[nodiscard]] Particle<double> describe_particle(bool is_driven_at_centre) const;
  void build_model(const Inputs& inputs, const Names& names);
  [[noreturn]] void refuse(const char* reason, const Inputs& inputs, const Names& names) const;

  Form form_;
  std::array<double, parameter_count> values_{};
  SharedSweep sweep_;
  std::optional<AnyModel> model_;
  mutable std::optional<Solved> solved_;
};

}  // namespace capdip::cases
