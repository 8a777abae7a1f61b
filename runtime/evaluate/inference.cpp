#include "runtime/evaluate/inference.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace capdip::cases {
namespace {

using detail::Curve;
using detail::show;

constexpr double unbounded = std::numeric_limits<double>::infinity();

Interface surface_of(const Case& given) { return static_cast<Interface>(given[interface]); }

struct DragBand {
  double least;
  double most;
  /// Says so if the uncertainty exceeds the measurement.
  std::string complaint;
};

DragBand drag_band(const Inputs& inputs, const Case& given) {
  const bool is_diffusion = inputs.has(diffusion);
  const Value& spread = inputs[uncertainty];
  if (spread.dimension == Dimension::diffusion && !is_diffusion) {
    throw std::invalid_argument("the uncertainty has a unit, but the drag coefficient has none");
  }
  const double measured = given[is_diffusion ? diffusion : drag_coefficient];
  const double share = spread.number / (spread.dimension == Dimension::percent ? 100 : measured);
  const double drag = given[drag_coefficient];
  DragBand band{drag * (1 - share), drag * (1 + share), {}};
  if (is_diffusion) band = {drag / (1 + share), share < 1 ? drag / (1 - share) : unbounded, {}};
  if (share >= 1) {
    const std::string unit = is_diffusion ? " m²/s" : "";
    band.complaint = "the uncertainty of " + show(share * measured, 6) + unit +
                     " exceeds the measurement of " + show(measured, 6) + unit;
    if (spread.is_bare) {
      band.complaint += "; for a share of it, write " +
                        show(spread.number * (spread.number < 1 ? 100 : 1), 6) + "%";
    }
  }
  return band;
}

/// The rows of a table mostly share one, and it takes some work to find its turning points.
const Curve& curve_of(const Inputs& inputs, const Case& given) {
  if (inputs.is_word(model, first_order)) {
    throw std::invalid_argument("an angle is inferred with the all-angles model only");
  }
  using Key = std::pair<double, Interface>;
  thread_local std::optional<std::pair<Key, Curve>> last;
  const Key key{given[viscosity_ratio], surface_of(given)};
  if (!last || last->first != key) last.emplace(key, detail::drag_by_angle(key.first, key.second));
  return last->second;
}

/// Walks from `angle` in `direction`, over any turning points, until the drag leaves the band. NaN
/// if the tables end first.
double end_of_interval(const Curve& curve, double angle, const DragBand& band, int direction) {
  return curve.exit_from_band(angle, direction, band.least, band.most).value_or(std::nan(""));
}

void examine_sensitivity(const Curve& curve, double angle, Warnings& warnings) {
  // With less, a drag known to 1 % leaves the angle open by more than 10 degrees either way.
  constexpr double least_change_per_degree = 1e-3;
  const double before = std::max(angle - 1, curve.first());
  const double after = std::min(angle + 1, curve.last());
  const double change = std::abs(curve(after) / curve(before) - 1) / (after - before);
  if (change >= least_change_per_degree) return;
  warnings.note(Concern::flat_drag, [=] {
    return "near " + show(angle, 4) + " degrees the drag hardly depends on the angle (" +
           show(100 * change, 2) +
           " % a degree), so a small error in the measurement moves the angle far";
  });
}

[[noreturn]] void refuse_drag(const Case& given) {
  const double drag = given[drag_coefficient];
  detail::refuse("the drag coefficient", drag,
                 detail::why_no_angle(drag, given[viscosity_ratio], surface_of(given)));
}

}  // namespace

Angles matching_angles(const Inputs& inputs, const Case& given, Warnings& warnings) {
  const Curve& curve = curve_of(inputs, given);
  const Angles angles = curve.solutions(given[drag_coefficient]);
  if (given.known().has_any({viscosity_ratio, interface})) {
    for (const double angle : angles) examine_sensitivity(curve, angle, warnings);
  }
  return angles;
}

double only_angle(const Inputs& inputs, const Case& given, Warnings& warnings) {
  const Angles angles = matching_angles(inputs, given, warnings);
  // The library says why there is not just one.
  return angles.size() == 1 ? angles.front()
                            : detail::only_contact_angle(given[drag_coefficient],
                                                         given[viscosity_ratio], surface_of(given))
                                  .degrees();
}

std::vector<InferredAngle> infer_angles(const Inputs& inputs, const Case& given,
                                        Warnings& warnings) {
  const Angles angles = matching_angles(inputs, given, warnings);
  if (angles.empty()) refuse_drag(given);
  if (angles.size() > 1) {
    warnings.note(Concern::several_angles, [&] {
      return std::to_string(angles.size()) + " contact angles give this drag, and each has its row";
    });
  }
  std::vector<InferredAngle> found;
  for (const double angle : angles) found.push_back({angle, std::nan(""), std::nan("")});
  if (!inputs.has(uncertainty)) return found;

  const Curve& curve = curve_of(inputs, given);
  const DragBand band = drag_band(inputs, given);
  for (auto& [angle, low, high] : found) {
    low = end_of_interval(curve, angle, band, -1);
    high = end_of_interval(curve, angle, band, 1);
    if (!band.complaint.empty()) {
      if (std::isnan(low) && std::isnan(high)) throw std::invalid_argument(band.complaint);
      warnings.note(Concern::wide_uncertainty, [&] { return band.complaint; });
    }
    const auto examine_end = [&](double end, const std::string& name, double limit,
                                 unsigned variant) {
      if (!std::isnan(end)) return;
      warnings.note(
          Concern::open_interval,
          [&] {
            return "the interval has no " + name +
                   " end: the drag stays within the uncertainty as far as " + show(limit) +
                   " degrees, where the tables end";
          },
          variant);
    };
    examine_end(low, "lower", curve.first(), 0);
    examine_end(high, "upper", curve.last(), 1);
  }
  return found;
}

}  // namespace capdip::cases
