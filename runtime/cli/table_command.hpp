// eval and infer with --input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/catalogue/form.hpp"
#include "support/program.hpp"
#include "support/reader/read_options.hpp"

namespace capdip::cli {

struct Arguments;

struct TableArguments {
  std::optional<std::string> path;
  support::ReadOptions read_options;
  /// Each is NAME=HEADING.
  std::vector<std::string> columns;
  /// Each is NAME=UNIT.
  std::vector<std::string> units;
  bool explains = false;
};

void add_table_flags(support::Command& command, TableArguments& table, const std::string& purpose);

int run_table(const Arguments& arguments, const cases::Task& task);

}  // namespace capdip::cli
