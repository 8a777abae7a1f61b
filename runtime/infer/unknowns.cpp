#include "runtime/infer/unknowns.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/infer/advice.hpp"

namespace capdip::cases {
namespace {

constexpr Scale plain{[](double x) { return x; }, [](double x) { return x; }};
constexpr Scale in_decades{[](double x) { return std::log1p(x); },
                           [](double x) { return std::expm1(x); }};
constexpr Scale logarithmic{[](double x) { return std::log(x); },
                            [](double x) { return std::exp(x); }};
/// At 90° the drag is 1 less this variable.
constexpr Scale of_slip{[](double x) { return x / (1 + 3 * x); },
                        [](double x) { return x / (1 - 3 * x); }};

double ten_degrees(double /*angle*/) { return 10; }
double as_much_again(double value) { return value; }
double as_much_again_or_one(double value) { return std::max(value, 1.0); }

// clang-format off
/// The unknowns come in the order of the words of --for.
constexpr auto unknowns = std::to_array<Unknown>({
  {.parameter = contact_angle, .least = solver::least_angle_deg, .most = solver::most_angle_deg,
   .scale = plain, .useful_error = ten_degrees, .is_angle = true, .is_of_particle = true,
   .why_none = why_no_angle},
  {.parameter = boussinesq, .least = 0, .most = solver::most_boussinesq, .scale = in_decades,
   .useful_error = as_much_again_or_one, .in_si = surface_viscosity, .why_none = why_no_film,
   .examine = examine_thin_film},
  {.parameter = viscosity_ratio, .least = 0, .most = 1e6, .scale = in_decades,
   .useful_error = as_much_again_or_one, .why_none = why_no_ratio},
  {.parameter = slip, .least = 0, .most = solver::most_slip, .scale = of_slip,
   .useful_error = as_much_again_or_one, .is_of_particle = true, .why_none = why_no_slip},
  {.parameter = radius, .least = 1e-10, .most = 1, .scale = logarithmic,
   .useful_error = as_much_again, .is_of_particle = true, .why_none = why_no_radius},
});
// clang-format on

}  // namespace

std::string Unknown::shown(double value, int digits) const {
  const std::string_view unit = is_angle ? "degrees" : about(about(parameter).dimension).unit;
  return detail::show(value, digits) + (unit.empty() ? "" : " ") + std::string{unit};
}

const Unknown& unknown_of(Parameter parameter) {
  return *std::ranges::find(unknowns, parameter, &Unknown::parameter);
}

Task inference_task(const Inputs& inputs) {
  const Unknown& unknown =
      unknowns.at(inputs.has(sought) ? static_cast<std::size_t>(inputs[sought].number) : 0);
  ParameterSet coefficients;
  for (const Measurement& measurement : measurements) coefficients.add(measurement.coefficient);
  return {.wanted = {contact_angle, steady_motion},
          .unknown = unknown.parameter,
          .also_used = unknown.in_si ? needed_by(*unknown.in_si, {}) : ParameterSet{},
          .measurements = coefficients,
          .topics = of_measurement | of_observation};
}

}  // namespace capdip::cases
