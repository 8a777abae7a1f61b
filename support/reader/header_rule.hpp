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
  /// Whether these words are known to be one heading, as "contact angle" is and "mean angle" is
  /// not.
  std::function<bool(std::string_view)> is_one_heading = [](auto) { return false; };
};

}  // namespace capdip::support
