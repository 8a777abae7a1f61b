// The second step of a case: its numbers are converted, and what follows from them is worked out.
#pragma once

#include <capdip/particle.hpp>
#include <capdip/units.hpp>
#include <cmath>

#include "runtime/catalogue/form.hpp"

namespace capdip::cases {

/// In the units in which they were given. An unknown is NaN.
Numbers numbers_of(const Inputs& inputs, const Form& form);

class Quantities {
 public:
  /// `form` is convertible.
  Quantities(const Form& form, const Numbers& given);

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

  /// The magnitude of the complex Boussinesq number.
  [[nodiscard]] double film_strength() const {
    return known().has(elastic_boussinesq)
               ? std::hypot(values_[boussinesq], values_[elastic_boussinesq])
               : values_[boussinesq];
  }
  /// In metres; zero without a radius.
  [[nodiscard]] double saffman_length() const {
    return values_[radius] * film_strength() / (1 + values_[viscosity_ratio]);
  }

  [[nodiscard]] bool is_driven_at_centre() const {
    return is_word(force_at) && values_[force_at] == double{centre};
  }

  /// If Ca is not known it is zero. The centre is that of a sphere in a flat surface.
  [[nodiscard]] Particle<double> particle() const;

  /// With these values, in the units of operator[]. Nothing else changes.
  [[nodiscard]] Quantities with(std::initializer_list<std::pair<Parameter, double>> values) const;

 protected:
  /// A force gives the speed only once a model has given the `drag`.
  void derive_motion(double drag);

 private:
  void derive(Stage stage);
  [[nodiscard]] bool is_word(Parameter parameter) const;

  Form form_;
  Numbers values_;
};

}  // namespace capdip::cases
