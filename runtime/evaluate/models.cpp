#include "runtime/evaluate/models.hpp"

namespace capdip::cases {

ModelWord choose_model(const Particle<double>& particle, const Inputs& inputs) {
  if (inputs.has(model)) return static_cast<ModelWord>(inputs[model].number);
  if (FirstOrder<double>::objection(particle) != nullptr) return all_angles;
  // A sweep of the ratio should not change its model at zero.
  const bool has_ratio = inputs.given().has_any({viscosity_ratio, upper_viscosity});
  return has_ratio && AllAngles<double>::objection(particle) == nullptr ? all_angles : first_order;
}

const char* objection(ModelWord chosen, const Particle<double>& particle) {
  return chosen == first_order ? FirstOrder<double>::objection(particle)
                               : AllAngles<double>::objection(particle);
}

}  // namespace capdip::cases
