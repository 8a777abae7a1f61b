#include "runtime/evaluate/error_bars.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

using detail::show;

constexpr double unbounded = std::numeric_limits<double>::infinity();

Parameter measurement_of(const Inputs& inputs) {
  return inputs.has(diffusion) ? diffusion : drag_coefficient;
}

double error_of(Parameter parameter, const Inputs& inputs, const Names& names) {
  const Value& value = inputs[parameter];
  if (parameter != measurement_of(inputs) || !inputs.has(uncertainty)) return value.error;
  if (value.error > 0) {
    throw std::invalid_argument(names[uncertainty] + " conflicts with the error bar of " +
                                names[parameter] + ": give one of them");
  }
  const Value& spread = inputs[uncertainty];
  if (spread.dimension == Dimension::diffusion && parameter != diffusion) {
    throw std::invalid_argument("the uncertainty has a unit, but the drag coefficient has none");
  }
  return spread.dimension == Dimension::percent ? spread.number / 100 * value.number
                                                : spread.number;
}

std::string complaint_about(Parameter parameter, double error, const Inputs& inputs) {
  const Value& value = inputs[parameter];
  const std::string_view symbol = about(value.dimension).unit;
  const std::string unit =
      symbol.empty() ? "" : " " + support::replace_all(std::string{symbol}, "2", "²");
  const bool is_measurement = parameter == measurement_of(inputs);
  std::string text = "the uncertainty of " + show(error, 6) + unit + " exceeds " +
                     std::string{is_measurement ? "the measurement" : about(parameter).noun} +
                     " of " + show(value.number, 6) + unit;
  if (const Value& spread = inputs[uncertainty];
      is_measurement && inputs.has(uncertainty) && spread.is_bare) {
    text += "; for a share of it, write " + show(spread.number * (spread.number < 1 ? 100 : 1), 6) +
            "%";
  }
  return text;
}

/// Nothing, if the value is refused.
template <class Compute>
auto if_possible(const Compute& compute) -> std::optional<decltype(compute())> {
  try {
    return compute();
  } catch (const std::logic_error&) {
    return std::nullopt;
  }
}

}  // namespace

ErrorBars::ErrorBars(const Inputs& inputs, const Case& given, const Names& names) : given_(given) {
  if (!given.known().has(uncertainty)) return;
  for (const Parameter parameter : inputs.given() - ParameterSet{uncertainty}) {
    const double error = error_of(parameter, inputs, names);
    if (error == 0) continue;
    const auto moved_by = [&](double change) {
      return if_possible([&] {
        Value value = inputs[parameter];
        value.number += change;
        Inputs moved = inputs;
        moved.set(parameter, value);
        // What follows from the value moves with it, even if it is given too.
        for (const Parameter derived : given.form().derived()) moved.unset(derived);
        return Case{given.form(), moved, names};
      });
    };
    const bool exceeds_value =
        about(parameter).range == Domain::positive && error >= inputs[parameter].number;
    if (exceeds_value) complaint_ = complaint_about(parameter, error, inputs);
    parameters_.add(parameter);
    bars_.push_back({parameter, moved_by(-error), moved_by(error), exceeds_value});
  }
}

ErrorBars::Effect ErrorBars::effect(const std::function<double(const Case&)>& model_drag) const {
  const auto misfit = [&](const Case& one) { return one[drag_coefficient] / model_drag(one); };
  const double usual = misfit(given_);
  const auto change_at = [&](const std::optional<Case>& end) {
    return end ? if_possible([&] { return misfit(*end) / usual - 1; }) : std::nullopt;
  };
  double fall = 0;
  double rise = 0;
  double largest = -1;
  double total = 0;
  Effect effect{};
  for (const Bar& bar : bars_) {
    const std::optional<double> below = change_at(bar.below);
    const std::optional<double> above = change_at(bar.above);
    if (!below && !above) {
      throw std::invalid_argument("both ends of the error bar of " +
                                  std::string{about(bar.parameter).noun} + " are out of range");
    }
    // An end beyond the model's range mirrors the other. One at zero or below sets no bound.
    const double up = above.value_or(-below.value_or(0));
    const double down = below.value_or(bar.exceeds_value ? std::copysign(unbounded, -up) : -up);
    fall = std::hypot(fall, std::min({up, down, 0.0}));
    rise = std::hypot(rise, std::max({up, down, 0.0}));
    const double variance = (up * up + down * down) / 2;
    total += variance;
    if (variance > largest) effect.largest = bar.parameter;
    largest = std::max(largest, variance);
  }
  const double drag = given_[drag_coefficient];
  effect.band = {drag * (1 - fall), drag * (1 + rise)};
  effect.share = largest == total ? 1 : largest / total;
  return effect;
}

}  // namespace capdip::cases
