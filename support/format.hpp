#pragma once

#include <array>
#include <string_view>

namespace capdip::support {

/// Every command writes the first three.
enum class Format { text, csv, json, latex, vtk, vtk_binary, npy, sympy, mathematica };

constexpr std::string_view name_of(Format format) {
  constexpr std::array names{"text",       "csv", "json",  "latex",      "vtk",
                             "vtk-binary", "npy", "sympy", "mathematica"};
  return names.at(static_cast<std::size_t>(format));
}

}  // namespace capdip::support
