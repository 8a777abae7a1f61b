#include "support/reader/table_reader.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <iostream>
#include <utility>

#include "support/diagnostics.hpp"
#include "support/reader/ecsv.hpp"
#include "support/reader/row_names.hpp"
#include "support/text.hpp"

namespace capdip::support {
namespace {

using std::to_string;

constexpr std::size_t rows_studied = 200;

bool is_filled(const std::string& cell) { return !cell.empty(); }

std::size_t filled_width(const Cells& cells) {
  return static_cast<std::size_t>(cells.rend() -
                                  std::find_if(cells.rbegin(), cells.rend(), is_filled));
}

bool holds_number(const Cells& cells) { return std::ranges::any_of(cells, starts_with_number); }

/// A line of dashes sets a header off.
bool is_empty_or_rule(const std::string& cell) {
  return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=:+ ") == std::string::npos);
}

bool is_spreadsheet_error(const std::string& cell) {
  return cell == "#N/A" || cell == "#NV" ||
         (cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?')) &&
          cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string::npos);
}

}  // namespace

TableReader::TableReader(std::istream& in, const ReadOptions& options, const HeaderRule& rule)
    : records_(in, options.encoding) {
  if (auto units = take_ecsv_head(records_)) {
    head_.declared_units = std::move(*units);
    is_ecsv_ = true;
  }
  take_header(find_header(records_, rule));
  for (const auto& [name, unit] : head_.declared_units) {
    if (std::ranges::count(headings(), name) == 0)
      throw std::invalid_argument("the ECSV head gives a unit to " + in_quotes(name) +
                                  ", which the header lacks");
  }
  for (const std::string& heading : headings()) is_known_.push_back(rule.weight(heading) > 0);
  if (!is_ecsv_) settle_row_names();
  width_ = filled_width(headings());
  study_first_rows(options.decimal_mark);
}

void TableReader::take_header(const Header& header) {
  head_.headings = header.headings;
  header_separator_ = header.own_separator;
  separator_ = header.row_separator;
  for (std::size_t i = 0; i < header.start; ++i) head_.remarks.push_back(take_remark());
  header_line_ = records_.line(0)->number;
  records_.drop(header.span);
}

void TableReader::settle_row_names() {
  std::vector<RawRow> rows;
  for (std::size_t ahead = 0; ahead < rows_studied && records_.line(ahead) != nullptr;) {
    const std::string& text = records_.line(ahead)->text;
    auto [row, span] = records_.at(ahead, separator_);
    if (comment_mark_length(text) == 0 && holds_number(row.cells))
      rows.push_back({text, std::move(row.cells)});
    ahead += span;
  }
  const RowNames names = find_row_names(rows, is_known_);
  if (names == RowNames::absent) return;
  if (names != RowNames::certain) {
    report_warning(std::string{"the rows are numbered and one cell longer than the header; the "
                               "first cell is read as "} +
                   (names == RowNames::likely
                        ? "the row's name"
                        : in_quotes(headings().front()) + ", so give row names a heading"));
  }
  if (names == RowNames::possible) return;
  has_row_names_ = true;
  head_.headings.insert(head_.headings.begin(), "");
  is_known_.insert(is_known_.begin(), false);
}

void TableReader::study_first_rows(char declared_mark) {
  head_.decimal_mark = {separator_, declared_mark};
  bool has_data = false;
  for (std::size_t count = 0; count < rows_studied || head_.first_rows.empty(); ++count) {
    std::optional<Row> row = read_row();
    if (!row) break;
    if (!row->is_remark) {
      has_data = has_data || holds_number(row->cells);
      head_.first_rows.push_back(*row);
    }
    if (!row->is_remark || has_data) {
      rows_ahead_.push_back(std::move(*row));
    } else if (count < rows_studied) {
      head_.remarks.push_back(std::move(*row));
    }
  }
  for (std::size_t column = 0; column < headings().size(); ++column) {
    for (const Row& row : head_.first_rows) {
      if (!row.fault.empty() || row.cells[column].empty()) continue;
      if (is_known_[column]) head_.decimal_mark.observe(row.cells[column]);
      if (headings()[column].empty()) head_.headings[column] = "column_" + to_string(column + 1);
    }
  }
}

/// Split like the header, or like the rows if that fits better.
Row TableReader::take_remark() {
  const std::string& text = records_.line(0)->text;
  Row remark{.line = records_.line(0)->number,
             .cells = records_.uncommented(0, header_separator_),
             .is_remark = true,
             .is_comment = comment_mark_length(text) > 0,
             .text = text.substr(comment_mark_length(text))};
  for (const char other : {separator_, wide_gap, any_gap}) {
    if (remark.cells.size() == headings().size() ||
        (is_gap(other) && !is_gap(header_separator_) && !is_gap(separator_)))
      continue;
    if (Cells cells = records_.uncommented(0, other); cells.size() == headings().size())
      remark.cells = std::move(cells);
  }
  records_.drop(1);
  return remark;
}

bool TableReader::is_comment(const Line& line, const Cells& cells) const {
  if (!line.fault.empty() || comment_mark_length(line.text) == 0) return false;
  // The specification of ECSV knows one comment mark, and no exception to it.
  return is_ecsv_ ? trim(line.text).starts_with('#') : !is_row_despite_mark(cells);
}

/// A sample may be called #1, so a line with a comment mark is a row if it looks like one.
bool TableReader::is_row_despite_mark(const Cells& cells) const {
  if (cells.empty()) return false;
  const std::string& first = cells.front();
  const bool fits =
      cells.size() >= width_ && filled_width(cells) <= headings().size() && filled_width(cells) > 1;
  const std::size_t mark = comment_mark_length(first);
  // A spreadsheet shows ### for a number that is too wide.
  const bool is_overflow = fits && mark == first.size() && mark > 2 && !is_gap(separator_);
  if (is_spreadsheet_error(first) || is_overflow) return true;
  if (is_known_.front()) return false;

  bool has_value = false;
  for (std::size_t column = 1; column < std::min(cells.size(), is_known_.size()); ++column) {
    has_value |= is_known_[column] && starts_with_number(cells[column]);
  }
  const bool is_name = mark < first.size() && first[mark] != ' ';
  // Any sentence can be split at its spaces, so there more must agree.
  if (is_gap(separator_)) return is_name && (is_digit(first[mark]) || (fits && has_value));
  return is_name ? fits || has_value : fits && has_value;
}

void TableReader::fit_to_header(Row& row) const {
  const std::size_t count = row.cells.size();
  if (filled_width(row.cells) > headings().size()) {
    row.fault = "column " + to_string(filled_width(row.cells)) + " lies beyond the header's " +
                to_string(headings().size());
    if (separator_ == ',') row.fault += "; a cell that holds a comma needs quotes";
    if (count == headings().size() + 1 && !has_row_names_)
      row.fault += "; row names need a heading";
  } else if (count < width_ && (is_gap(separator_) || has_row_names_)) {
    // Nothing shows which cell is the missing one.
    row.fault =
        "the row has " + to_string(count) + " of the table's " + to_string(width_) + " cells";
  } else {
    row.is_short = count < width_;
    row.cells.resize(headings().size());
  }
}

std::optional<Row> TableReader::read_row() {
  while (const Line* const line = records_.line(0)) {
    auto [row, span] = records_.at(0, separator_);
    if (is_comment(*line, row.cells)) return take_remark();
    // A row of names or units may have single spaces in its cells.
    if (separator_ == any_gap && row.cells.size() > width_ && !holds_number(row.cells)) {
      row.cells = records_.at(0, wide_gap).row.cells;
    }
    records_.drop(span);
    if (!row.fault.empty()) return std::move(row);
    if (std::ranges::all_of(row.cells, is_empty_or_rule)) continue;
    fit_to_header(row);
    if (is_ecsv_ && row.fault.empty()) apply_ecsv_masks(headings(), row);
    return std::move(row);
  }
  return std::nullopt;
}

std::optional<Row> TableReader::next() {
  std::optional<Row> row;
  if (rows_ahead_.empty()) {
    row = read_row();
  } else {
    row = std::move(rows_ahead_.front());
    rows_ahead_.pop_front();
  }
  if (!row || row->is_remark) return row;
  for (std::size_t column = 0; column < headings().size() && row->fault.empty(); ++column) {
    if (headings()[column].empty() && !row->cells[column].empty()) {
      row->fault = "column " + to_string(column + 1) + " has a value but no heading";
    }
  }
  return row;
}

long TableReader::for_each_row(const Handler& handle, std::size_t skipped, const Handler& notice) {
  long failures = 0;
  long short_rows = 0;
  long first_short_line = 0;
  while (const std::optional<Row> row = next()) {
    if (notice && (row->is_remark || !row->fault.empty())) notice(*row);
    if (row->is_remark) continue;
    if (skipped > 0) {
      --skipped;
      continue;
    }
    try {
      if (!row->fault.empty()) throw std::invalid_argument(row->fault);
      handle(*row);
      if (row->is_short && short_rows++ == 0) first_short_line = row->line;
      continue;
    } catch (const CellError& error) {
      report_error("line " + to_string(row->line) + ", " +
                   column_label(error.column, headings().at(error.column)) + ": " + error.what());
    } catch (const std::logic_error& error) {
      report_error("line " + to_string(row->line) + ": " + error.what());
    }
    ++failures;
  }
  if (short_rows > 0) {
    report_warning(
        rows_label(short_rows, "line " + to_string(first_short_line)) +
        ": the row has fewer cells than the header, and its last ones were taken as empty");
  }
  if (records_.source().assumed_windows_1252()) {
    report_warning("the input is not UTF-8 and was read as Windows-1252; --encoding names another");
  }
  return failures;
}

InputFile::InputFile(const std::string& path) {
  if (path == "-") return;
  std::error_code ignored;
  const bool is_directory = std::filesystem::is_directory(path, ignored);
  if (!is_directory) file_.open(path, std::ios::binary);
  if (!file_.is_open()) {
    throw std::invalid_argument("cannot read '" + path +
                                "': " + std::strerror(is_directory ? EISDIR : errno));
  }
}

std::istream& InputFile::stream() { return file_.is_open() ? file_ : std::cin; }

}  // namespace capdip::support
