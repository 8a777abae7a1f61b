// A case is completed (catalogue/form.hpp), converted (quantities.hpp), given its model
// (models.hpp), and evaluated (results/outputs.hpp).
#pragma once

#include <optional>
#include <variant>

#include "runtime/evaluate/models.hpp"
#include "runtime/evaluate/quantities.hpp"

namespace capdip::cases {

class Case : public Quantities {
 public:
  /// `form` is that of the inputs, and is convertible. Throws a std::logic_error if the values do
  /// not go together. A case with an unknown has no model.
  Case(const Form& form, const Inputs& inputs, const Names& names, SharedEvaluator evaluator);

  /// With the value of what was unknown, and so with the all-angles model.
  Case(const Quantities& completed, SharedEvaluator evaluator);

  /// Throws for what is wrong with these inputs whatever is added to them. That is less if the
  /// sphere `may_float`, since its place then depends on all of them.
  static void require_possible(const Inputs& inputs, const Names& names, bool may_float = false);

  [[nodiscard]] const SharedEvaluator& evaluator() const { return evaluator_; }

  /// Needs the contact angle. If Ca is not known it is zero.
  template <class Function>
  [[nodiscard]] auto with_model(const Function& function) const {
    return std::visit(function, model());
  }
  [[nodiscard]] bool has_model() const { return model_.has_value(); }
  [[nodiscard]] const AnyModel& model() const { return model_.value(); }
  [[nodiscard]] ModelWord model_word() const;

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
      return function(Pair{first, first.with_capillary_number(value_or(ca2, (*this)[ca])),
                           (*this)[distance], degrees((*this)[bearing])});
    });
  }

 private:
  void set_in_motion();

  SharedEvaluator evaluator_;
  std::optional<AnyModel> model_;
  mutable std::optional<Solved> solved_;
};

}  // namespace capdip::cases
