#include "runtime/evaluate/inference.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/evaluate/error_bars.hpp"
#include "runtime/evaluate/no_solution.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using detail::show;

/// Below this Boussinesq number, the contact angle matters as much as the film.
constexpr double thin_film = 1;

std::string spoken_name(Parameter parameter) {
  return "the " + support::replace_all(std::string{about(parameter).name}, "_", " ");
}

class Inferrer {
 public:
  Inferrer(const Inputs& inputs, const Case& given, Warnings& warnings)
      : inputs_(inputs),
        given_(given),
        warnings_(warnings),
        unknown_(*Task::inference(inputs).unknown),
        drag_(given[drag_coefficient]),
        particle_(given.completed_by(unknown_, unknown_ == contact_angle ? 90 : 0).particle()) {
    if (inputs.is_word(model, first_order)) {
      throw std::invalid_argument("a value is inferred with the all-angles model only");
    }
    if (const char* const reason = objection(particle_, inputs)) throw std::invalid_argument(reason);
  }

  std::vector<double> solutions() {
    std::vector<double> values = curve().solutions(drag_);
    if (unknown_ == contact_angle &&
        given_.known().has_any({viscosity_ratio, interface, boussinesq, dilatational_boussinesq, slip})) {
      for (const double angle : values) examine_sensitivity(angle);
    }
    return values;
  }

  [[noreturn]] void refuse() const {
    refuse_drag(drag_, unknown_, particle_, curve(), warnings_.names());
  }

  std::vector<Estimate> estimates() {
    const std::vector<double> values = solutions();
    const ErrorBars bars{inputs_, given_, warnings_.names()};
    if (values.empty()) return {limit(bars)};
    if (values.size() > 1) {
      warnings_.note(Concern::several_angles, [&] {
        return std::to_string(values.size()) + " contact angles give this drag, and each has its row";
      });
    }
    std::vector<Estimate> found;
    for (const double value : values) {
      Estimate& estimate = found.emplace_back(Estimate{given_.completed_by(unknown_, value)});
      if (given_.known().has(uncertainty)) add_intervals(estimate, value, bars);
      if (unknown_ == boussinesq && value < thin_film) examine_thin_film(value);
    }
    return found;
  }

 private:
  [[nodiscard]] const DragCurve& curve() const { return curve({drag_, drag_}); }
  [[nodiscard]] const DragCurve& curve(const DragBand& band) const {
    return DragCurve::of(unknown_, particle_, band);
  }

  /// With the unknown at `value`. If `holds_viscosity`, a film keeps its viscosity as the radius or
  /// the liquid changes, and not its Boussinesq number.
  [[nodiscard]] ErrorBars::Effect effect_of(const ErrorBars& bars, double value,
                                            bool holds_viscosity = false) const {
    const auto scale = [](const Case& one) { return one[radius] * one[viscosity]; };
    return bars.effect([&](const Case& moved) {
      const double held = holds_viscosity ? value * scale(given_) / scale(moved) : value;
      return DragCurve::drag_of(moved.completed_by(unknown_, held).particle(), unknown_);
    });
  }

  /// For a drag that no value gives, though its error bars reach the drag at one end of the range.
  Estimate limit(const ErrorBars& bars) {
    if (unknown_ == contact_angle || bars.count() == 0) refuse();
    const DragCurve& whole = curve();
    const bool is_near_zero = std::abs(whole(0) - drag_) < std::abs(whole(whole.last()) - drag_);
    const double end = is_near_zero ? 0 : whole.last();
    if (!effect_of(bars, end).band.holds(whole(end))) refuse();
    Estimate estimate{given_};
    add_intervals(estimate, end, bars);
    if (unknown_ == boussinesq && is_near_zero) examine_thin_film(0);
    return estimate;
  }

  [[nodiscard]] Interval interval_around(double value, const DragBand& band) const {
    const DragCurve& across = curve(band);
    const double least = unknown_ == contact_angle ? std::nan("") : 0;
    return {across.exit_from_band(value, -1, band).value_or(least),
            across.exit_from_band(value, 1, band).value_or(std::nan(""))};
  }

