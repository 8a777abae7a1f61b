#include "runtime/infer/pool.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/infer/intervals.hpp"
#include "runtime/infer/search.hpp"
#include "runtime/infer/statistics.hpp"
#include "solver/roots.hpp"

namespace capdip::cases {
namespace {

using detail::Sample;
using detail::show;

/// A fit is a range of values that fit, with the best of them.
struct Fit {
  double best;
  Band range;
  double squares;
};

/// Samples the sum of squares over the whole range, and adds each minimum between the samples.
template <class Squares>
std::vector<Sample> scan(const Squares& squares, double first, double last, int steps) {
  std::vector<Sample> samples;
  for (int step = 0; step <= steps; ++step) {
    const double x = std::lerp(first, last, static_cast<double>(step) / steps);
    samples.push_back({x, squares(x)});
  }
  std::vector<Sample> all = samples;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Sample& before = samples[i == 0 ? 0 : i - 1];
    const Sample& after = samples[std::min(i + 1, samples.size() - 1)];
    if (samples[i].value > after.value || (i > 0 && samples[i].value >= before.value)) continue;
    const double tolerance = 1e-7 * (after.x - before.x);
    const auto [x, opposite] = solver::maximum_between([&](double at) { return -squares(at); },
                                                       before.x, after.x, tolerance);
    // A search that runs into an end of the range has found that end.
    if (x - first > tolerance && last - x > tolerance) all.push_back({x, -opposite});
  }
  std::ranges::sort(all, {}, &Sample::x);
  return all;
}

/// Returns each range in which the sum of squares is near enough to its least value.
std::vector<Fit> fits_of(const PooledRows& rows, const Unknown& unknown, const Band& range,
                         std::optional<Change> shift) {
  const auto value = [&](double variable) {
    // The ends must survive the scale exactly.
    if (variable <= unknown.scale.variable(range.least)) return range.least;
    return variable >= unknown.scale.variable(range.most) ? range.most
                                                          : unknown.scale.value(variable);
  };
  const auto squares = [&](double variable) { return rows.misses(value(variable), shift).squares; };
  const std::vector<Sample> samples =
      scan(squares, unknown.scale.variable(range.least), unknown.scale.variable(range.most),
           unknown.is_angle ? 68 : 28);
  const double least = std::ranges::min(samples, {}, &Sample::value).value;
  if (!std::isfinite(least))
    throw std::invalid_argument(
        "the error bars of some row do not bear on its measurement, so they give it no weight");
  const long freedom = rows.size() - 1;
  const double rise = rows.has_own_bars() ? 1
                                          : std::pow(students_factor(freedom), 2) * least /
                                                static_cast<double>(freedom);

  // The root of the rise is nearly linear, which makes the search for an end short.
  const auto excess = [&](double found) {
    return std::sqrt(std::max(found - least, 0.0)) - std::sqrt(rise);
  };
  const auto end_between = [&](const Sample& inside, const Sample& outside) {
    return value(detail::zero_between([&](double x) { return excess(squares(x)); },
                                      {inside.x, excess(inside.value)},
                                      {outside.x, excess(outside.value)}, 1e-6 * std::sqrt(rise)));
  };
  const auto fits = [&](const Sample& sample) { return sample.value <= least + rise; };
  std::vector<Fit> found;
  for (auto start = std::ranges::find_if(samples, fits); start != samples.end();) {
    const auto end = std::find_if_not(start, samples.end(), fits);
    const Sample best = *std::ranges::min_element(start, end, {}, &Sample::value);
    found.push_back({value(best.x),
                     {start == samples.begin() ? range.least : end_between(*start, *(start - 1)),
                      end == samples.end() ? range.most : end_between(*(end - 1), *end)},
                     best.value});
    start = std::find_if(end, samples.end(), fits);
  }
  return found;
}

/// Fits the rows again with the input of a common bar moved within it, and returns those fits.
std::vector<std::vector<Fit>> fits_within(const ErrorBar& bar, const PooledRows& rows,
                                          const Unknown& unknown, double value,
                                          Warnings& warnings) {
  const Band ends = rows.ends_of(bar, value);
  bar.note_cuts(ends, warnings);
  std::vector<double> numbers{ends.least, ends.most};
  // The drag may turn within the bar of an angle.
  if (bar.parameter == contact_angle)
    numbers.insert(numbers.end(), {(ends.least + bar.number) / 2, (ends.most + bar.number) / 2});
  std::vector<std::vector<Fit>> all;
  for (const double number : numbers) {
    const Change shift{bar.parameter, number};
    all.push_back(fits_of(rows, unknown, rows.solvable_range(unknown, shift), shift));
  }
  return all;
}

/// A common bar moves the fit whatever the number of rows, and that move adds in quadrature to the
/// interval so far.
Band widened(const Band& so_far, const Fit& fit, const std::vector<std::vector<Fit>>& moved) {
  double down = 0;
  double up = 0;
  for (const std::vector<Fit>& others : moved) {
    const Fit other =
        std::ranges::min(others, {}, [&](const Fit& any) { return std::abs(any.best - fit.best); });
    // Where the best value is held at zero, only the upper end can show the move.
    const double move = fit.best == 0 ? other.range.most - fit.range.most : other.best - fit.best;
    down = std::min(down, move);
    up = std::max(up, move);
  }
  return {fit.best - std::hypot(fit.best - so_far.least, down),
          fit.best + std::hypot(so_far.most - fit.best, up)};
}

/// `least_squares` is the least χ² of any fit within the common bars.
void examine_scatter(const PooledRows& rows, const Fit& fit, double least_squares,
                     Warnings& warnings) {
  constexpr double level = 0.01;
  const long freedom = rows.size() - 1;
  const double scatter = std::sqrt(fit.squares / static_cast<double>(freedom));
  if (!rows.has_own_bars()) {
    return warnings.note(Concern::errors_from_scatter, [&] {
      return "the rows have no error bars, so their relative errors are taken to be equal; they "
             "scatter by " +
             show(100 * scatter, 2) +
             " %, and the interval follows from that, widened by Student's t of " +
             show(students_factor(freedom), 3);
    });
  }
  if (chi_square_tail(least_squares, freedom) >= level) return;
  warnings.note(Concern::excess_scatter, [&] {
    const PooledRows::Misses misses = rows.misses(fit.best, {});
    return "the rows scatter " + show(scatter, 2) +
           " times as much as their error bars allow, so the interval may be too narrow; "
           "the worst is " +
           warnings.names().place(misses.worst_line) + ", which misses by " +
           show(std::abs(misses.worst), 2) + " times its error";
  });
}

void note_missing_value(const PooledRows& rows, double end, Warnings& warnings) {
  warnings.note(Concern::range_without_value, [&] {
    const double bias = std::expm1(rows.misses(end, {}).bias);
    return "the rows fit best at an end of the range, so there is an interval and no value; there "
           "the measurements lie " +
           show(100 * std::abs(bias), 2) + (bias > 0 ? " % above" : " % below") +
           " the model on average";
  });
}

}  // namespace

