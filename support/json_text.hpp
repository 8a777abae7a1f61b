#pragma once

#include <string>
#include <string_view>

namespace capdip::support {

/// In quotes, and escaped.
std::string json_string(std::string_view text);

}  // namespace capdip::support
