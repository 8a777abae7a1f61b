// A table as its readers hand it on, whether it came from a file or from memory.
#pragma once

#include <deque>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/reader/decimal_mark.hpp"
#include "support/text.hpp"

namespace capdip::support {

struct Row {
  long line = 0;
  /// One for each heading, unless the row is faulty or a remark.
  std::vector<std::string> cells;
  /// Why the row cannot be used; empty if it can.
  std::string fault = {};
  /// It stands above the header or behind a comment mark, which is then left out of its cells.
  bool is_remark = false;
  bool is_comment = false;
  /// It ended before its last heading, and was filled up with empty cells.
  bool is_short = false;
  /// Of a remark: its line, after any comment mark.
  std::string text = {};
};

/// A fault in one cell, thrown by the handler of a row.
struct CellError : std::invalid_argument {
  CellError(std::size_t at, const std::string& cause) : invalid_argument(cause), column(at) {}
  std::size_t column;
};

/// The start of a table, from which the meaning of its columns is settled.
struct TableHead {
  /// A column with no heading and nothing in its first rows has an empty heading.
  std::vector<std::string> headings;
  /// Those that come before the first number.
  std::vector<Row> remarks;
  std::deque<Row> first_rows;
  /// By heading, as an ECSV head declares them.
  std::map<std::string, std::string> declared_units = {};
  DecimalMark decimal_mark{',', 0};
};

inline std::string column_label(std::size_t index, const std::string& heading) {
  return "column " + std::to_string(index + 1) + " (" + abridged(heading) + ")";
}

inline std::string rows_label(long count, const std::string& first) {
  return std::to_string(count) + (count == 1 ? " row" : " rows") + ", first on " + first;
}

}  // namespace capdip::support
