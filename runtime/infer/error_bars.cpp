#include "runtime/infer/error_bars.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/infer/extrema.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using detail::show;

/// A bare uncertainty has the unit in which the measurement is written.
double uncertainty_of(Parameter measured, const Inputs& inputs, Warnings& warnings) {
  const Names& names = warnings.names();
  const Value& value = inputs[measured];
  const Value& spread = inputs[uncertainty];
  if (value.error > 0) {
    throw std::invalid_argument(names[uncertainty] + " conflicts with the error bar of " +
                                names[measured] + ": give one of them");
  }
  if (spread.dimension == Dimension::percent) return spread.number / 100 * value.number;
  if (spread.dimension != Dimension::spread && spread.dimension != value.dimension) {
    throw std::invalid_argument(
        "the uncertainty has a unit, but " + std::string{about(measured).noun} +
        (value.dimension == Dimension::none ? " has none" : " has another kind"));
  }
  if (!spread.is_bare || value.unit_size == 1) return spread.number;
  const double in_its_unit = spread.number * value.unit_size;
  if (!is_vanishing(in_its_unit, value.number) || spread.number >= value.number) return in_its_unit;
  warnings.note(
      Concern::implausible,
      [&] {
        return names[uncertainty] +
               " is read in SI units, since in the measurement's unit it would be "
               "implausibly small; give it a unit";
      },
      uncertainty);
  return spread.number;
}

std::string complaint_about(Parameter parameter, double error, const Inputs& inputs,
                            bool is_measured) {
  const Value& value = inputs[parameter];
  const std::string_view symbol = about(value.dimension).unit;
  const std::string unit =
      symbol.empty() ? "" : " " + support::replace_all(std::string{symbol}, "2", "²");
  std::string text = "the uncertainty of " + show(error, 6) + unit + " exceeds " +
                     std::string{is_measured ? "the measurement" : about(parameter).noun} + " of " +
                     show(value.number, 6) + unit;
  if (const Value& spread = inputs[uncertainty];
      is_measured && inputs.has(uncertainty) && spread.is_bare) {
    text += "; for a share of it, write " + show(spread.number * (spread.number < 1 ? 100 : 1), 6) +
            "%";
  }
  return text;
}

std::string spoken(Parameter parameter) {
  return support::replace_all(std::string{about(parameter).name}, "_", " ");
}

}  // namespace

ErrorBars::ErrorBars(const Inputs& inputs, Parameter measured, Warnings& warnings) {
  for (const Parameter parameter : inputs.given() - ParameterSet{uncertainty}) {
    const double number = inputs[parameter].number;
    const double error = parameter == measured && inputs.has(uncertainty)
                             ? uncertainty_of(measured, inputs, warnings)
                             : inputs[parameter].error;
    if (error == 0) continue;
    const ParameterSet stand_ins =
        (with_alternative(parameter) & inputs.given()) - ParameterSet{parameter};
    if (principal(parameter) == parameter && !stand_ins.empty()) {
      const Names& names = warnings.names();
      throw std::invalid_argument(names[parameter] +
                                  " has an error bar, but its value follows from " +
                                  names.list(stand_ins) + "; give one of them");
    }
    if (about(parameter).range == Domain::positive && error >= number)
      complaint_ = complaint_about(parameter, error, inputs, parameter == measured);
    parameters_.add(parameter);
    bars_.push_back({parameter, number, error, parameter == measured});
  }
  // The angle comes last, since the other bars decide how well its effect must be known.
  std::stable_partition(bars_.begin(), bars_.end(),
                        [](const ErrorBar& bar) { return bar.parameter != contact_angle; });
}

Band ErrorBar::whole() const {
  if (about(parameter).range == Domain::finite && parameter != distance)
    return {number - error, number + error};
  // A positive quantity comes so near to zero that it sets no bound.
  const double least = about(parameter).range == Domain::positive ? 1e-12 * number : 0;
  return {std::max(number - error, least), number + error};
}

Band ErrorBar::ends(const Trial& trial, double value) const {
  if (is_of_measurement) return whole();
  const auto holds = [&](double moved) {
    return trial.is_solvable(value, Change{parameter, moved});
  };
  const double start = trial.number(parameter);
  return {furthest(start, whole().least, holds), furthest(start, whole().most, holds)};
}