void Pool::add(const Inputs& inputs, const Case& given, long line) {
  if (rows_.size() == most_rows)
    throw std::runtime_error("there are more than " + std::to_string(most_rows) +
                             " rows to pool; pool the table in parts");
  const Trial trial = checked_trial(inputs, given, warnings_.names());
  const Unknown& unknown = unknown_of(given.form().unknown().value());
  // A row for which the model takes no value is a bad row. One value mostly shows that it takes
  // some.
  if (!trial.is_solvable(unknown.scale.value(unknown.scale.variable(unknown.most) / 2)))
    static_cast<void>(solvable_range(unknown, trial));
  const ErrorBars bars{inputs, trial.measured(), warnings_};
  if (!bars.complaint().empty())
    warnings_.note(Concern::wide_uncertainty, [&] { return bars.complaint(); });

  std::vector<ErrorBar> own_bars;
  common_bars_.clear();
  for (const ErrorBar& bar : bars.all()) {
    const bool is_own = !flags_.has(bar.parameter) ||
                        (bar.parameter == trial.measured() && inputs.has(uncertainty));
    (is_own ? own_bars : common_bars_).push_back(bar);
    not_fixed_.add(bar.parameter);
  }
  std::vector<Change> numbers;
  for (const Parameter parameter : inputs.given() - flags_) {
    numbers.push_back({parameter, trial.number(parameter)});
    if (reference_ && inputs[parameter].number != reference_->inputs[parameter].number)
      not_fixed_.add(parameter);
  }
  rows_.add(trial, std::move(numbers), std::move(own_bars), line);
  const double unit = si_unit(unknown, trial);
  if (!reference_ || unit < reference_->unit) reference_.emplace(Reference{inputs, given, unit});
}

