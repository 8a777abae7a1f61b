// Streams rows as aligned text, CSV or JSON.
#pragma once

#include <chrono>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "support/format.hpp"

namespace capdip::support {

/// Text that came from a user. CSV output keeps it from becoming a spreadsheet formula.
struct Text {
  std::string_view value;
};

/// Text of our own, such as -33/8, which scripts must get unchanged.
struct Verbatim {
  std::string_view value;
};

using Cell = std::variant<double, long, Text, Verbatim>;

/// The shortest text that reads back as `value`.
void append_number(std::string& out, double value);

/// Throws if writing to `out` has failed, as on a full disk.
void require_written(const std::ostream& out);

class TableWriter {
 public:
  /// Any other format than CSV and JSON is text.
  TableWriter(std::ostream& out, Format format, std::vector<std::string> columns);

  /// Throws once the stream has failed.
  void row(std::span<const Cell> cells);
  void row(std::initializer_list<Cell> cells) { row(std::span{cells.begin(), cells.size()}); }

  /// Completes the output. In text, a lone row of numbers is set as a list of names and values.
  /// For slow rows, while more are to come: writes out those that have waited, so that Ctrl-C loses
  /// none and a full disk is noticed.
  void catch_up();
  void finish();

 private:
  void append_csv(std::span<const Cell> cells);
  void append_json(std::span<const Cell> cells);
  void append_text(std::span<const Cell> cells);
  void append_aligned(const std::vector<std::string>& cells);
  void release_held_rows();
  void append_list();
  void flush();

  std::ostream& out_;
  Format format_;
  std::vector<std::string> columns_;
  std::string buffer_;
  std::chrono::steady_clock::time_point last_catch_up_ = std::chrono::steady_clock::now();
  long rows_ = 0;
  bool has_real_numbers_ = false;
  // Text output holds its first rows back to learn the column widths.
  std::vector<std::vector<std::string>> held_;
  std::vector<std::size_t> widths_;
};

}  // namespace capdip::support
