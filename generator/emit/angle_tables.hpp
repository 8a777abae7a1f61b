// Each fits a header of the all-angles model, and writes it. That takes a minute.
#pragma once

#include <ostream>

namespace capdip::gen {

void write_angle_tables(std::ostream& out);
void write_interface_tables(std::ostream& out);

}  // namespace capdip::gen
