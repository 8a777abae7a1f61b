// The third step of a case: the model that serves its particle.
#pragma once

#include <capdip/capdip.hpp>
#include <capdip/solver.hpp>
#include <memory>
#include <variant>

#include "runtime/evaluate/inputs.hpp"
#include "solver/sweep.hpp"

namespace capdip::cases {

/// To the user, the last two are both the all-angles model.
using AnyModel = std::variant<FirstOrder<double>, AllAngles<double>, Solved>;

/// Through this the cases of a request share their solves. It may be null.
using SharedSweep = std::shared_ptr<solver::Sweep>;

/// The one that is named. Otherwise the first-order model, unless the particle needs the other or a
/// parameter selects it.
ModelWord choose_model(const Particle<double>& particle, const Inputs& inputs);

/// Why the chosen model cannot describe the particle; null if it can.
const char* objection(ModelWord chosen, const Particle<double>& particle, const Inputs& inputs);

/// The all-angles model is the tables where they hold, and the solver elsewhere.
AnyModel make_model(ModelWord chosen, const Particle<double>& particle, const SharedSweep& sweep);

}  // namespace capdip::cases
