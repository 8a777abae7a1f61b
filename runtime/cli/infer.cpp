#include <fmt/format.h>

#include <cmath>

#include "runtime/cli/commands.hpp"
#include "runtime/cli/record.hpp"
#include "support/diagnostics.hpp"
#include "support/exit_status.hpp"
#include "support/text.hpp"

namespace capdip::cli {
namespace {

/// In the units of the measurement, or as a percentage of it.
double read_uncertainty(std::string_view text, double measured, Dimension dimension) {
  text = support::trim(text);
  const double uncertainty =
      text.ends_with('%')
          ? measured * parse_flag("--uncertainty", text.substr(0, text.size() - 1)) / 100
          : parse_flag("--uncertainty", text, dimension);
  if (uncertainty < 0)
    throw std::invalid_argument(fmt::format("--uncertainty is {}, but must not be negative", text));
  return uncertainty;
}

}  // namespace

int run_infer(const Arguments& arguments) {
  const bool is_diffusion = arguments.diffusion.has_value();
  if (!is_diffusion && !arguments.drag_coefficient) {
    throw std::invalid_argument(
        "give either --drag-coefficient, or --diffusion with --temperature, --radius and "
        "--viscosity");
  }
  const double measured = is_diffusion ? *arguments.diffusion : *arguments.drag_coefficient;
  const auto drag_of = [&](double value) {
    if (!is_diffusion) return value;
    return drag_from_diffusion(value, arguments.settings.temperature.value(),
                               arguments.parameters[radius].value(),
                               arguments.parameters[viscosity].value());
  };
  const auto bound = [&](const char* name, double value) {
    try {
      return infer_contact_angle(drag_of(value)).degrees();
    } catch (const std::domain_error& error) {
      support::report_warning(
          fmt::format("the interval has no {} end: there, {}", name, error.what()));
      return std::nan("");
    }
  };

  RecordWriter writer{arguments.format};
  Record& record = writer.start();
  record.add("contact_angle_deg", infer_contact_angle(drag_of(measured)).degrees());
  if (arguments.uncertainty) {
    const double uncertainty = read_uncertainty(
        *arguments.uncertainty, measured, is_diffusion ? Dimension::diffusion : Dimension::none);
    // A larger angle means less drag and faster diffusion.
    const double towards_larger_angle = is_diffusion ? uncertainty : -uncertainty;
    record.add("contact_angle_low_deg", bound("lower", measured - towards_larger_angle));
    record.add("contact_angle_high_deg", bound("upper", measured + towards_larger_angle));
  }
  if (is_diffusion) record.add("drag_coefficient", drag_of(measured));
  writer.write();
  writer.finish();
  return support::exit_done;
}

}  // namespace capdip::cli
