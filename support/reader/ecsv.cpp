#include "support/reader/ecsv.hpp"

#include <yaml-cpp/yaml.h>

#include <stdexcept>

namespace capdip::support {

std::optional<std::map<std::string, std::string>> take_ecsv_head(Records& records) {
  const auto starts_with = [&records](const char* start) {
    return records.line(0) != nullptr && records.line(0)->text.starts_with(start);
  };
  if (!starts_with("# %ECSV") &&
      !(starts_with("#") && trim(records.line(0)->text) == "# datatype:"))
    return std::nullopt;
  std::string yaml;
  const auto is_blank = [&records] {
    return records.line(0) != nullptr && records.line(0)->fault.empty() &&
           trim(records.line(0)->text).empty();
  };
  for (; starts_with("#") || is_blank(); records.drop(1)) {
    const std::string& text = records.line(0)->text;
    yaml += (text.starts_with("# ") && !text.starts_with("# %") ? text.substr(2) : "") + '\n';
    if (yaml.size() > 16 * max_line_bytes)
      throw std::invalid_argument("the ECSV head is past the limit of 16 MiB");
  }
  std::map<std::string, std::string> units;
  try {
    for (const auto& column : YAML::Load(yaml)["datatype"]) {
      if (column["unit"].IsDefined() && !column["unit"].IsNull())
        units[column["name"].as<std::string>()] = column["unit"].as<std::string>();
    }
  } catch (const YAML::Exception& error) {
    throw std::invalid_argument(std::string{"the ECSV head cannot be read: "} + error.what());
  }
  return units;
}

void apply_ecsv_masks(const std::vector<std::string>& headings, Row& row) {
  constexpr std::string_view ending = ".mask";
  for (std::size_t mask = 0; mask < headings.size(); ++mask) {
    if (!headings[mask].ends_with(ending) || lower_case(row.cells[mask]) != "true") continue;
    const std::string name = headings[mask].substr(0, headings[mask].size() - ending.size());
    for (std::size_t column = 0; column < headings.size(); ++column) {
      if (headings[column] == name || headings[column] == name + ".data") row.cells[column].clear();
    }
  }
}

}  // namespace capdip::support
