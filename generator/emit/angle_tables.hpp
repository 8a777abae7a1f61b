// The header of the all-angles model.
#pragma once

#include <filesystem>

namespace capdip::gen {

/// Solves, fits and writes.
void write_angle_tables(const std::filesystem::path& directory);

}  // namespace capdip::gen
