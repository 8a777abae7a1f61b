#pragma once

#include <cstring>
#include <filesystem>
#include <stdexcept>

namespace capdip::gen {

/// `cause` is a value of errno.
[[noreturn]] inline void fail_to_write(const std::filesystem::path& path, int cause) {
  throw std::runtime_error("cannot write '" + path.string() + "': " + std::strerror(cause));
}

}  // namespace capdip::gen
