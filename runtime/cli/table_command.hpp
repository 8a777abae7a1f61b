// The commands that read --input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/reader/case_reader.hpp"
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

cases::TableRequest request_of(const Arguments& arguments, const cases::Task& task);

/// Opens the table, and either explains it or hands it to `work`.
int with_table(const Arguments& arguments, const cases::TableRequest& request,
               const TableWork& work);

/// Hands each row of data to `handle`, and reports the bad ones. Returns whether there were none.
bool read_rows(support::TableReader& reader, cases::CaseReader& cases,
               const support::TableReader::Handler& handle);

/// Row by row.
int run_table(const Arguments& arguments, const cases::Task& task);

}  // namespace capdip::cli
