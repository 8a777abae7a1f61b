// Which line is the header, and what separates the cells.
//
// Each of the first lines is read in every way: with each separator, and with and without its
// comment mark. A reading that could as well be prose, because it is a comment or is split at
// spaces, counts only if the rows below have its shape. Of the rest, the one of most Merit wins.
#pragma once

#include "support/header_rule.hpp"
#include "support/records.hpp"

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

/// Consumes a first line of the form sep=; and obeys it. Throws if there is no header.
Header find_header(Records& records, const HeaderRule& rule);

}  // namespace capdip::support