/// The drag may turn within the bar of an angle, so its ends alone do not tell.
Band ErrorBar::effect(const Trial& trial, double value, double usual,
                      double negligible_variance) const {
  constexpr double widest_span_deg = 20;
  const auto change = [&](double moved) {
    if (moved == trial.number(parameter)) return 0.0;
    return trial.misfit(trial.at(value, Change{parameter, moved})) - usual;
  };
  const Band bar = ends(trial, value);
  if (about(parameter).dimension != Dimension::angle) {
    const auto [least, most] = std::minmax({change(bar.least), change(bar.most), 0.0});
    return {least, most};
  }
  const int steps =
      2 * std::max(static_cast<int>(std::ceil((bar.most - bar.least) / widest_span_deg)), 1);
  const auto sample = [&](int step) {
    const double moved = std::lerp(bar.least, bar.most, static_cast<double>(step) / steps);
    return Sample{moved, change(moved)};
  };
  std::vector<Sample> samples;
  for (int step = 0; step <= steps; ++step) samples.push_back(sample(step));
  constexpr double rounding = 1e-11;
  for (std::size_t i = 1; std::cmp_less(i, steps); ++i) {
    const double size = std::abs(samples[i].value);
    const double negligible = std::sqrt(size * size + negligible_variance) - size + rounding;
    samples.push_back(turn_between(change, samples[i - 1], samples[i], samples[i + 1], negligible));
  }
  const auto [least, most] = std::ranges::minmax(samples, {}, &Sample::value);
  return {std::min(least.value, 0.0), std::max(most.value, 0.0)};
}

std::optional<Change> ErrorBars::solvable_end(const Trial& trial, double value) const {
  for (const ErrorBar& bar : bars_) {
    for (const double end : {bar.whole().least, bar.whole().most}) {
      if (const Change change{bar.parameter, end}; trial.is_solvable(value, change)) return change;
    }
  }
  return std::nullopt;
}

Trial ErrorBars::made_solvable(const Trial& trial, double value) const {
  const std::optional<Change> end =
      trial.is_solvable(value) ? std::nullopt : solvable_end(trial, value);
  if (!end) return trial;
  const auto holds = [&](double moved) {
    return trial.is_solvable(value, Change{end->parameter, moved});
  };
  Trial moved = trial;
  moved.change({end->parameter, furthest(end->number, trial.number(end->parameter), holds)});
  return moved;
}

Band ErrorBars::misfits(const Trial& trial, double value) const {
  const Quantities tried = trial.at(value);
  if (!detail::is_solvable(tried.particle()) && solvable_end(trial, value))
    return misfits(made_solvable(trial, value), value);
  // An error of this share in the variance does not show in an interval's first six digits.
  constexpr double negligible_share = 1e-6;
  const double usual = trial.misfit(tried);
  Band variance{0, 0};
  for (const ErrorBar& bar : bars_) {
    const double of_others = std::min(variance.least, variance.most);
    const auto [down, up] = bar.effect(trial, value, usual, negligible_share * of_others);
    variance = {variance.least + down * down, variance.most + up * up};
  }
  return {usual - std::sqrt(variance.least), usual + std::sqrt(variance.most)};
}

bool ErrorBars::move_model(const Trial& trial, double value) const {
  const Quantities usual = trial.at(value);
  return std::ranges::any_of(bars_, [&](const ErrorBar& bar) {
    if (bar.is_of_measurement) return false;
    const Quantities moved = trial.at(value, Change{bar.parameter, bar.number + bar.error});
    return moved.particle() != usual.particle() || moved[distance] != usual[distance];
  });
}

void ErrorBar::note_cuts(const Band& cut, Warnings& warnings) const {
  const auto note = [&](double end, unsigned side) {
    const auto describe = [&] {
      return "the error bar of the " + spoken(parameter) +
             " passes the end of its range, and is cut at " + show(end, 6);
    };
    warnings.note(Concern::cut_error_bar, describe, 2 * parameter + side);
  };
  // A bar that exceeds a positive value has its own complaint.
  const bool is_positive = about(parameter).range == Domain::positive;
  if (cut.least != number - error && !(is_positive && error >= number)) note(cut.least, 0);
  if (cut.most != number + error) note(cut.most, 1);
}

void ErrorBars::note_cuts(const Trial& given, double value, Warnings& warnings) const {
  const Trial trial = made_solvable(given, value);
  for (const ErrorBar& bar : bars_) bar.note_cuts(bar.ends(trial, value), warnings);
}

void ErrorBars::note_limiting_input(const Trial& given, double value, Warnings& warnings) const {
  const Trial trial = made_solvable(given, value);
  const double usual = trial.misfit(trial.at(value));
  std::pair<double, Parameter> largest{};
  double total = 0;
  for (const ErrorBar& bar : bars_) {
    // The share is printed in whole percent.
    const auto [down, up] = bar.effect(trial, value, usual, 1e-3 * total);
    largest = std::max(largest, {down * down + up * up, bar.parameter});
    total += down * down + up * up;
  }
  if (total == 0) return;
  const auto describe = [&] {
    return "the error bar of the " + spoken(largest.second) + " limits the answer, with " +
           show(std::round(100 * largest.first / total)) + " % of the variance";
  };
  warnings.note(Concern::limiting_input, describe, largest.second);
}

}  // namespace capdip::cases
