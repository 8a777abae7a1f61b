// The third step of a case: the model that serves its particle.
#pragma once

#include <capdip/capdip.hpp>
#include <capdip/solver.hpp>
#include <memory>
#include <variant>

#include "runtime/catalogue/inputs.hpp"
#include "runtime/solved/evaluator.hpp"

namespace capdip::cases {

/// To the user, the last two are both the all-angles model.
using AnyModel = std::variant<FirstOrder<double>, AllAngles<double>, Solved>;

/// Through this the cases of a request share their solves. Without one, each solves alone.
using SharedEvaluator = std::shared_ptr<detail::Evaluator>;

/// The one that is named. Otherwise the first-order model, unless the particle needs the other or a
/// parameter selects it.
ModelWord choose_model(const Particle<double>& particle, const Inputs& inputs);

/// With the all-angles model, unless another is named.
Inputs preferring_all_angles(Inputs inputs);

/// Why no model takes these inputs, though their values may hide it; null if there is no reason.
const char* objection_to_settings(const Particle<double>& particle, const Inputs& inputs);

/// Why the chosen model cannot describe the particle; null if it can.
const char* objection(ModelWord chosen, const Particle<double>& particle, const Inputs& inputs);

/// The all-angles model is the tables where they hold, and the solver elsewhere.
AnyModel make_model(ModelWord chosen, const Particle<double>& particle,
                    const SharedEvaluator& evaluator);

}  // namespace capdip::cases
