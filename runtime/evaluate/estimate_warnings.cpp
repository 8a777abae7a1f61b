#include "runtime/evaluate/estimate_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace capdip::cases {

using detail::show;

void examine_ends(const Interval& interval, Parameter unknown, const DragCurve& curve,
                  Warnings& warnings) {
  const auto note_open = [&](const std::string& end, double limit, unsigned variant) {
    const auto describe = [&] {
      return "the interval has no " + end +
             " end: the drag stays within the uncertainty as far as " + show(limit) +
             (unknown == contact_angle ? " degrees" : "") + ", where the search ends";
    };
    warnings.note(Concern::open_interval, describe, variant);
  };
  if (std::isnan(interval.low)) note_open("lower", curve.first(), 0);
  if (std::isnan(interval.high)) note_open("upper", curve.last(), 1);
  if (interval.low != 0 || !(interval.high > 0)) return;
  warnings.note(Concern::upper_limit, [&] {
    return "the interval reaches zero, so the measurement gives only an upper limit: " +
           std::string{about(unknown).noun} + " is at most " + show(interval.high, 3);
  });
}

void note_limiting_input(const ErrorBars::Effect& effect, Warnings& warnings) {
  const auto describe = [&] {
    return "the error bar of the " +
           support::replace_all(std::string{about(effect.largest).name}, "_", " ") +
           " limits the answer, with " + show(std::round(100 * effect.share)) +
           " % of the variance";
  };
  warnings.note(Concern::limiting_input, describe, effect.largest);
}

void note_thin_film(const Particle<double>& particle, Warnings& warnings) {
  warnings.note(Concern::thin_film, [&] {
    constexpr double usual_error_deg = 3;
    constexpr double step = 0.01;
    const double angle = particle.contact_angle.degrees();
    Particle<double> turned = particle;
    turned.contact_angle = degrees(angle + std::copysign(usual_error_deg, 90 - angle));
    Particle<double> thicker = particle;
    thicker.boussinesq += step;
    const auto change = [&](const Particle<double>& other) {
      return DragCurve::drag_of(other, boussinesq) - DragCurve::drag_of(particle, boussinesq);
    };
    return "so thin a film is hard to see: an error of " + show(usual_error_deg) +
           " degrees in the contact angle changes the Boussinesq number by " +
           show(step * std::abs(change(turned) / change(thicker)), 2) +
           "; give the angle with its error bar";
  });
}

void examine_sensitivity(double angle, const DragCurve& curve, Warnings& warnings) {
  // With less, a drag known to 1 % leaves the angle open by more than 10 degrees either way.
  constexpr double least_change_per_degree = 1e-3;
  const double before = std::max(angle - 1, curve.first());
  const double after = std::min(angle + 1, curve.last());
  const double change = std::abs(curve(after) / curve(before) - 1) / (after - before);
  if (change >= least_change_per_degree) return;
  warnings.note(Concern::flat_drag, [=] {
    return "near " + show(angle, 4) + " degrees the drag hardly depends on the angle (" +
           show(100 * change, 2) +
           " % a degree), so a small error in the measurement moves the angle far";
  });
}

}  // namespace capdip::cases
