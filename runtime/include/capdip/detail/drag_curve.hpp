// The drag of AllAngles as a function of the contact angle, and its inverse. Angles are in degrees.
#pragma once

#include <capdip/detail/cap_solution.hpp>
#include <capdip/detail/checks.hpp>
#include <capdip/detail/short_list.hpp>
#include <cmath>

namespace capdip::detail {

/// A stretch over which the drag only falls, or only rises.
struct DragBranch {
  double from_deg;
  double to_deg;
  double from_drag;
  double to_drag;

  [[nodiscard]] double least_drag() const { return (std::min)(from_drag, to_drag); }
  [[nodiscard]] double most_drag() const { return (std::max)(from_drag, to_drag); }
};

/// The first angle after `low` at which `is_before` fails, or else `high`.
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

class DragCurve {
 public:
  /// Looks for the turning points, at the cost of some 700 drags.
  DragCurve(double viscosity_ratio, Interface surface)
      : ratio_(viscosity_ratio), surface_(surface) {
    require_not_negative("the viscosity ratio", viscosity_ratio);
    const auto [first, last] = tabulated_angles(ratio_, surface_);
    // With one fluid the drag falls steadily as the particle rises out of it.
    ShortList<double> ends =
        is_one_clean_fluid(ratio_, surface_) ? ShortList<double>{} : turning_points(first, last);
    ends.push_back(last);
    double from = first;
    for (const double to : ends) {
      branches_.push_back({from, to, drag(from), drag(to)});
      from = to;
    }
  }

  /// For an angle within the branches.
  [[nodiscard]] double drag(double angle_deg) const {
    return CapSolution{angle_deg, ratio_, surface_}.drag();
  }

  /// In rising order. Each begins where the last one ends, and together they cover the tables.
  [[nodiscard]] const ShortList<DragBranch>& branches() const { return branches_; }

  /// The angle on the branch whose drag is nearest to this one: an end, if it is out of reach.
  [[nodiscard]] double nearest_angle_on(const DragBranch& branch, double wanted) const {
    const double sign = branch.from_drag > branch.to_drag ? 1 : -1;
    if (sign * wanted > sign * branch.from_drag) return branch.from_deg;
    if (sign * wanted < sign * branch.to_drag) return branch.to_deg;
    return bisect(branch.from_deg, branch.to_deg,
                  [&](double angle) { return sign * drag(angle) > sign * wanted; });
  }

  /// All angles with this drag, in rising order. A drag that the tables cannot tell from that of a
  /// turning point gives that point, once.
  [[nodiscard]] ShortList<double> angles(double wanted) const {
    const double error = derived::interfaces::errors[surface_ == Interface::clean ? 0 : 1].drag;
    const auto is_at = [&](double turning) { return std::abs(wanted / turning - 1) <= error; };
    ShortList<double> found;
    for (const DragBranch& branch : branches_) {
      if (&branch != &branches_.front() && is_at(branch.from_drag)) {
        if (found.empty() || found.back() != branch.from_deg) found.push_back(branch.from_deg);
      } else if (&branch != &branches_.back() && is_at(branch.to_drag)) {
        found.push_back(branch.to_deg);
      } else if (wanted >= branch.least_drag() && wanted <= branch.most_drag()) {
        found.push_back(nearest_angle_on(branch, wanted));
      }
    }
    return found;
  }

 private:
  [[nodiscard]] ShortList<double> turning_points(double first, double last) const {
    // Half a degree apart. Two turns within one step enclose less than the tables' error.
    constexpr int steps = 320;
    const auto rises = [this](double angle) { return drag(angle + 1e-3) > drag(angle - 1e-3); };
    const auto angle_at = [&](int step) { return first + (last - first) * step / steps; };
    ShortList<double> turns;
    bool was_rising = rises(first);
    for (int step = 1; step <= steps; ++step) {
      if (rises(angle_at(step)) == was_rising) continue;
      const double turn = bisect(angle_at(step - 1), angle_at(step),
                                 [&](double angle) { return rises(angle) == was_rising; });
      if (turn < last) turns.push_back(turn);
      was_rising = !was_rising;
    }
    return turns;
  }

  double ratio_;
  Interface surface_;
  ShortList<DragBranch> branches_;
};

}  // namespace capdip::detail
