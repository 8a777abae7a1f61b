// Looks ahead in a file, and reads any of its coming lines with any separator.
#pragma once

#include <deque>
#include <string>

#include "support/reader/cell_splitter.hpp"
#include "support/reader/line_reader.hpp"
#include "support/reader/row.hpp"

namespace capdip::support {

struct Record {
  Row row;
  /// The number of its lines, since a quoted cell may span several.
  std::size_t span = 1;
};

class Records {
 public:
  Records(std::istream& in, const std::string& encoding) : reader_(in, encoding) {}

  /// Null past the end of the file.
  const Line* line(std::size_t ahead);

  /// The record that starts on a line which exists.
  Record at(std::size_t ahead, char separator);

  /// The cells of that line alone, after any comment mark and a label such as "units:".
  Cells uncommented(std::size_t ahead, char separator);

  void drop(std::size_t count);

  [[nodiscard]] const LineReader& source() const { return reader_; }

 private:
  LineReader reader_;
  std::deque<Line> lines_;
};

}  // namespace capdip::support
