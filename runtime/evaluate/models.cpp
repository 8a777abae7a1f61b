#include "runtime/evaluate/models.hpp"

namespace capdip::cases {
namespace {

constexpr ParameterSet stretching{dilatational_boussinesq, dilatational_viscosity};
constexpr ParameterSet of_film =
    stretching |
    ParameterSet{boussinesq, surface_viscosity, loss_modulus, elastic_boussinesq, storage_modulus};
constexpr ParameterSet selecting_all_angles =
    of_film | of_gravity | ParameterSet{particle_shape, liquid_depth};

}  // namespace

ModelWord choose_model(const Particle<double>& particle, const Inputs& inputs) {
  if (inputs.has(model)) return static_cast<ModelWord>(inputs[model].number);
  if (FirstOrder<double>::objection(particle) != nullptr) return all_angles;
  // A sweep of a viscosity should not change its model at zero. But slip alone is first-order.
  const bool has_ratio = inputs.given().has_any({viscosity_ratio, upper_viscosity});
  return inputs.given().has_any(selecting_all_angles) || (has_ratio && particle.slip == 0)
             ? all_angles
             : first_order;
}

Inputs preferring_all_angles(Inputs inputs) {
  if (!inputs.has(model)) inputs.read(model, about(model).words.at(all_angles).name);
  return inputs;
}

const char* objection_to_settings(const Particle<double>& particle, const Inputs& inputs) {
  if (particle.surface == Interface::incompressible && inputs.given().has_any(stretching))
    return detail::nothing_to_stretch;
  return particle.slip > 0 && inputs.given().has_any(of_gravity) ? detail::not_with_gravity
                                                                 : nullptr;
}

const char* objection(ModelWord chosen, const Particle<double>& particle, const Inputs& inputs) {
  if (const char* const reason = objection_to_settings(particle, inputs)) return reason;
  if (chosen == first_order && inputs.given().has_any(of_gravity))
    return "the first-order model has no gravity; the all-angles model has";
  return chosen == first_order ? FirstOrder<double>::objection(particle)
                               : Solved::objection(particle);
}

AnyModel make_model(ModelWord chosen, const Particle<double>& particle,
                    const SharedEvaluator& evaluator) {
  if (chosen == first_order) return FirstOrder<double>{particle};
  if (AllAngles<double>::holds(particle)) return AllAngles<double>{particle};
  return Solved{particle, evaluator};
}

}  // namespace capdip::cases
