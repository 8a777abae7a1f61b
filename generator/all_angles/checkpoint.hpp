// The solves that a fit has finished, in a file, so that an interrupted fit can go on.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string_view>

#include "generator/all_angles/solves.hpp"

namespace capdip::gen {

/// A solution is filed under all the settings of its job, so other settings never find it. The
/// file of a solver that computes differently is discarded, and so is all from a damaged record on.
class Checkpoint {
 public:
  /// Reads the file, or starts it.
  explicit Checkpoint(std::filesystem::path path);

  /// Empty if the job has not been solved.
  [[nodiscard]] Solution find(const Job& job) const;

  void add(const Job& job, const Solution& solution);

  /// Deletes the file.
  void finish() const;

 private:
  /// Returns the length of the records that are whole.
  std::size_t read_records(std::string_view bytes);
  void append(std::string_view bytes) const;

  std::filesystem::path path_;
  std::map<std::uint64_t, Solution> solutions_;
};

}  // namespace capdip::gen
