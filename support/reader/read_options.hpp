#pragma once

#include <string>

namespace capdip::support {

/// What the user has said about a table file.
struct ReadOptions {
  std::string encoding;   ///< empty to detect it
  char decimal_mark = 0;  ///< '.', ',', or 0 to detect it
};

}  // namespace capdip::support
