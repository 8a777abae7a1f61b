#include "runtime/infer/inference.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/infer/advice.hpp"
#include "runtime/infer/intervals.hpp"

namespace capdip::cases {
namespace {

using detail::show;

/// Returns the range that holds the value, or else the one that is nearest to it.
Band range_around(double value, const std::vector<Band>& ranges) {
  const auto distance = [value](const Band& range) {
    return std::max(range.least - value, value - range.most);
  };
  return ranges.empty() ? Band{value, value} : std::ranges::min(ranges, {}, distance);
}

class Inferrer {
 public:
  Inferrer(const Inputs& inputs, const Case& given, Warnings& warnings)
      : given_(given),
        warnings_(warnings),
        unknown_(unknown_of(given.form().unknown().value())),
        trial_(checked_trial(inputs, given, warnings.names())),
        bars_(inputs, trial_.measured(), warnings),
        search_(unknown_, trial_, bars_) {}

  std::vector<double> solutions() {
    std::vector<double> values = search_.solutions();
    for (const double value : values) {
      examine_sensitivity(search_, value, warnings_);
      examine(value);
    }
    return values;
  }

  [[noreturn]] void refuse() const {
    if (const Parameter named = trial_.measured(); !trial_.measurement().is_least_dissipation)
      detail::refuse(about(named).noun.data(), given_[named], why_no_diffusion(search_));
    // The coefficient may itself depend on the unknown.
    const Parameter coefficient = trial_.measurement().coefficient;
    const Parameter named = std::isnan(given_[coefficient]) ? trial_.measured() : coefficient;
    detail::refuse(about(named).noun.data(), given_[named],
                   unknown_.why_none(search_, warnings_.names()));
  }

  std::vector<Estimate> estimates() {
    const std::vector<double> values = solutions();
    if (!bars_.parameters().empty()) ranges_ = search_.fitting_ranges(values);
    if (values.empty() && ranges_.empty()) refuse();
    if (values.size() > 1) {
      warnings_.note(Concern::several_solutions, [&] {
        const std::string noun{about(unknown_.parameter).noun};
        return std::to_string(values.size()) +
               (unknown_.is_angle ? " contact angles" : " values of " + noun) +
               " give this measurement, and each has its row";
      });
    }
    // A range without a value is judged at its lower end.
    std::vector<std::pair<double, bool>> rows;
    for (const double value : values) rows.emplace_back(value, true);
    for (const Band& range : ranges_) {
      if (std::ranges::none_of(values, [&](double value) { return range.holds(value); }))
        rows.emplace_back(range.least, false);
    }
    std::ranges::sort(rows);
    std::vector<Estimate> found;
    for (const auto& [value, is_exact] : rows) found.push_back(estimate_at(value, is_exact));
    return found;
  }

 private:
  void examine(double value) {
    if (unknown_.examine != nullptr) unknown_.examine(search_, value, warnings_);
  }

  Estimate estimate_at(double value, bool is_exact) {
    Estimate estimate = is_exact ? Estimate{Case{trial_.at(value), given_.evaluator()}, value}
                                 : Estimate{given_, std::nan("")};
    if (is_exact) warnings_.examine_depth(estimate.completed);
    if (unknown_.parameter == radius) warnings_.examine_weight(estimate.completed);
    const double unit = si_unit(unknown_, trial_);
    estimate.value_in_si = unit * estimate.value;
    if (!given_.known().has(uncertainty)) return estimate;

    const Band range = range_around(value, ranges_);
    estimate.interval = interval_of(range);
    examine_interval(estimate.interval);
    if (ranges_.size() > 1) note_several_ranges();
    if (!is_exact) examine_range(range);
    bars_.note_cuts(trial_, value, warnings_);

    // The interval in SI units needs its own search only if the unit itself is uncertain.
    const bool is_unit_uncertain = !std::isnan(unit) && bars_.parameters().has_any(of_si_unit);
    const Trial in_si = is_unit_uncertain ? trial_.holding(*unknown_.in_si, unit) : trial_;
    const auto [low, high] = is_unit_uncertain ? interval_with(in_si, value) : estimate.interval;
    estimate.interval_in_si = {unit * low, unit * high};
    if (bars_.parameters().size() > 1) bars_.note_limiting_input(in_si, value, warnings_);
    return estimate;
  }

  [[nodiscard]] Interval interval_with(const Trial& trial, double value) const {
    const std::vector<Band> ranges = Search{unknown_, trial, bars_}.fitting_ranges({value});
    return ranges.empty() ? Interval{} : interval_of(range_around(value, ranges));
  }

  [[nodiscard]] Interval interval_of(const Band& range) const {
    return interval_within(range, search_.range_within_bars());
  }

  void examine_range(const Band& range) {
    if (range.least == 0) return examine(0);
    warnings_.note(Concern::range_without_value, [&] {
      return "from " + show(range.least, 6) + " to " + unknown_.shown(range.most) +
             " the model meets the measurement within the error bars, but nowhere exactly, so "
             "that row has an interval and no value";
    });
  }

  void note_several_ranges() {
    if (std::ranges::count(ranges_, 0, &Band::least) == 0) return;
    warnings_.note(Concern::several_solutions, [] {
      return "several ranges fit the measurement within its error bars, and each has its row";
    });
  }

  void examine_interval(const Interval& interval) {
    if (!bars_.complaint().empty()) {
      if (!(interval.low > 0) && std::isnan(interval.high))
        throw std::invalid_argument(bars_.complaint());
      warnings_.note(Concern::wide_uncertainty, [&] { return bars_.complaint(); });
    }
    examine_ends(unknown_, interval, search_.range_within_bars(), ranges_.size() <= 1, warnings_);
  }

  const Case& given_;
  Warnings& warnings_;
  const Unknown& unknown_;
  Trial trial_;
  ErrorBars bars_;
  Search search_;
  std::vector<Band> ranges_;
};

}  // namespace

Trial checked_trial(const Inputs& inputs, const Case& given, const Names& names) {
  const Unknown& unknown = unknown_of(given.form().unknown().value());
  Trial trial{inputs, given};
  if (inputs.is_word(model, first_order))
    throw std::invalid_argument("a value is inferred with the all-angles model only");
  if (unknown.parameter == radius && inputs.given().has_any(of_gravity))
    throw std::invalid_argument("under gravity the radius cannot be inferred");
  if (unknown.parameter == radius && trial.measured() == drag_coefficient)
    throw std::invalid_argument(
        "a drag coefficient holds no length, so the radius needs a diffusion coefficient");
  if (const char* const reason = trial.measurement().blind_to_particle;
      reason != nullptr && unknown.is_of_particle)
    throw std::invalid_argument(
        reason + ("; it gives the film, with " + names.setting(sought, "surface-viscosity")));
  const Quantities tried = trial.at(unknown.most);
  if (const char* const reason = objection_to_settings(tried.particle(), inputs))
    throw std::invalid_argument(reason);
  if (const double apart = tried[distance]; inputs.has(distance) && apart < 2)
    detail::refuse("the distance in radii", apart, "below 2 the particles overlap");
  return trial;
}

double si_unit(const Unknown& unknown, const Trial& trial) {
  if (!unknown.in_si || !trial.form().known().has_all(needed_by(*unknown.in_si, {})))
    return std::nan("");
  return 1 / trial.holding(*unknown.in_si, 1).at(1)[unknown.parameter];
}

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
