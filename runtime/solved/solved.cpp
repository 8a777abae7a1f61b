#include <algorithm>
#include <capdip/solver.hpp>
#include <cmath>
#include <limits>

#include "runtime/solved/evaluator.hpp"
#include "runtime/solved/problem.hpp"
#include "solver/cache.hpp"
#include "solver/flotation.hpp"
#include "solver/flow.hpp"

namespace capdip {

using solver::Side;

namespace {

/// A disk has no inside.
double from_centre(const Solved& model, const Vector<double>& point) {
  const double distance = std::hypot(point.x - model.contact_angle().cos(), point.y, point.z);
  return model.particle().shape == Shape::disk ? 1 + distance : distance;
}

bool is_below_floor(const Solved& model, const Vector<double>& point) {
  return detail::is_inside(model.particle().liquid_depth, point.x);
}

Particle<double> with_an_angle(Particle<double> particle) {
  if (particle.shape == Shape::disk) particle.contact_angle = degrees(90);
  return particle;
}

}  // namespace

class Solved::Results {
 public:
  using Evaluator = detail::Evaluator;
  using Complex = std::complex<double>;

  Results(const solver::Problem& own, std::shared_ptr<Evaluator> of_request)
      : problem(own),
        evaluator(std::move(of_request)),
        at_rest(own.has_gravity() ? solver::floating_surface(own) : nullptr) {}

  const solver::Problem problem;
  /// A model that stands alone has no evaluator.
  const std::shared_ptr<Evaluator> evaluator;
  /// Without gravity there is no surface at rest but the plane.
  const std::shared_ptr<const solver::StaticMeniscus> at_rest;

  Complex drag() {
    return get(drag_, [this](Evaluator& any) {
      return problem.elastic > 0 ? any.complex_drag(problem) : any.drag(problem);
    });
  }
  Complex spin() {
    return get(spin_, [this](Evaluator& any) {
      return problem.elastic > 0 ? any.complex_spin(problem) : any.spin(problem);
    });
  }
  const detail::Tilt& tilt() {
    return get(tilt_, [this](Evaluator& any) { return any.tilt(with_meniscus()); });
  }
  const solver::Meniscus& meniscus() {
    return get(meniscus_, [this](Evaluator& any) { return any.meniscus(with_meniscus()); });
  }

  /// The driving force acts `force_depth` below the contact plane.
  solver::FloatingTilt floating_tilt(double force_depth) {
    const solver::TiltingLoads& loads = get(tilting_loads_, [this](Evaluator& any) {
      return any.tilting_loads(with_floating_meniscus());
    });
    return {*at_rest, problem.angle_deg, loads, -3 * drag().real() * force_depth};
  }
  [[nodiscard]] double centre_depth() const {
    return solver::Body{problem, Side::lower}.centre().imag();
  }

  // The rest is never interpolated, since its powers of the distance from the contact line, or its
  // mesh, change with the problem.

  /// The loads are those of both fluids, so the values are over the sum of their viscosities.
  const solver::FloatingMeniscus& floating_meniscus() {
    return floating_meniscus_.get(
        [this] { return solver::Solution{with_floating_meniscus()}.floating_meniscus(); });
  }

  const solver::Meniscus& corner() {
    return corner_.get([this] { return Evaluator{}.meniscus(with_meniscus()); });
  }
  const solver::FluidFlow& flow(Side side) {
    return (side == Side::lower ? lower_flow_ : upper_flow_).get([&] {
      return solver::FluidFlow{solver::Solution{flat_and_steady()}, side};
    });
  }

 private:
  [[nodiscard]] const solver::Problem& with_floating_meniscus() const {
    if (problem.has_floor() && problem.bond < solver::least_bond_above_floor) {
      detail::refuse("the Bond number", problem.bond,
                     "above a floor, the tilt and the moving meniscus need at least " +
                         detail::show(solver::least_bond_above_floor));
    }
    return problem;
  }
  [[nodiscard]] const solver::Problem& flat_and_steady() const {
    if (problem.has_gravity()) throw std::domain_error(detail::only_without_gravity);
    if (problem.elastic > 0) throw std::domain_error(detail::nothing_steady);
    return problem;
  }
  [[nodiscard]] const solver::Problem& with_meniscus() const {
    if (problem.is_disk) throw std::domain_error(detail::no_meniscus_of_disk);
    if (problem.has_floor() && !problem.has_gravity())
      throw std::domain_error(detail::no_meniscus_above_floor);
    return flat_and_steady();
  }

  template <class Value, class Ask>
  const Value& get(solver::Lazy<Value>& value, const Ask& ask) {
    return value.get([&] {
      Evaluator own;
      return ask(evaluator ? *evaluator : own);
    });
  }

