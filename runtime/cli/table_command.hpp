// The commands that read --input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/reader/request.hpp"
#include "support/program.hpp"
#include "support/reader/table_reader.hpp"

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

/// Returns the flag of the file.
support::Flag add_table_flags(support::Command& command, TableArguments& table,
                              const std::string& purpose);

using TableWork = std::function<int(const cases::TableRequest&, support::TableReader&)>;

/// Opens the table, and either explains it or hands it to `work`.
int with_table(const Arguments& arguments, const cases::Task& task, const TableWork& work);

/// Row by row.
int run_table(const Arguments& arguments, const cases::Task& task);

}  // namespace capdip::cli
