// Which line is the header: of all readings of the first lines, the one of most merit.
#pragma once

#include "support/reader/header_readings.hpp"

namespace capdip::support {

/// Throws if there is none.
Header find_header(Records& records, const HeaderRule& rule);

}  // namespace capdip::support
