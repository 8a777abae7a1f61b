// The third step of a case: the model that serves its particle.
#pragma once

#include <capdip/capdip.hpp>
#include <variant>

#include "runtime/evaluate/inputs.hpp"

namespace capdip::cases {

using AnyModel = std::variant<FirstOrder<double>, AllAngles<double>>;

/// The one that is named. Otherwise the first-order model, unless the particle needs the other or a
/// parameter selects it.
ModelWord choose_model(const Particle<double>& particle, const Inputs& inputs);

/// Why that model cannot describe the particle; null if it can.
const char* objection(ModelWord chosen, const Particle<double>& particle);

}  // namespace capdip::cases
