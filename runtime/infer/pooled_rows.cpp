#include "runtime/infer/pooled_rows.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "runtime/infer/search.hpp"
#include "solver/watch.hpp"

namespace capdip::cases {

void PooledRows::add(const Trial& trial, std::vector<Change> numbers, std::vector<ErrorBar> bars,
                     long line) {
  const auto alike = std::ranges::find(trials_, trial.form(), &Trial::form);
  const auto place = static_cast<std::size_t>(alike - trials_.begin());
  if (alike == trials_.end()) trials_.push_back(trial);
  rows_with_bars_ += bars.empty() ? 0 : 1;
  rows_.push_back({place, line, std::move(numbers), std::move(bars)});
}

void PooledRows::hold(Parameter stand_in, double unit) {
  for (Trial& trial : trials_) trial = trial.holding(stand_in, unit);
}

std::optional<long> PooledRows::line_without_bars() const {
  const auto found = std::ranges::find_if(rows_, [](const Row& row) { return row.bars.empty(); });
  return found == rows_.end() ? std::nullopt : std::optional{found->line};
}

Trial PooledRows::trial_of(const Row& row, std::optional<Change> shift) const {
  Trial trial = trials_[row.trial];
  for (const Change& number : row.numbers) trial.change(number);
  if (shift) trial.change(*shift);
  return trial;
}

Band PooledRows::solvable_range(Unknown unknown, std::optional<Change> shift) const {
  for (const Row& row : rows_) {
    const Band own = cases::solvable_range(unknown, trial_of(row, shift));
    std::tie(unknown.least, unknown.most) = std::pair{own.least, own.most};
  }
  return {unknown.least, unknown.most};
}

Band PooledRows::ends_of(const ErrorBar& common, double value) const {
  Band ends = common.whole();
  for (const Row& row : rows_) {
    const Band own = common.ends(trial_of(row, {}), value);
    ends = {std::max(ends.least, own.least), std::min(ends.most, own.most)};
  }
  return ends;
}

/// An error in another input counts by how far it moves the model's value of the measurement.
double PooledRows::variance_of(const Row& row, const Trial& trial, double value) {
  double variance = 0;
  for (const ErrorBar& bar : row.bars) {
    double effect = bar.error;
    if (bar.parameter != trial.measured()) {
      const auto [low, high] = bar.ends(trial, value);
      const double rise = trial.predicted(trial.at(value, Change{bar.parameter, high})) -
                          trial.predicted(trial.at(value, Change{bar.parameter, low}));
      effect *= high > low ? rise / (high - low) : 0;
    }
    variance += effect * effect;
  }
  return variance;
}

PooledRows::Misses PooledRows::misses(double value, std::optional<Change> shift) const {
  Misses all;
  for (const Row& row : rows_) {
    const Trial trial = trial_of(row, shift);
    const double measured = trial.number(trial.measured());
    const double predicted = trial.predicted(trial.at(value));
    const double logarithm = std::log(measured / predicted);
    const double miss = has_own_bars()
                            ? (measured - predicted) / std::sqrt(variance_of(row, trial, value))
                            : logarithm;
    all.squares += miss * miss;
    all.bias += logarithm / static_cast<double>(size());
    if (std::abs(miss) > std::abs(all.worst))
      std::tie(all.worst, all.worst_line) = std::pair{miss, row.line};
  }
  // A long fit may be interrupted here.
  solver::Watch::report(solver::Step::block_done);
  return all;
}

}  // namespace capdip::cases
