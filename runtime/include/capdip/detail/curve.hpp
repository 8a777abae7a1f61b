// The root finder: where a smooth function of one variable has a given value.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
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

struct Sample {
  double x;
  double value;
};

/// The zero between two samples of opposite sign, to the last bit or until a value is negligible.
/// By Chandrupatla's method: inverse quadratic interpolation where that is safe, and else
/// bisection.
template <class Function>
double zero_between(const Function& function, Sample a, Sample b, double negligible) {
  constexpr int most_steps = 100;
  double share = a.value / (a.value - b.value);
  for (int step = 0; step < most_steps; ++step) {
    const double resolution = std::numeric_limits<double>::epsilon() * std::abs(a.x);
    const double margin = resolution / std::abs(b.x - a.x);
    if (!(margin < 0.5)) break;
    const double x = a.x + std::clamp(share, margin, 1 - margin) * (b.x - a.x);
    // a is the newest sample, b is across the zero from it, and c has just been dropped.
    Sample c = std::exchange(a, Sample{x, function(x)});
    if (std::abs(a.value) <= negligible) break;
    if ((a.value > 0) != (c.value > 0)) std::swap(b, c);
    const double along = (a.x - b.x) / (c.x - b.x);
    const double up = (a.value - b.value) / (c.value - b.value);
    const bool is_safe = up * up < along && (1 - up) * (1 - up) < 1 - along;
    share = !is_safe ? 0.5
                     : a.value / (c.value - b.value) *
                           ((c.x - a.x) / (b.x - a.x) * b.value / (c.value - a.value) -
                            c.value / (b.value - a.value));
  }
  return std::abs(a.value) < std::abs(b.value) ? a.x : b.x;
}

/// Both are relative to the value of a function.
struct Accuracy {
  double error = 0;
  /// A solution is good enough once it is this near, for a function whose values are costly.
  double tolerance = 0;
};

class Curve {
 public:
  using Function = std::function<double(double)>;

  /// Looking for turning points costs some 700 values.
  enum class Shape { monotonic, may_turn };

  Curve(Function function, double first, double last, Shape shape, Accuracy accuracy = {})
      : function_(std::move(function)), accuracy_(accuracy) {
    double from = first;
    if (shape == Shape::may_turn) {
      for (const double turn : turning_points(first, last))
        add_branch(std::exchange(from, turn), turn);
    }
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

  /// All points with this value, in rising order. A value that cannot be told from that of an end
  /// or a turning point gives that point, once.
  [[nodiscard]] std::vector<double> solutions(double wanted) const {
    const auto is_at = [&](double end) { return std::abs(wanted / end - 1) <= accuracy_.error; };
    std::vector<double> found;
    for (const Branch& branch : branches_) {
      if (is_at(branch.from_value)) {
        if (found.empty() || found.back() != branch.from) found.push_back(branch.from);
      } else if (is_at(branch.to_value)) {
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
      if (direction * (end - start) <= 0 || (least <= value && value <= most)) continue;
      const double from = std::clamp(start, branch.from, branch.to);
      return solution_on({from, end, function_(from), value}, std::clamp(value, least, most));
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
    return zero_between([&](double x) { return function_(x) - wanted; },
                        {branch.from, branch.from_value - wanted},
                        {branch.to, branch.to_value - wanted}, accuracy_.tolerance * wanted);
  }

  [[nodiscard]] std::vector<double> turning_points(double first, double last) const {
    // For contact angles these are half a degree apart, and two turns within one step enclose less
    // than the error of the drag.
    constexpr int steps = 320;
    const double step = (last - first) / steps;
    const double nudge = step / 500;
    const auto rise = [&](double x) {
      return function_((std::min)(x + nudge, last)) - function_((std::max)(x - nudge, first));
    };
    std::vector<double> turns;
    Sample before{first, rise(first)};
    for (int i = 1; i <= steps; ++i) {
      const Sample after{first + i * step, rise(first + i * step)};
      if ((before.value > 0) != (after.value > 0)) {
        const double turn = zero_between(rise, before, after, 0);
        if (first < turn && turn < last) turns.push_back(turn);
      }
      before = after;
    }
    return turns;
  }

  Function function_;
  Accuracy accuracy_;
  std::vector<Branch> branches_;
};

}  // namespace capdip::detail