  void add_intervals(Estimate& estimate, double value, const ErrorBars& bars) {
    ErrorBars::Effect effect = effect_of(bars, value);
    estimate.interval = interval_around(value, effect.band);
    if (!bars.complaint().empty()) {
      if (!(estimate.interval.low > 0) && std::isnan(estimate.interval.high)) {
        throw std::invalid_argument(bars.complaint());
      }
      warnings_.note(Concern::wide_uncertainty, [&] { return bars.complaint(); });
    }
    examine_ends(estimate, curve(effect.band));
    if (unknown_ == boussinesq && given_.known().has_all({radius, viscosity})) {
      effect = effect_of(bars, value, true);
      const auto [low, high] = interval_around(value, effect.band);
      const double unit = given_[radius] * given_[viscosity];
      estimate.of_surface_viscosity = {low * unit, high * unit};
    }
    if (bars.count() > 1 || (bars.count() == 1 && unknown_ == boussinesq && value < thin_film)) {
      const auto describe = [&] {
        return "the error bar of " + spoken_name(effect.largest) +
               " limits the answer, with " + show(std::round(100 * effect.share)) +
               " % of the variance";
      };
      warnings_.note(Concern::limiting_input, describe, effect.largest);
    }
  }

  void examine_ends(const Estimate& estimate, const DragCurve& across) {
    const auto note_open = [&](const std::string& end, double limit, unsigned variant) {
      const auto describe = [&] {
        return "the interval has no " + end + " end: the drag stays within the uncertainty as far as " +
               show(limit) + (unknown_ == contact_angle ? " degrees" : "") +
               ", where the model ends";
      };
      warnings_.note(Concern::open_interval, describe, variant);
    };
    const auto [low, high] = estimate.interval;
    if (std::isnan(low)) note_open("lower", across.first(), 0);
    if (std::isnan(high)) note_open("upper", across.last(), 1);
    if (low != 0 || !(high > 0)) return;
    warnings_.note(Concern::upper_limit, [&, most = high] {
      return "the interval reaches zero, so the measurement gives only an upper limit: " +
             std::string{about(unknown_).noun} + " is at most " + show(most, 3);
    });
  }

  void examine_thin_film(double value) {
    if (inputs_[contact_angle].error > 0) return;
    warnings_.note(Concern::thin_film, [&] {
      constexpr double usual_error_deg = 3;
      const double angle = given_[contact_angle];
      Particle<double> turned = particle_;
      turned.contact_angle = degrees(angle + std::copysign(usual_error_deg, 90 - angle));
      turned.boussinesq = value;
      const double by_angle = std::abs(DragCurve::drag_of(turned, unknown_) - curve()(value));
      const double by_film = (curve()(value + 0.01) - curve()(value)) / 0.01;
      return "so thin a film is hard to see: an error of " + show(usual_error_deg) +
             " degrees in the contact angle changes the Boussinesq number by " +
             show(by_angle / by_film, 2) + "; give the angle with its error bar";
    });
  }

  void examine_sensitivity(double angle) {
    // With less, a drag known to 1 % leaves the angle open by more than 10 degrees either way.
    constexpr double least_change_per_degree = 1e-3;
    const DragCurve& drag = curve();
    const double before = std::max(angle - 1, drag.first());
    const double after = std::min(angle + 1, drag.last());
    const double change = std::abs(drag(after) / drag(before) - 1) / (after - before);
    if (change >= least_change_per_degree) return;
    warnings_.note(Concern::flat_drag, [=] {
      return "near " + show(angle, 4) + " degrees the drag hardly depends on the angle (" +
             show(100 * change, 2) +
             " % a degree), so a small error in the measurement moves the angle far";
    });
  }

  const Inputs& inputs_;
  const Case& given_;
  Warnings& warnings_;
  Parameter unknown_;
  double drag_;
  /// With any value for the unknown.
  Particle<double> particle_;
};

}  // namespace

std::vector<Estimate> infer(const Inputs& inputs, const Case& given, Warnings& warnings) {
  return Inferrer{inputs, given, warnings}.estimates();
}

std::vector<double> matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings) {
  return Inferrer{inputs, given, warnings}.solutions();
}

double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings) {
  Inferrer inferrer{inputs, given, warnings};
  const std::vector<double> angles = inferrer.solutions();
  if (angles.empty()) inferrer.refuse();
  if (angles.size() == 1) return angles.front();
  detail::refuse("the drag coefficient", given[drag_coefficient],
                 "several contact angles give it: " + detail::list_angles(angles) +
                     "; infer_contact_angles returns them all");
}

}  // namespace capdip::cases
