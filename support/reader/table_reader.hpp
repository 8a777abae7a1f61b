// Streams the rows of a table as spreadsheets, instruments and scripts save it.
#pragma once

#include <deque>
#include <fstream>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "support/reader/header_search.hpp"
#include "support/reader/read_options.hpp"

namespace capdip::support {

class TableReader {
 public:
  using Handler = std::function<void(const Row&)>;

  /// Finds the header and the separator. Throws if there is no header.
  TableReader(std::istream& in, const ReadOptions& options, const HeaderRule& rule);

  [[nodiscard]] const TableHead& head() const { return head_; }
  [[nodiscard]] const std::vector<std::string>& headings() const { return head_.headings; }
  [[nodiscard]] const DecimalMark& decimal_mark() const { return head_.decimal_mark; }

  [[nodiscard]] std::string encoding() const { return records_.source().encoding(); }
  /// That of the rows.
  [[nodiscard]] char separator() const { return separator_; }
  [[nodiscard]] long header_line() const { return header_line_; }

  /// The next row that is not empty. It may be a remark.
  std::optional<Row> next();

  /// Hands each row to `handle`, but for the first `skipped`. A row that is faulty, or for which
  /// `handle` throws a std::logic_error, is reported on stderr. Returns how many were. Remarks and
  /// faulty rows go to `notice`.
  long for_each_row(const Handler& handle, std::size_t skipped = 0, const Handler& notice = {});

 private:
  void take_header(const Header& header);
  void settle_row_names();
  void study_first_rows(char declared_mark);
  Row take_remark();
  [[nodiscard]] bool is_comment(const Line& line, const Cells& cells) const;
  [[nodiscard]] bool is_row_despite_mark(const Cells& cells) const;
  void fit_to_header(Row& row) const;
  std::optional<Row> read_row();

  Records records_;
  TableHead head_;
  std::vector<bool> is_known_;
  long header_line_ = 0;
  char header_separator_ = ',';
  char separator_ = ',';
  /// The number of cells up to the last heading.
  std::size_t width_ = 0;
  bool has_row_names_ = false;
  bool is_ecsv_ = false;
  std::deque<Row> rows_ahead_;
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
