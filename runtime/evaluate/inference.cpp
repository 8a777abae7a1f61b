#include "runtime/evaluate/inference.hpp"

#include <stdexcept>

#include "runtime/evaluate/error_bars.hpp"
#include "runtime/evaluate/estimate_warnings.hpp"
#include "runtime/evaluate/no_solution.hpp"

namespace capdip::cases {
namespace {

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
    if (const char* const reason = objection(all_angles, particle_, inputs))
      throw std::invalid_argument(reason);
  }

  std::vector<double> solutions() {
    std::vector<double> values = curve().solutions(drag_);
    if (unknown_ == contact_angle && given_.known().has_any({viscosity_ratio, interface, boussinesq,
                                                             dilatational_boussinesq, slip})) {
      for (const double angle : values) examine_sensitivity(angle, curve(), warnings_);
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
        return std::to_string(values.size()) +
               " contact angles give this drag, and each has its row";
      });
    }
    std::vector<Estimate> found;
    for (const double value : values) {
      Estimate& estimate = found.emplace_back(Estimate{given_.completed_by(unknown_, value)});
      if (given_.known().has(uncertainty)) add_intervals(estimate, value, bars);
      examine_film(value);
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
    if (unknown_ == contact_angle || bars.parameters().empty()) refuse();
    const DragCurve& whole = curve();
    const bool is_near_zero = std::abs(whole(0) - drag_) < std::abs(whole(whole.last()) - drag_);
    const double end = is_near_zero ? 0 : whole.last();
    if (!effect_of(bars, end).band.holds(whole(end))) refuse();
    Estimate estimate{given_};
    add_intervals(estimate, end, bars);
    examine_film(end);
    return estimate;
  }

  [[nodiscard]] Interval interval_around(double value, const DragBand& band,
                                         const DragCurve& across) const {
    const double least = unknown_ == contact_angle ? std::nan("") : 0;
    return {across.exit_from_band(value, -1, band).value_or(least),
            across.exit_from_band(value, 1, band).value_or(std::nan(""))};
  }

  void add_intervals(Estimate& estimate, double value, const ErrorBars& bars) {
    ErrorBars::Effect effect = effect_of(bars, value);
    // An error bar that exceeds its value is a mistake, and not worth the solver's angles.
    const DragCurve& across = bars.complaint().empty() ? curve(effect.band) : curve();
    estimate.interval = interval_around(value, effect.band, across);
    if (!bars.complaint().empty()) {
      if (!(estimate.interval.low > 0) && std::isnan(estimate.interval.high)) {
        throw std::invalid_argument(bars.complaint());
      }
      warnings_.note(Concern::wide_uncertainty, [&] { return bars.complaint(); });
    }
    examine_ends(estimate.interval, unknown_, across, warnings_);
    if (unknown_ == boussinesq && given_.known().has_all({radius, viscosity})) {
      Interval held = estimate.interval;
      if (bars.parameters().has_any({radius, diameter, viscosity, density})) {
        effect = effect_of(bars, value, true);
        held = interval_around(value, effect.band, across);
      }
      const double unit = given_[radius] * given_[viscosity];
      estimate.of_surface_viscosity = {held.low * unit, held.high * unit};
    }
    if (bars.parameters().size() > (is_thin_film(value) ? 0 : 1))
      note_limiting_input(effect, warnings_);
  }

  [[nodiscard]] bool is_thin_film(double value) const {
    return unknown_ == boussinesq && value < thin_film;
  }

  void examine_film(double value) {
    if (!is_thin_film(value) || inputs_[contact_angle].error > 0) return;
    note_thin_film(given_.completed_by(unknown_, value).particle(), warnings_);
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
