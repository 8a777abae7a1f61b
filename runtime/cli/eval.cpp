#include <set>

#include "runtime/cli/case_table.hpp"
#include "runtime/cli/record.hpp"
#include "runtime/cli/single_case.hpp"

namespace capdip::cli {
namespace {

template <class Model>
void describe(const Model& model, const std::optional<Scales<double>>& scales,
              const Parameters& given, const Settings& settings, Record& record) {
  record.add("contact_angle_deg", model.contact_angle().degrees())
      .add("ca", model.capillary_number())
      .add("trim_angle_rad", model.trim_angle())
      .add("contact_angle_deviation_rad", model.contact_angle_deviation())
      .add("drag_coefficient", model.drag_coefficient())
      .add("torque_coefficient", model.torque_coefficient())
      .add("far_field_amplitude", model.far_field_amplitude());
  if (!scales) return;
  record.add("radius_m", scales->length())
      .add("viscosity_Pa_s", given[viscosity].value())
      .add("tension_N_m", given[tension].value())
      .add("speed_m_s", scales->speed())
      .add("drag_force_N", scales->drag_force(model))
      .add("viscous_torque_Nm", scales->viscous_torque(model))
      .add("edge_height_m", scales->length() * model.contact_radius() * model.trim_angle());
  if (settings.density) {
    record.add("reynolds_number", scales->reynolds_number(*settings.density))
        .add("bond_number", scales->bond_number(*settings.density));
  }
  if (settings.temperature) {
    record.add("diffusion_m2_s",
               diffusion_coefficient(model.drag_coefficient(), *settings.temperature,
                                     scales->length(), given[viscosity].value()));
  }
}

/// The headings of the columns that pass through, changed only where two would be the same.
std::vector<std::string> passed_headings(const std::vector<std::string>& taken_names,
                                         const support::TableReader& reader,
                                         const CaseTable& table) {
  std::set<std::string> taken{taken_names.begin(), taken_names.end()};
  std::vector<std::string> headings;
  for (const std::size_t column : table.other_columns()) {
    std::string heading = reader.headings()[column];
    while (!taken.insert(heading).second) heading += "_" + std::to_string(column + 1);
    headings.push_back(heading);
  }
  return headings;
}

int evaluate_table(const std::string& path, const Arguments& arguments) {
  const Settings& settings = arguments.settings;
  support::InputFile file{path};
  support::TableReader reader{file.stream(), arguments.read_options, case_header_rule()};
  const CaseTable table{reader, arguments.parameters, settings};
  RecordWriter writer{arguments.format};
  const auto start_row = [&](const Parameters& given, const Case& one) -> Record& {
    Record& record = writer.start();
    std::visit([&](const auto& model) { describe(model, one.scales, given, settings, record); },
               one.model);
    return record;
  };

  // A specimen gives the header, and brings a bad flag to light before any row is blamed for it.
  Record& header = start_row(table.specimen(), {table.specimen(), settings});
  const std::vector<std::string> headings = passed_headings(header.names(), reader, table);
  for (const std::string& heading : headings) header.add(heading, support::Text{});
  writer.write_header();

  Warnings warnings;
  const long failures = reader.for_each_row([&](const support::Row& row) {
    const Parameters given = table.parameters(row);
    const Case one{given, settings};
    Record& record = start_row(given, one);
    for (std::size_t i = 0; i < headings.size(); ++i) {
      record.add(headings[i], support::Text{row.cells[table.other_columns()[i]]});
    }
    writer.write();
    warnings.examine(one, settings, row.line);
  });
  writer.finish();
  warnings.report();
  return failures == 0 ? support::exit_done : support::exit_check_failed;
}

}  // namespace

int run_eval(const Arguments& arguments) {
  if (arguments.input) return evaluate_table(*arguments.input, arguments);
  SingleCase one{arguments};
  return one.run([&](const auto& model) {
    RecordWriter writer{arguments.format};
    describe(model, one.scales(), arguments.parameters, arguments.settings, writer.start());
    writer.write();
    writer.finish();
  });
}

}  // namespace capdip::cli
