#pragma once

#include <filesystem>
#include <fstream>
#include <list>

namespace capdip::gen {

/// Writes files that have no name until commit(). However the program ends before that, the files
/// they replace stay whole and nothing is left behind.
class StagedFiles {
 public:
  explicit StagedFiles(std::filesystem::path directory);
  StagedFiles(const StagedFiles&) = delete;
  StagedFiles& operator=(const StagedFiles&) = delete;
  ~StagedFiles();

  std::ostream& open(const std::string& name);
  void commit();

 private:
  struct File {
    std::filesystem::path target;
    std::filesystem::path temporary;
    std::fstream stream;
  };

  std::filesystem::path directory_;
  std::list<File> files_;
};

}  // namespace capdip::gen
