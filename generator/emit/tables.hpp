// The headers of the first-order theory.
#pragma once

#include <filesystem>

namespace capdip::gen {

/// Writes τ_ν up to ν = `order`, c_km and kYn up to k = `degree`, and all that needs neither.
void write_tables(long order, long degree, const std::filesystem::path& directory);

}  // namespace capdip::gen
