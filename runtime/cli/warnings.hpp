// The ways in which a case can lie outside the theory's comfort. Each is reported once.
#pragma once

#include <map>
#include <string>

#include "runtime/cli/case.hpp"

namespace capdip::cli {

class Warnings {
 public:
  /// `line` is that of a table's row, or 0 for a case given by flags.
  void examine(const Case& given, const Settings& settings, long line = 0);
  void examine_tilt(double trim_angle, long line = 0);
  void examine_distance(double distance);

  /// For rows of a table, adds their count and the first of them.
  void report() const;

 private:
  enum class Kind { angle, tilt, reynolds, bond, distance };

  struct Tally {
    std::string first_message;
    long first_line = 0;
    long count = 0;
  };

  template <class Describe>
  void note(Kind kind, long line, const Describe& describe);

  std::map<Kind, Tally> tallies_;
};

}  // namespace capdip::cli
