// Astropy's ECSV files describe their columns in YAML, behind the comment marks of their head.
#pragma once

#include <map>
#include <string>

#include "support/reader/records.hpp"

namespace capdip::support {

/// Takes that head off the records, if they have one, and returns the unit of each column that it
/// gives one. Throws std::invalid_argument if it is no YAML.
std::map<std::string, std::string> take_ecsv_head(Records& records);

}  // namespace capdip::support
