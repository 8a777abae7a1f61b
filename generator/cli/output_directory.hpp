#pragma once

#include <string>

#include "support/program.hpp"

namespace capdip::gen {

inline void add_directory(support::Command command, std::string& directory) {
  command
      .text("--out", "DIR", "Include directory; headers go to DIR/capdip/derived",
            [&directory](const std::string& given) { directory = given; })
      .required();
}

}  // namespace capdip::gen
