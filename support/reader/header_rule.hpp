#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace capdip::support {

/// What the caller looks for in a header.
struct HeaderRule {
  /// How surely a cell is a heading that the caller knows; zero if it is none.
  std::function<int(std::string_view)> weight;
  /// Completes "expected a header with ...".
  std::string expectation;
  /// Whether the caller could work with these headings.
  std::function<bool(const std::vector<std::string>&)> suffices = [](const auto&) { return true; };
};

}  // namespace capdip::support
