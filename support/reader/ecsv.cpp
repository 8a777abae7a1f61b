#include "support/reader/ecsv.hpp"

#include <yaml-cpp/yaml.h>

#include <stdexcept>

namespace capdip::support {

std::map<std::string, std::string> take_ecsv_head(Records& records) {
  const auto starts_with = [&records](const char* start) {
    return records.line(0) != nullptr && records.line(0)->text.starts_with(start);
  };
  if (!starts_with("# %ECSV") &&
      !(starts_with("#") && trim(records.line(0)->text) == "# datatype:"))
    return {};
  std::string yaml;
  for (; starts_with("#"); records.drop(1)) {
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

}  // namespace capdip::support
