#pragma once

#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include "support/table_writer.hpp"

namespace capdip::cli {

/// A row whose values are added with their names, so that header and cells cannot drift apart.
class Record {
 public:
  Record& add(std::string_view name, const support::Cell& value) {
    names_.push_back(name);
    cells_.push_back(value);
    return *this;
  }

  void clear() {
    names_.clear();
    cells_.clear();
  }

  [[nodiscard]] std::vector<std::string> names() const { return {names_.begin(), names_.end()}; }
  [[nodiscard]] const std::vector<support::Cell>& cells() const { return cells_; }

 private:
  std::vector<std::string_view> names_;
  std::vector<support::Cell> cells_;
};

/// Writes records to stdout. The first one gives the header.
class RecordWriter {
 public:
  explicit RecordWriter(std::string_view format) : format_(format) {}

  /// The record to fill next.
  Record& start() {
    record_.clear();
    return record_;
  }

  void write_header() { table(); }
  void write() { table().row(record_.cells()); }
  void finish() { table().finish(); }

 private:
  support::TableWriter& table() {
    if (!table_) table_.emplace(std::cout, format_, record_.names());
    return *table_;
  }

  std::string_view format_;
  Record record_;
  std::optional<support::TableWriter> table_;
};

}  // namespace capdip::cli
