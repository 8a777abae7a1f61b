#include "runtime/infer/search.hpp"

#include <algorithm>
#include <cmath>

namespace capdip::cases {
namespace {

/// The errors also cover a drag that is printed with seven digits.
constexpr detail::Accuracy of_solver{.error = 1e-6, .tolerance = 1e-10};
constexpr detail::Accuracy of_tables{.error = 1e-7};

/// How far the solver's angles reach beyond those of the tables.
constexpr double margin_deg = 5;

void merge(std::vector<double>& values, const std::vector<double>& more) {
  values.insert(values.end(), more.begin(), more.end());
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace

Search::Search(const Unknown& unknown, Trial trial, const ErrorBars& bars)
    : unknown_(unknown),
      trial_(std::move(trial)),
      bars_(bars),
      range_(solvable_range()),
      turns_{range_.least, range_.most},
      accuracy_(of_solver) {
  if (unknown.is_angle) find_turns();
}

Band Search::solvable_range() const {
  constexpr int steps = 32;
  const auto holds = [this](double value) {
    return detail::is_solvable(trial_.at(value).particle());
  };
  if (holds(unknown_.least) && holds(unknown_.most)) return {unknown_.least, unknown_.most};
  const Scale& scale = unknown_.scale;
  const auto at_step = [&](double step) {
    return scale.value(
        std::lerp(scale.variable(unknown_.least), scale.variable(unknown_.most), step / steps));
  };
  for (int step = 1; step <= steps; ++step) {
    const double start = at_step(step);
    if (holds(start))
      return {furthest(start, unknown_.least, holds), furthest(start, unknown_.most, holds)};
  }
  // The model says why.
  static_cast<void>(Solved{trial_.at(at_step(steps / 2.0)).particle()});
  throw std::domain_error("the model takes no value of " +
                          std::string{about(unknown_.parameter).noun});
}

/// Were the drag to change twice as fast beyond an end of the tables as it does before it.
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

void Search::find_turns() {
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
    accuracy_ = of_solver;
  };
  add_margin(range_.least, whole.least);
  add_margin(range_.most, whole.most);
  range_ = {turns_.front(), turns_.back()};
}

template <class Function>
std::vector<double> Search::zeros(const Function& function, std::vector<double> turns,
                                  double error) const {
  const auto value = [this](double variable) {
    return std::clamp(unknown_.scale.value(variable), range_.least, range_.most);
  };
  std::ranges::transform(turns, turns.begin(), unknown_.scale.variable);
  std::vector<double> found = detail::zeros_of([&](double x) { return function(value(x)); }, turns,
                                               {error, accuracy_.tolerance});
  std::ranges::transform(found, found.begin(), value);
  return found;
}

std::vector<double> Search::solutions() const {
  const auto excess = [this](double value) { return std::log(trial_.misfit(trial_.at(value))); };
  return zeros(excess, turns_, accuracy_.error);
}

std::vector<Band> Search::fitting_ranges(const std::vector<double>& solutions) const {
  // Then the edges of the band turn at other angles than its middle does.
  const bool needs_own_turns = unknown_.is_angle && bars_.move_particle(trial_, range_.most);
  constexpr int own_steps = 64;
  std::vector<double> ends{range_.least, range_.most};
  for (const auto edge : {&Band::least, &Band::most}) {
    const auto excess = [&](double value) { return bars_.misfits(trial_, value).*edge - 1; };
    std::vector<double> turns = turns_;
    merge(turns, solutions);
    if (needs_own_turns)
      merge(turns, detail::turning_points(excess, range_.least, range_.most, own_steps));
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
