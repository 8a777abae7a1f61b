// Astropy's ECSV files describe their columns in YAML, behind the comment marks of their head.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "support/reader/records.hpp"

namespace capdip::support {

/// Takes that head off the records, and returns the unit of each column that it gives one. Returns
/// nothing if the file is no ECSV file. Throws std::invalid_argument if the head is no YAML.
std::optional<std::map<std::string, std::string>> take_ecsv_head(Records& records);

/// Astropy may write a masked column as its data and a column "NAME.mask". This empties the cells
/// that are masked so.
void apply_ecsv_masks(const std::vector<std::string>& headings, Row& row);

}  // namespace capdip::support
