// The headers of the all-angles model.
#pragma once

#include <iosfwd>

#include "generator/all_angles/angle_fit.hpp"
#include "generator/all_angles/interface_fit.hpp"

namespace capdip::gen {

/// all_angles.hpp: one fluid under a clean surface.
void write_angle_tables(std::ostream& out, const AngleTables& tables);

/// interfaces.hpp: two fluids, and either surface.
void write_interface_tables(std::ostream& out, const InterfacePlan& plan,
                            const InterfaceTables& tables);

}  // namespace capdip::gen
