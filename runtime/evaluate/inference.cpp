#include "runtime/evaluate/inference.hpp"

#include <cmath>
#include <limits>
#include <stdexcept>

namespace capdip::cases {
namespace {

using detail::show;

constexpr double unbounded = std::numeric_limits<double>::infinity();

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

}  // namespace

std::vector<InferredAngle> infer_angles(const Inputs& inputs, const Case& given,
                                        Warnings& warnings) {
  if (inputs.is_word(model, first_order)) {
    throw std::invalid_argument("an angle is inferred with the all-angles model only");
  }
  InferredAngle found{infer_contact_angle(given[drag_coefficient]).degrees(), std::nan(""),
                      std::nan("")};
  if (!inputs.has(uncertainty)) return {found};
  const DragBand band = drag_band(inputs, given);
  const auto bound = [&](const std::string& name, double drag) {
    try {
      return infer_contact_angle(drag).degrees();
    } catch (const std::domain_error& error) {
      warnings.note(Concern::open_interval,
                    [&] { return "the interval has no " + name + " end: there, " + error.what(); });
      return std::nan("");
    }
  };
  if (!band.complaint.empty()) throw std::invalid_argument(band.complaint);
  found.low = bound("lower", band.most);
  found.high = bound("upper", band.least);
  return {found};
}

}  // namespace capdip::cases
