#include "runtime/infer/search.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/infer/extrema.hpp"

namespace capdip::cases {
namespace {

/// This error also covers a drag that is printed with seven digits.
constexpr detail::Accuracy of_tables{.error = 1e-7};

detail::Accuracy of_solver(const Measurement& measurement) {
  return {.error = measurement.error, .tolerance = 1e-10};
}

/// The solver takes this many degrees more than the tables, at either end.
constexpr double margin_deg = 5;

void merge(std::vector<double>& values, const std::vector<double>& more) {
  values.insert(values.end(), more.begin(), more.end());
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Samples a function of a viscosity at each power of two, and adds the turns between the samples.
/// The flow's only poles lie at negative viscosities, so no turn is narrower than that step.
template <class Function>
std::vector<double> scan_viscosities(const Function& function, const Band& range, double noise) {
  constexpr double first_sample = 1.0 / 64;
  std::vector<double> values{range.least, range.most};
  for (double value = first_sample; value < range.most; value *= 2) {
    if (value > range.least) values.insert(values.end() - 1, value);
  }
  std::vector<Sample> samples;
  for (const double value : values)
    samples.push_back({std::log(value + first_sample), function(value)});
  const auto of_logarithm = [&](double x) { return function(std::exp(x) - first_sample); };
  for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
    const double before = samples[i].value - samples[i - 1].value;
    const double after = samples[i + 1].value - samples[i].value;
    if (before * after > 0) continue;
    const Sample turn =
        turn_between(of_logarithm, samples[i - 1], samples[i], samples[i + 1], noise / 10);
    if (turn.x != samples[i].x) merge(values, {std::exp(turn.x) - first_sample});
  }
  return values;
}

}  // namespace

Band solvable_range(const Unknown& unknown, const Trial& trial) {
  const auto holds = [&](double value) { return trial.is_solvable(value); };
  if (holds(unknown.least) && holds(unknown.most)) return {unknown.least, unknown.most};
  // The values that the model takes form one interval, which a floor can make very narrow.
  // Under gravity each try takes an equilibrium.
  const int most_steps = trial.at(unknown.most).known().has(floating) ? 256 : 4096;
  const Scale& scale = unknown.scale;
  const auto at_share = [&](double share) {
    return scale.value(
        std::lerp(scale.variable(unknown.least), scale.variable(unknown.most), share));
  };
  const auto around = [&](double start) {
    return Band{furthest(start, unknown.least, holds), furthest(start, unknown.most, holds)};
  };
  // No angle clears the floor better than the largest.
  const double likeliest =
      unknown.is_angle
          ? std::min(detail::solved_angles(trial.at(90).particle()).to_deg, unknown.most)
          : at_share(0.5);
  if (holds(likeliest)) return around(likeliest);
  for (int steps = 4; steps <= most_steps; steps *= 2) {
    for (int step = 1; step < steps; step += 2) {
      const double start = at_share(static_cast<double>(step) / steps);
      if (holds(start)) return around(start);
    }
  }
  // The model's own refusal says why.
  static_cast<void>(Solved{trial.at(likeliest).particle()});
  throw std::domain_error("the model takes no value of " +
                          std::string{about(unknown.parameter).noun});
}

Search::Search(const Unknown& unknown, Trial trial, const ErrorBars& bars)
    : unknown_(unknown),
      trial_(std::move(trial)),
      bars_(bars),
      range_(solvable_range(unknown, trial_)),
      accuracy_(of_solver(trial_.measurement())) {
  const Band solvable = range_;
  if (unknown.is_angle) {
    find_turning_angles();
  } else {
    turns_ = turns_of([this](double value) { return trial_.misfit(trial_.at(value)); });
  }
  widen_range(solvable);
}

template <class Function>
std::vector<double> Search::turns_of(const Function& function) const {
  constexpr int steps_in_angle = 64;
  if (unknown_.is_angle)
    return detail::turning_points(function, range_.least, range_.most, steps_in_angle);
  if (trial_.measurement().is_least_dissipation) return {range_.least, range_.most};
  return scan_viscosities(function, range_, accuracy_.error);
}

void Search::widen_range(const Band& solvable) {
  const auto holds = [this](double value) { return bars_.can_solve(trial_, value); };
  const auto widened = [&](double Band::*side, double limit) {
    const double end = range_.*side;
    return end != limit && end == solvable.*side ? furthest(end, limit, holds) : end;
  };
  range_within_bars_ = {widened(&Band::least, unknown_.least), widened(&Band::most, unknown_.most)};
}

/// The test is whether a drag would fit that changed twice as fast beyond an end of the tables as
/// it does before that end.
bool Search::may_fit_beyond(double end, double before) const {
  // An error bar that exceeds its value is a mistake, and not worth the solver's time.
  const auto misfits = [this](double angle) {
    const double usual = trial_.misfit(trial_.at(angle));
    return bars_.complaint().empty() ? bars_.misfits(trial_, angle) : Band{usual, usual};
  };
  const Band last = misfits(end);
  const Band earlier = misfits(before);
  const auto beyond = [](double here, double there) { return 3 / here - 2 / there; };
  return (last.least <= 1 || beyond(last.least, earlier.least) >= 1) &&
         (last.most >= 1 || beyond(last.most, earlier.most) <= 1);
}

void Search::find_turning_angles() {
  const Particle<double> particle = trial_.at(range_.most).particle();
  const bool is_tabulated = trial_.is_tabulated(particle);
  const Band whole = range_;
  if (is_tabulated) {
    const auto [first, last] = AllAngles<double>::angles(particle);
    range_ = {first, last};
    accuracy_ = of_tables;
  }
  const auto model = [this](double angle) { return modelled(angle); };
  std::vector<double>& known = trial_.evaluator().turning_angles(detail::problem_of(particle),
                                                                 trial_.measurement().coefficient);
  if (known.empty()) {
    // With one clean fluid the drag falls steadily as the particle rises out of it.
    known = is_tabulated && detail::is_one_clean_fluid(particle)
                ? std::vector{range_.least, range_.most}
                : detail::turning_points(model, range_.least, range_.most);
  }
  turns_ = known;
  const auto add_margin = [&](double end, double limit) {
    if (end == limit || !may_fit_beyond(end, end + std::copysign(margin_deg, end - limit))) return;
    merge(turns_, detail::turning_points(model, std::min(end, limit), std::max(end, limit), 1));
    accuracy_ = of_solver(trial_.measurement());
  };
  add_margin(range_.least, whole.least);
  add_margin(range_.most, whole.most);
  range_ = {turns_.front(), turns_.back()};
}

template <class Function>
std::vector<double> Search::zeros(const Function& function, const std::vector<double>& turns,
                                  double error) const {
  std::vector<double> variables(turns.size());
  std::ranges::transform(turns, variables.begin(), unknown_.scale.variable);
  // The model is already solved at the turns, so rounding must not move them.
  const auto value = [&](double variable) {
    const auto turn = std::ranges::find(variables, variable);
    if (turn != variables.end()) return turns[static_cast<std::size_t>(turn - variables.begin())];
    return std::clamp(unknown_.scale.value(variable), turns.front(), turns.back());
  };
  std::vector<double> found = detail::zeros_of([&](double x) { return function(value(x)); },
                                               variables, {error, accuracy_.tolerance});
  std::ranges::transform(found, found.begin(), value);
  return found;
}

std::vector<double> Search::solutions() const {
  const auto excess = [this](double value) { return std::log(trial_.misfit(trial_.at(value))); };
  std::vector<double> found = zeros(excess, turns_, accuracy_.error);
  // Where the model is flat to its own error, a run of zeros counts as its first.
  for (std::size_t i = found.size(); i-- > 1;) {
    if (std::abs(excess((found[i - 1] + found[i]) / 2)) <= accuracy_.error)
      found.erase(found.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return found;
}

std::vector<Band> Search::fitting_ranges(const std::vector<double>& solutions) const {
  // If a bar moves the model, the edges of the band turn at other values than its middle does.
  const bool needs_own_turns = bars_.move_model(trial_, range_.most);
  std::vector<double> ends{range_within_bars_.least, range_within_bars_.most};
  std::vector<double> shared_turns = ends;
  merge(shared_turns, turns_);
  merge(shared_turns, solutions);
  std::vector<Band> at_shared_turns;
  at_shared_turns.reserve(shared_turns.size());
  for (const double value : shared_turns) at_shared_turns.push_back(bars_.misfits(trial_, value));
  const auto misfits = [&](double value) {
    const auto turn = std::ranges::find(shared_turns, value);
    if (turn == shared_turns.end()) return bars_.misfits(trial_, value);
    return at_shared_turns[static_cast<std::size_t>(turn - shared_turns.begin())];
  };
  for (const auto edge : {&Band::least, &Band::most}) {
    // The logarithm is nearly linear in the root finder's variable. Wide bars take an edge past 0.
    constexpr double least_misfit = 1e-12;
    const auto excess = [&](double value) {
      return std::log(std::max(misfits(value).*edge, least_misfit));
    };
    std::vector<double> turns = shared_turns;
    if (needs_own_turns) merge(turns, turns_of(excess));
    merge(ends, zeros(excess, turns, 0));
  }
  std::vector<Band> ranges;
  for (std::size_t i = 1; i < ends.size(); ++i) {
    if (!bars_.misfits(trial_, (ends[i - 1] + ends[i]) / 2).holds(1)) continue;
    if (ranges.empty() || ranges.back().most != ends[i - 1]) ranges.push_back({ends[i - 1], 0});
    ranges.back().most = ends[i];
  }
  return ranges;
}

}  // namespace capdip::cases
