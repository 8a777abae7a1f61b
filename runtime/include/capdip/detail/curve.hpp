// The root finder: where a smooth function of one variable has a given value.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace capdip::detail {

/// A stretch over which a function only falls, or only rises.
struct Branch {
  double from;
  double to;
  double from_value;
  double to_value;

  [[nodiscard]] double least() const { return (std::min)(from_value, to_value); }
  [[nodiscard]] double most() const { return (std::max)(from_value, to_value); }
};

/// The first point after `low` at which `is_before` fails, or else `high`.
template <class Test>
double bisect(double low, double high, const Test& is_before) {
  // These reach the last bit. With x87's extra precision there is always a middle.
  constexpr int most_steps = 64;
  for (int step = 0; step < most_steps; ++step) {
    const double middle = (low + high) / 2;
    if (middle <= low || middle >= high) break;
    (is_before(middle) ? low : high) = middle;
  }
  return high;
}

class Curve {
 public:
  using Function = std::function<double(double)>;

  /// For a function that only falls, or only rises.
  Curve(Function function, double first, double last) : function_(std::move(function)) {
    add_branch(first, last);
  }

  /// For one that may turn, and that is known to this relative `error`. Looking for the turning
  /// points costs some 700 values.
  Curve(Function function, double first, double last, double error)
      : function_(std::move(function)), error_(error) {
    double from = first;
    for (const double turn : turning_points(first, last))
      add_branch(std::exchange(from, turn), turn);
    add_branch(from, last);
  }

  [[nodiscard]] double operator()(double x) const { return function_(x); }
  [[nodiscard]] double first() const { return branches_.front().from; }
  [[nodiscard]] double last() const { return branches_.back().to; }

  /// In rising order. Each begins where the one before it ends.
  [[nodiscard]] const std::vector<Branch>& branches() const { return branches_; }

  /// The least value and the greatest.
  [[nodiscard]] std::pair<double, double> extremes() const {
    std::pair ends{branches_.front().least(), branches_.front().most()};
    for (const Branch& branch : branches_) {
      ends = {(std::min)(ends.first, branch.least()), (std::max)(ends.second, branch.most())};
    }
    return ends;
  }

  /// All points with this value, in rising order. A value that cannot be told from that of a
  /// turning point gives that point, once.
  [[nodiscard]] std::vector<double> solutions(double wanted) const {
    const auto is_at = [&](double turning) { return std::abs(wanted / turning - 1) <= error_; };
    std::vector<double> found;
    for (const Branch& branch : branches_) {
      if (&branch != &branches_.front() && is_at(branch.from_value)) {
        if (found.empty() || found.back() != branch.from) found.push_back(branch.from);
      } else if (&branch != &branches_.back() && is_at(branch.to_value)) {
        found.push_back(branch.to);
      } else if (wanted >= branch.least() && wanted <= branch.most()) {
        found.push_back(solution_on(branch, wanted));
      }
    }
    return found;
  }

  /// Walks from `start` in `direction`, 1 or -1, over any turning points, until the value leaves
  /// the band from `least` to `most`. Gives nothing if the curve ends first.
  [[nodiscard]] std::optional<double> exit_from_band(double start, int direction, double least,
                                                     double most) const {
    for (std::size_t i = 0; i < branches_.size(); ++i) {
      const Branch& branch = branches_[direction > 0 ? i : branches_.size() - 1 - i];
      const double end = direction > 0 ? branch.to : branch.from;
      const double value = direction > 0 ? branch.to_value : branch.from_value;
      if (direction * (end - start) > 0 && (value < least || value > most)) {
        return solution_on(branch, std::clamp(value, least, most));
      }
    }
    return std::nullopt;
  }

 private:
  void add_branch(double from, double to) {
    branches_.push_back({from, to, function_(from), function_(to)});
  }

  /// An end of the branch, if the value is out of its reach.
  [[nodiscard]] double solution_on(const Branch& branch, double wanted) const {
    const double sign = branch.from_value > branch.to_value ? 1 : -1;
    if (sign * wanted >= sign * branch.from_value) return branch.from;
    if (sign * wanted <= sign * branch.to_value) return branch.to;
    return bisect(branch.from, branch.to,
                  [&](double x) { return sign * function_(x) > sign * wanted; });
  }

  [[nodiscard]] std::vector<double> turning_points(double first, double last) const {
    // For contact angles these are half a degree apart, and two turns within one step enclose less
    // than the error of the drag.
    constexpr int steps = 320;
    const double step = (last - first) / steps;
    const double nudge = step / 500;
    const auto rises = [&](double x) {
      return function_((std::min)(x + nudge, last)) > function_((std::max)(x - nudge, first));
    };
    std::vector<double> turns;
    bool was_rising = rises(first);
    for (int i = 1; i <= steps; ++i) {
      const double x = first + i * step;
      if (rises(x) == was_rising) continue;
      const double turn = bisect(x - step, x, [&](double at) { return rises(at) == was_rising; });
      if (turn < last) turns.push_back(turn);
      was_rising = !was_rising;
    }
    return turns;
  }

  Function function_;
  double error_ = 0;
  std::vector<Branch> branches_;
};

}  // namespace capdip::detail
