#include "runtime/cli/warnings.hpp"

#include <fmt/format.h>

#include <cmath>

#include "support/diagnostics.hpp"

namespace capdip::cli {
namespace {

constexpr double first_order_reach_deg = 15;
// At this tilt, tan α exceeds α by 3 %.
constexpr double small_tilt = 0.3;
constexpr double small_number = 0.1;
// The contour runs at half this distance, where the dipole alone gives the height to a few percent.
constexpr double wide_separation = 5;

}  // namespace

template <class Describe>
void Warnings::note(Kind kind, long line, const Describe& describe) {
  Tally& tally = tallies_[kind];
  if (tally.count++ > 0) return;
  tally.first_message = describe();
  tally.first_line = line;
}

void Warnings::examine(const Case& given, const Settings& settings, long line) {
  if (const auto* model = std::get_if<FirstOrder<double>>(&given.model)) {
    const double angle = model->contact_angle().degrees();
    if (std::abs(angle - 90) > first_order_reach_deg) {
      note(Kind::angle, line, [angle] {
        return fmt::format(
            "the contact angle {:g} is more than {} degrees from 90, where the first-order model "
            "is poor; --model all-angles holds there",
            angle, first_order_reach_deg);
      });
    }
  }
  std::visit([&](const auto& model) { examine_tilt(model.trim_angle(), line); }, given.model);
  if (!given.scales || !settings.density) return;
  const auto examine_number = [&](Kind kind, const char* name, double value,
                                  const char* neglected) {
    if (value <= small_number) return;
    note(kind, line, [=] {
      return fmt::format("the {} number {:.3g} is not small (over {}), and the theory neglects {}",
                         name, value, small_number, neglected);
    });
  };
  examine_number(Kind::reynolds, "Reynolds", given.scales->reynolds_number(*settings.density),
                 "inertia");
  examine_number(Kind::bond, "Bond", given.scales->bond_number(*settings.density), "gravity");
}

void Warnings::examine_tilt(double trim_angle, long line) {
  if (std::abs(trim_angle) <= small_tilt) return;
  note(Kind::tilt, line, [trim_angle] {
    return fmt::format(
        "the tilt of {:.3g} rad is not small (over {}), and the theory is linear in it", trim_angle,
        small_tilt);
  });
}

void Warnings::examine_distance(double distance) {
  if (distance >= wide_separation) return;
  note(Kind::distance, 0, [distance] {
    return fmt::format(
        "the separation of {:g} radii is small (under {}), and superposition needs a large one",
        distance, wide_separation);
  });
}

void Warnings::report() const {
  for (const auto& [kind, tally] : tallies_) {
    const auto& [message, line, count] = tally;
    support::report_warning(line == 0 ? message
                                      : fmt::format("{} {}, first on line {}: {}", count,
                                                    count == 1 ? "row" : "rows", line, message));
  }
}

}  // namespace capdip::cli
