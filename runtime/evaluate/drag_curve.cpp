#include "runtime/evaluate/drag_curve.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/solved/problem.hpp"

namespace capdip::cases {
namespace {

using detail::Curve;

/// No Boussinesq number, viscosity ratio or slip length is sought beyond this.
constexpr double largest_value = std::min(solver::most_boussinesq, solver::most_slip);

/// The error also covers a drag that is printed with seven digits.
constexpr detail::Accuracy solver_accuracy{.error = 5e-7, .tolerance = 1e-10};

/// For a particle that the model takes.
double unchecked_drag(const Particle<double>& particle, Parameter unknown) {
  if (AllAngles<double>::holds(particle)) return AllAngles<double>{particle}.drag_coefficient();
  thread_local solver::Sweep sweep;
  const solver::Problem problem = detail::problem_of(particle);
  return unknown == contact_angle ? sweep.drag_at_any_angle(problem) : sweep.drag(problem);
}

void require_solvable(const Particle<double>& particle) { static_cast<void>(Solved{particle}); }

Particle<double> with_value(Particle<double> particle, Parameter unknown, double value) {
  if (unknown == contact_angle) particle.contact_angle = degrees(value);
  if (unknown == boussinesq) particle.boussinesq = value;
  if (unknown == viscosity_ratio) particle.viscosity_ratio = value;
  if (unknown == slip) particle.slip = value;
  return particle;
}

/// The root finder's variable. The drag is nearly linear in that of slip, where each value costs a
/// new fluid; those of the viscosities span their decades evenly.
double variable_of(Parameter unknown, double value) {
  if (unknown == contact_angle) return value;
  return unknown == slip ? value / (1 + 3 * value) : std::log1p(value);
}

double value_of(Parameter unknown, double variable) {
  if (unknown == contact_angle) return variable;
  return std::min(unknown == slip ? variable / (1 - 3 * variable) : std::expm1(variable),
                  largest_value);
}

bool is_tabulated(const Particle<double>& particle) {
  return AllAngles<double>::objection(particle) == nullptr;
}

detail::AngleRange angles_of(const Particle<double>& particle, bool is_whole) {
  return is_tabulated(particle) && !is_whole ? AllAngles<double>::angles(particle)
                                             : detail::solved_angles(particle);
}

}  // namespace

const DragCurve& DragCurve::of(Parameter unknown, const Particle<double>& particle,
                               const DragBand& band) {
  struct Kept {
    std::pair<Parameter, solver::Problem> key;
    DragCurve usual;
    std::vector<DragBand> margins = {};
    std::optional<DragCurve> whole = {};
  };
  thread_local std::optional<Kept> kept;
  const std::pair key{unknown, detail::problem_of(with_value(particle, unknown, 90))};
  if (!kept || kept->key != key) {
    kept = Kept{key, {unknown, particle, false}};
    if (unknown == contact_angle && is_tabulated(particle)) kept->margins = kept->usual.margins();
  }
  const auto meets_band = [&band](const DragBand& margin) {
    return band.least <= margin.most && margin.least <= band.most;
  };
  if (std::ranges::none_of(kept->margins, meets_band)) return kept->usual;
  if (!kept->whole) kept->whole.emplace(unknown, particle, true);
  return *kept->whole;
}

double DragCurve::drag_of(const Particle<double>& particle, Parameter unknown) {
  if (!AllAngles<double>::holds(particle)) require_solvable(particle);
  return unchecked_drag(particle, unknown);
}

DragCurve::DragCurve(Parameter unknown, const Particle<double>& particle, bool is_whole)
    : unknown_(unknown),
      first_(unknown == contact_angle ? angles_of(particle, is_whole).from_deg : 0),
      last_(unknown == contact_angle ? angles_of(particle, is_whole).to_deg : largest_value),
      curve_(traced(particle, is_whole)) {}

Curve DragCurve::traced(const Particle<double>& particle, bool is_whole) const {
  if (unknown_ == contact_angle && is_tabulated(particle) && !is_whole) {
    return detail::drag_by_angle(particle.viscosity_ratio, particle.surface);
  }
  require_solvable(with_value(particle, unknown_, last_));
  const auto drag = [particle, unknown = unknown_](double variable) {
    return unchecked_drag(with_value(particle, unknown, value_of(unknown, variable)), unknown);
  };
  // The drag is a least dissipation, which any viscosity raises and any slip lowers.
  const auto shape = unknown_ == contact_angle ? Curve::Shape::may_turn : Curve::Shape::monotonic;
  return {drag, variable_of(unknown_, first_), variable_of(unknown_, last_), shape,
          solver_accuracy};
}

/// The drags that the five degrees beyond either end could give, were the drag to change twice as
/// fast there as in the five before.
std::vector<DragBand> DragCurve::margins() const {
  std::vector<DragBand> margins;
  const auto add = [&](double end, double before) {
    const double beyond = curve_(end) + 2 * (curve_(end) - curve_(before));
    margins.push_back({std::min(curve_(end), beyond), std::max(curve_(end), beyond)});
  };
  if (first_ > solver::least_angle_deg) add(first_, first_ + 5);
  if (last_ < solver::most_angle_deg) add(last_, last_ - 5);
  return margins;
}

double DragCurve::operator()(double value) const { return curve_(variable_of(unknown_, value)); }

DragBand DragCurve::range() const {
  const auto [least, most] = curve_.extremes();
  return {least, most};
}

std::vector<double> DragCurve::solutions(double drag) const {
  std::vector<double> found = curve_.solutions(drag);
  for (double& place : found) place = value_of(unknown_, place);
  return found;
}

std::optional<double> DragCurve::exit_from_band(double start, int direction,
                                                const DragBand& band) const {
  const auto exit =
      curve_.exit_from_band(variable_of(unknown_, start), direction, band.least, band.most);
  return exit ? std::optional{value_of(unknown_, *exit)} : std::nullopt;
}

}  // namespace capdip::cases