  solver::Lazy<Complex> drag_;
  solver::Lazy<Complex> spin_;
  solver::Lazy<detail::Tilt> tilt_;
  solver::Lazy<solver::Meniscus> meniscus_;
  solver::Lazy<solver::Meniscus> corner_;
  solver::Lazy<solver::TiltingLoads> tilting_loads_;
  solver::Lazy<solver::FloatingMeniscus> floating_meniscus_;
  solver::Lazy<solver::FluidFlow> lower_flow_;
  solver::Lazy<solver::FluidFlow> upper_flow_;
};

const char* Solved::objection(const Particle<double>& particle) {
  using Own = Particle<double>;
  if (particle.terms != 0) return detail::no_series_to_truncate;
  if (!detail::uses_only(with_an_angle(particle), &Own::viscosity_ratio, &Own::surface, &Own::slip,
                         &Own::boussinesq, &Own::dilatational_boussinesq, &Own::shape,
                         &Own::liquid_depth, &Own::elastic_boussinesq, &Own::bond,
                         &Own::relative_density))
    return "the solver does not know all that is said of this particle";
  if (std::max({particle.boussinesq, particle.dilatational_boussinesq,
                particle.elastic_boussinesq}) > solver::most_boussinesq) {
    return "a Boussinesq number may be at most 1e6";
  }
  if (particle.slip > 0 && particle.shape == Shape::disk) return "a disk has no slip";
  if (particle.slip > solver::most_slip) return "the slip length may be at most 1e6 radii";
  if (particle.slip > 0 && particle.has_viscous_film()) {
    return "on a wall with slip nothing holds a viscous film to the contact line; that would need "
           "a law for its friction there";
  }
  if (particle.surface == Interface::incompressible && particle.dilatational_boussinesq != 0) {
    return detail::nothing_to_stretch;
  }
  if (particle.bond == 0) return nullptr;
  if (particle.bond > solver::most_bond) return "the Bond number may be at most 10";
  if (particle.shape == Shape::disk || particle.slip > 0 || particle.elastic_boussinesq > 0)
    return detail::not_with_gravity;
  return nullptr;
}

Solved::Solved(const Particle<double>& particle, std::shared_ptr<detail::Evaluator> evaluator)
    : Base(with_an_angle(particle)), contact_radius_(contact_angle().sin()) {
  detail::require_in_range(particle);
  results_ = std::make_shared<Results>(detail::problem_of(particle), std::move(evaluator));
  if (floats()) contact_radius_ = results_->at_rest->contact_radius();
}

Solved Solved::with_force_at_centre() const {
  return floats() ? with_force_at_depth(results_->centre_depth()) : Base::with_force_at_centre();
}

Angle<double> Solved::static_slope() const {
  return radians(floats() ? results_->at_rest->slope_angle() : 0);
}

double Solved::static_depth() const { return floats() ? results_->at_rest->depth() : 0; }

double Solved::static_amplitude() const { return floats() ? results_->at_rest->amplitude() : 0; }

double Solved::static_height(double rho) const {
  const double radius = on_surface(rho, degrees(0)).rho;
  return floats() ? results_->at_rest->at(gap(radius)).depth : 0;
}

double Solved::largest_relative_density() const {
  if (!floats()) return HUGE_VAL;
  return solver::heaviest_that_floats(results_->problem.angle_deg, particle().bond)
      .relative_density;
}

double Solved::flotation_force(double distance) const {
  detail::require_no_overlap(distance);
  return floats() ? solver::flotation_force(*results_->at_rest, distance) : 0;
}

/// A sphere at rest needs no flow to be solved.
double Solved::height(double rho, const Angle<double>& azimuth) const {
  if (!floats()) return Base::height(rho, azimuth);
  const double at_rest = static_height(rho);
  return capillary_number() == 0 ? at_rest : at_rest + Base::height(rho, azimuth);
}

double Solved::slope(double rho, const Angle<double>& azimuth) const {
  if (!floats()) return Base::slope(rho, azimuth);
  const double at_rest = results_->at_rest->at(gap(on_surface(rho, azimuth).rho)).slope;
  return capillary_number() == 0 ? at_rest : at_rest + Base::slope(rho, azimuth);
}

/// A floating sphere turns about its centre, which stays on the axis.
Vector<double> Solved::contact_line(const Angle<double>& azimuth) const {
  if (!floats()) return Base::contact_line(azimuth);
  detail::require_finite("the azimuth", azimuth.degrees());
  const Angle<double> tilt = radians(capillary_number() == 0 ? 0 : trim_angle());
  const double centre = results_->centre_depth();
  const double ahead = contact_radius_ * azimuth.cos();
  return {static_depth() + centre * (1 - tilt.cos()) + ahead * tilt.sin(),
          -contact_radius_ * azimuth.sin(), ahead * tilt.cos() + centre * tilt.sin()};
}

Solved Solved::changed_to(const Particle<double>& other) const {
  Solved changed{other, results_->evaluator};
  if (changed.results_->problem == results_->problem) changed.results_ = results_;
  return changed;
}

double Solved::drag_coefficient() const { return results_->drag().real(); }

double Solved::torque_coefficient() const { return results_->tilt().torque; }

double Solved::spin_coefficient() const { return results_->spin().real(); }

double Solved::elastic_drag_coefficient() const { return std::abs(results_->drag().imag()); }

double Solved::elastic_spin_coefficient() const { return std::abs(results_->spin().imag()); }

double Solved::unit_trim_angle() const {
  if (floats()) return results_->floating_tilt(force_depth()).trim_angle;
  return results_->tilt().edge_height / contact_radius_;
}

double Solved::unit_deviation() const {
  if (floats()) return results_->floating_tilt(force_depth()).deviation;
  return torque_coefficient() / (contact_radius_ * contact_radius_);
}

double Solved::unit_far_field() const { return results_->tilt().far_field; }

double Solved::gap(double rho) const {
  // A point that is off the contact line only by rounding is on it.
  const double beyond = (rho - contact_radius_) / contact_radius_;
  return beyond > detail::rounding_allowance<double>() ? beyond : 0;
}

solver::MeniscusPoint Solved::unit_meniscus(double rho) const {
  if (!floats()) return results_->meniscus().at(gap(rho));
  const double viscosities = 1 + particle().viscosity_ratio;
  const double edge_height = results_->floating_tilt(force_depth()).edge_height;
  return viscosities * results_->floating_meniscus().at(gap(rho), edge_height / viscosities);
}

double Solved::unit_height(double rho) const { return unit_meniscus(rho).height; }

double Solved::unit_slope(double rho) const { return unit_meniscus(rho).slope; }

double Solved::unit_stress(double rho) const {
  return gap(rho) < solver::FluidMeniscus::least_resolved_gap
             ? results_->corner().corner_stress(gap(rho))
             : results_->meniscus().at(gap(rho)).stress;
}

bool Solved::has_stress_at(double rho) const { return !std::isnan(unit_stress(rho)); }

double Solved::stress(double rho, const Angle<double>& azimuth) const {
  const auto [radius, cosine] = on_surface(rho, azimuth);
  const double amplitude = unit_stress(radius);
  if (std::isnan(amplitude)) {
    detail::refuse("rho", rho, "at the contact line this stress is infinite, or not resolved");
  }
  return amplitude * cosine;
}

bool Solved::has_flow_at(const Vector<double>& point) const {
  const bool is_upper_resolved =
      particle().slip == 0 || contact_angle().degrees() >= 180 - solver::widest_slipping_wedge_deg;
  return (point.x >= 0 || is_upper_resolved) && !is_below_floor(*this, point) &&
         !detail::is_inside(from_centre(*this, point), 1);
}

Flow<double> Solved::flow(const Vector<double>& point) const {
  if (floats()) throw std::domain_error(detail::only_without_gravity);
  detail::require_finite("x", point.x);
  detail::require_finite("y", point.y);
  detail::require_finite("z", point.z);
  const double distance = from_centre(*this, point);
  detail::require_finite("r", distance);
  if (detail::is_inside(distance, 1)) {
    detail::refuse("the distance from the particle's centre", distance, "the fluids start at 1");
  }
  if (is_below_floor(*this, point))
    detail::refuse("x", point.x, "the floor lies at " + detail::show(particle().liquid_depth));
  if (!has_flow_at(point)) detail::refuse("x", point.x, detail::wedge_limit);

  const bool is_upper = point.x < 0;
  const double rho = std::hypot(point.y, point.z);
  const solver::Meridian at{rho, std::abs(point.x)};
  const auto [u, v, s, pressure, velocity_error, pressure_error] =
      results_->flow(is_upper ? Side::upper : Side::lower).at(at);
  // On the axis only v is left.
  const double cosine = rho > 0 ? point.z / rho : 0;
  const double sine = rho > 0 ? -point.y / rho : 0;
  const Vector<double> velocity{(is_upper ? -u : u) * cosine, -s * sine * cosine,
                                v - s * sine * sine};
  if (std::abs(at / contact_radius_ - 1.0) < solver::FluidMeniscus::least_resolved_gap) {
    return {velocity, std::numeric_limits<double>::quiet_NaN(), velocity_error};
  }
  const double viscosity = is_upper ? particle().viscosity_ratio : 1;
  return {velocity, viscosity * pressure * cosine,
          std::max(velocity_error, viscosity * pressure_error)};
}

}  // namespace capdip
