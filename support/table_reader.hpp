// Streams the rows of a table as spreadsheets save it.
#pragma once

#include <deque>
#include <fstream>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/decimal_mark.hpp"
#include "support/line_reader.hpp"
#include "support/read_options.hpp"

namespace capdip::support {

/// What the caller looks for in a header.
struct HeaderRule {
  std::function<bool(std::string_view heading)> is_known;
  /// Completes "expected a header with ...".
  std::string expectation;
};

struct Row {
  long line;
  /// One for each heading.
  std::vector<std::string> cells;
  /// Why the row cannot be used; empty if it can.
  std::string fault;
};

/// A fault in one cell, thrown by the handler of a row.
struct CellError : std::invalid_argument {
  CellError(std::size_t at, const std::string& cause) : invalid_argument(cause), column(at) {}
  std::size_t column;
};

class TableReader {
 public:
  /// Finds the header and the separator. Throws if there is no header.
  TableReader(std::istream& in, const ReadOptions& options, const HeaderRule& rule);

  /// A column with no heading and nothing in its first rows has an empty heading.
  [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
  [[nodiscard]] const DecimalMark& decimal_mark() const { return decimal_mark_; }

  /// The next row that is not empty.
  std::optional<Row> next();
  /// The row that next() will return, if there is one.
  const Row* peek();

  /// Hands each row to `handle`. A row that is faulty, or for which `handle` throws a
  /// std::logic_error, is reported on stderr and skipped. Returns how many were.
  long for_each_row(const std::function<void(const Row&)>& handle);

 private:
  void find_header(const HeaderRule& rule);
  void study_first_rows(const HeaderRule& rule, char declared_mark);
  bool has_line(std::size_t ahead);
  /// The record that starts `ahead` lines on, and the number of lines that it spans.
  std::pair<Row, std::size_t> record_at(std::size_t ahead, char separator);
  std::optional<Row> read_row();

  LineReader reader_;
  std::deque<Line> lines_ahead_;
  std::deque<Row> rows_ahead_;
  char separator_ = ',';
  std::vector<std::string> headings_;
  DecimalMark decimal_mark_{',', 0};
};

/// A file, or standard input for "-".
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  std::istream& stream();

 private:
  std::ifstream file_;
};

}  // namespace capdip::support
