#include "generator/emit/staged_files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace capdip::gen {
namespace {

[[noreturn]] void fail(const std::filesystem::path& path, int cause) {
  throw std::runtime_error(
      fmt::format("cannot write '{}': {}", path.string(), std::strerror(cause)));
}

}  // namespace

StagedFiles::StagedFiles(std::filesystem::path directory) : directory_(std::move(directory)) {
  std::error_code error;
  std::filesystem::create_directories(directory_, error);
  if (error) fail(directory_, error.value());
}

StagedFiles::~StagedFiles() {
  std::error_code ignored;
  for (const File& file : files_) std::filesystem::remove(file.temporary, ignored);
}

std::ostream& StagedFiles::open(const std::string& name) {
  File& file = files_.emplace_back();
  file.target = directory_ / name;
  file.temporary = directory_ / fmt::format(".{}.{}.tmp", name, getpid());
  // A rename onto a directory would fail only after other files had been replaced.
  if (std::filesystem::is_directory(file.target)) fail(file.target, EISDIR);
  file.stream.open(file.temporary, std::ios::binary);
  if (!file.stream) fail(file.target, errno);
  return file.stream;
}

void StagedFiles::commit() {
  for (File& file : files_) {
    file.stream.close();
    if (!file.stream) fail(file.target, errno);
  }
  for (const File& file : files_) std::filesystem::rename(file.temporary, file.target);
}

}  // namespace capdip::gen
