// The ways in which one line can be read as a header.
#pragma once

#include <vector>

#include "support/reader/header_rule.hpp"
#include "support/reader/records.hpp"

namespace capdip::support {

struct Header {
  Cells headings;
  /// Its place among the coming lines.
  std::size_t start = 0;
  std::size_t span = 1;
  char own_separator = ',';
  /// A header in a comment is typed by hand, so the rows may have another separator.
  char row_separator = ',';
};

/// The line is read with each separator, and with and without its comment mark. A reading that
/// could as well be prose, because it is a comment or is split at spaces, counts only if the rows
/// below have its shape.
class HeaderReadings {
 public:
  /// Consumes a first line of the form sep=; and obeys it.
  HeaderReadings(Records& records, const HeaderRule& rule);

  std::vector<Header> of_line(std::size_t start);

  /// Why a line that would do as the header was not taken; empty if there was none.
  [[nodiscard]] const std::string& misfit() const { return misfit_; }

 private:
  [[nodiscard]] std::vector<Cells> joinings(const Cells& words) const;
  [[nodiscard]] bool may_join_words(const Header& header, std::size_t row, const Cells& cells);
  bool settle_row_separator(Header& header, bool is_uncommented);
  std::vector<std::size_t> first_rows_below(const Header& header, bool& is_displaced);
  bool is_plain_header(std::size_t ahead, bool may_have_gaps);

  Records& records_;
  const HeaderRule& rule_;
  std::string separators_;
  std::string misfit_;
};

/// Whether any word of the line starts with a number.
bool line_holds_number(std::string line);

}  // namespace capdip::support