std::vector<Estimate> Pool::estimates() {
  if (!reference_) throw std::invalid_argument("there is no row to pool");
  const auto& [inputs, given, unit] = *reference_;
  if (rows_.size() == 1) {
    std::vector<Estimate> alone = infer(inputs, given, warnings_);
    for (Estimate& estimate : alone) {
      const double judged_at = std::isnan(estimate.value) ? estimate.interval.low : estimate.value;
      if (rows_.has_own_bars() && !std::isnan(judged_at))
        estimate.chi_square = rows_.misses(judged_at, {}).squares;
    }
    return alone;
  }
  if (const auto line = rows_.line_without_bars(); line && rows_.has_own_bars()) {
    throw std::invalid_argument(
        warnings_.names().place(*line) +
        " has no error bar, but other rows have; to be pooled, all need one or none");
  }
  const Unknown& unknown = unknown_of(given.form().unknown().value());
  // A film is the same for all rows in SI units, while its Boussinesq number differs.
  const bool is_in_si = !std::isnan(unit);
  if (is_in_si) rows_.hold(unknown.in_si.value(), unit);
  const bool has_one_unit = !not_fixed_.has_any(of_si_unit);
  if (unknown.parameter == slip && !has_one_unit)
    warnings_.note(Concern::pooled_in_radii, [] {
      return "the rows are taken to share a slip length in radii, and not one in metres";
    });

  const Band range = rows_.solvable_range(unknown, {});
  const std::vector<Fit> fits = fits_of(rows_, unknown, range, {});
  const Fit best = std::ranges::min(fits, {}, &Fit::squares);
  std::vector<Band> intervals;
  for (const Fit& fit : fits) intervals.push_back(fit.range);
  double least_squares = best.squares;
  for (const ErrorBar& bar : common_bars_) {
    const auto moved = fits_within(bar, rows_, unknown, best.best, warnings_);
    for (std::size_t i = 0; i < fits.size(); ++i)
      intervals[i] = widened(intervals[i], fits[i], moved);
    for (const std::vector<Fit>& others : moved)
      least_squares = std::min(least_squares, std::ranges::min(others, {}, &Fit::squares).squares);
  }
  examine_scatter(rows_, best, least_squares, warnings_);
  if (fits.size() > 1) {
    warnings_.note(Concern::several_solutions, [&] {
      return std::to_string(fits.size()) +
             " ranges fit the rows about equally well, and each has its row";
    });
  }

  const Trial trial{inputs, given};
  std::vector<Estimate> found;
  for (std::size_t i = 0; const Fit& fit : fits) {
    const bool is_at_end = fit.best == range.least || fit.best == range.most;
    if (is_at_end) note_missing_value(rows_, fit.best, warnings_);
    const double value = is_at_end ? std::nan("") : fit.best;
    const Interval interval = interval_within(intervals[i++], range);
    Estimate& estimate = found.emplace_back(Estimate{
        given, value, interval, unit * value, {unit * interval.low, unit * interval.high}});
    estimate.rows = rows_.size();
    if (rows_.has_own_bars()) estimate.chi_square = fit.squares;
    if (is_in_si) {
      examine_ends(unknown.in_si_units(), estimate.interval_in_si,
                   {unit * range.least, unit * range.most}, fits.size() == 1, warnings_);
    } else {
      examine_ends(unknown, interval, range, fits.size() == 1, warnings_);
    }
    if (is_in_si && !has_one_unit)
      std::tie(estimate.value, estimate.interval) = std::pair{std::nan(""), Interval{}};
    warnings_.examine_depth(trial.at(fit.best));
    if (unknown.parameter == radius) warnings_.examine_weight(trial.at(fit.best));
    if (unknown.examine != nullptr && !not_fixed_.has(contact_angle))
      unknown.examine(Search{unknown, trial, {}}, fit.best, warnings_);
  }
  return found;
}

}  // namespace capdip::cases
