#include "runtime/infer/trial.hpp"

#include <algorithm>

namespace capdip::cases {
namespace {

const Measurement& measurement_in(ParameterSet known) {
  return *std::ranges::find_if(measurements, [known](const Measurement& measurement) {
    return known.has(measurement.coefficient);
  });
}

Parameter given_for(Parameter coefficient, ParameterSet given) {
  const ParameterSet stand_ins =
      (with_alternative(coefficient) & given) - ParameterSet{coefficient};
  return stand_ins.empty() ? coefficient : *stand_ins;
}

}  // namespace

Trial::Trial(const Inputs& inputs, const Case& given)
    : form_(given.form()),
      numbers_(numbers_of(inputs, form_)),
      varied_(form_.unknown().value()),
      measurement_(&measurement_in(form_.known())),
      measured_(given_for(measurement_->coefficient, form_.given())),
      evaluator_(given.evaluator().get()) {}

Trial Trial::holding(Parameter stand_in, double unit) const {
  Trial other = *this;
  other.form_.add(stand_in, about(stand_in).dimension);
  other.varied_ = stand_in;
  other.unit_ = unit;
  return other;
}

Quantities Trial::at(double value, std::optional<Change> change) const {
  Numbers numbers = numbers_;
  numbers[varied_] = unit_ * value;
  if (change) numbers[change->parameter] = change->number;
  return {form_, numbers};
}

double Trial::modelled(const Particle<double>& particle, double apart) const {
  if (!last_ || last_->particle != particle || last_->apart != apart)
    last_ = {particle, apart, solve(particle, apart)};
  return last_->value;
}

double Trial::solve(const Particle<double>& particle, double apart) const {
  if (measurement_->is_tabulated && AllAngles<double>::holds(particle))
    return AllAngles<double>{particle}.drag_coefficient();
  solver::Problem problem = detail::problem_of(particle);
  // An error bar may reach past contact.
  if (form_.known().has(distance)) problem.distance = std::max(apart, 2.0);
  problem.aim = solver::Aim::nothing_more;
  problem.degree =
      varied_ == contact_angle ? solver::degree_for_all_angles : solver::degree_for_drag;
  // Near the ends of the tables only a few angles are left to the solver.
  // Under gravity the pieces of the angle are too many to fill them all.
  const bool asks_all =
      varied_ == contact_angle && !is_tabulated(particle) && !problem.has_gravity();
  return (evaluator_->*measurement_->solved)(problem,
                                             asks_all ? detail::Angles::all : detail::Angles::few);
}

}  // namespace capdip::cases
