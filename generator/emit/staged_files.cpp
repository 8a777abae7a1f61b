#include "generator/emit/staged_files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <utility>

#include "generator/write_error.hpp"

namespace capdip::gen {
namespace {

/// Signals wait until this is destroyed.
class Uninterrupted {
 public:
  Uninterrupted() {
    sigset_t all{};
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

}  // namespace

StagedFiles::StagedFiles(std::filesystem::path directory) : directory_(std::move(directory)) {
  std::error_code error;
  std::filesystem::create_directories(directory_, error);
  if (error) fail_to_write(directory_, error.value());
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
  if (std::filesystem::is_directory(file.target)) fail_to_write(file.target, EISDIR);
  const Uninterrupted while_named;
  file.stream.open(file.temporary,
                   std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
  if (!file.stream) fail_to_write(file.target, errno);
  std::filesystem::remove(file.temporary);
  return file.stream;
}

void StagedFiles::commit() {
  const Uninterrupted while_named;
  for (File& file : files_) {
    const std::streampos size = file.stream.flush().tellp();
    if (!file.stream.seekg(0)) fail_to_write(file.target, errno);
    std::ofstream named{file.temporary, std::ios::binary};
    if (!(named << file.stream.rdbuf()).flush() || named.tellp() != size)
      fail_to_write(file.target, errno);
    file.stream.close();
  }
  for (const File& file : files_) std::filesystem::rename(file.temporary, file.target);
}

}  // namespace capdip::gen
