#include "support/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <iostream>
#include <utility>

#include "support/cell_splitter.hpp"
#include "support/diagnostics.hpp"
#include "support/text.hpp"

namespace capdip::support {
namespace {

constexpr std::size_t lines_searched_for_header = 100;
constexpr std::size_t rows_studied = 200;
constexpr std::size_t max_lines_in_record = 100;
// A header of one cell keeps the first of these, so that 75,5 below it stays one number.
constexpr std::string_view separators = "\t,;|";

bool is_filled(const std::string& cell) { return !cell.empty(); }

}  // namespace

TableReader::TableReader(std::istream& in, const ReadOptions& options, const HeaderRule& rule)
    : reader_(in, options.encoding) {
  find_header(rule);
  study_first_rows(rule, options.decimal_mark);
}

bool TableReader::has_line(std::size_t ahead) {
  while (lines_ahead_.size() <= ahead) {
    std::optional<Line> line = reader_.next();
    if (!line) return false;
    lines_ahead_.push_back(std::move(*line));
  }
  return true;
}

std::pair<Row, std::size_t> TableReader::record_at(std::size_t ahead, char separator) {
  const Line& first = lines_ahead_[ahead];
  if (!first.fault.empty()) return {{first.number, {}, first.fault}, 1};
  if (auto cells = split_cells(first.text, separator)) {
    return {{first.number, std::move(*cells), {}}, 1};
  }
  // Only well-formed quotes may span lines, or a stray one would swallow the rows below it.
  std::string record = first.text;
  for (std::size_t span = 2; span <= max_lines_in_record && has_line(ahead + span - 1); ++span) {
    const Line& line = lines_ahead_[ahead + span - 1];
    if (!line.fault.empty() || (record += '\n' + line.text).size() > max_line_bytes) break;
    if (line.text.find('"') == std::string::npos) continue;
    if (auto cells = split_cells(record, separator, true)) {
      return {{first.number, std::move(*cells), {}}, span};
    }
  }
  return {{first.number, {}, "a quote is opened and not closed"}, 1};
}

void TableReader::find_header(const HeaderRule& rule) {
  // The header has the most known headings; a title above it may happen to hold one.
  std::pair<std::ptrdiff_t, std::size_t> best{0, 0};
  std::size_t lines_used = 0;
  for (std::size_t ahead = 0; ahead < lines_searched_for_header && has_line(ahead); ++ahead) {
    if (const Line& line = lines_ahead_[ahead]; !line.fault.empty()) {
      if (lines_used > 0) break;
      throw std::invalid_argument(fmt::format("line {}: {}", line.number, line.fault));
    }
    for (const char separator : separators) {
      auto [row, span] = record_at(ahead, separator);
      const auto known = std::ranges::count_if(row.cells, rule.is_known);
      const bool is_single_title = best.first == 1 && ahead >= lines_used;
      if (known > best.first || (known == 1 && is_single_title && row.cells.size() > best.second)) {
        best = {known, row.cells.size()};
        headings_ = std::move(row.cells);
        separator_ = separator;
        lines_used = ahead + span;
      }
    }
  }
  if (lines_used == 0) {
    throw std::invalid_argument(fmt::format(
        "{}; expected a header with {}, separated by commas, semicolons or tabs",
        has_line(0) ? fmt::format("no header in the first {} lines", lines_searched_for_header)
                    : "the input is empty",
        rule.expectation));
  }
  for (; lines_used > 0; --lines_used) lines_ahead_.pop_front();
}

void TableReader::study_first_rows(const HeaderRule& rule, char declared_mark) {
  decimal_mark_ = {separator_, declared_mark};
  while (rows_ahead_.size() < rows_studied) {
    std::optional<Row> row = read_row();
    if (!row) break;
    rows_ahead_.push_back(std::move(*row));
  }
  for (std::size_t column = 0; column < headings_.size(); ++column) {
    const bool is_known = rule.is_known(headings_[column]);
    for (const Row& row : rows_ahead_) {
      if (!row.fault.empty() || row.cells[column].empty()) continue;
      if (is_known) decimal_mark_.observe(row.cells[column]);
      if (headings_[column].empty()) headings_[column] = fmt::format("column_{}", column + 1);
    }
  }
}

std::optional<Row> TableReader::read_row() {
  while (has_line(0)) {
    auto [row, span] = record_at(0, separator_);
    for (; span > 0; --span) lines_ahead_.pop_front();
    if (!row.fault.empty()) return std::move(row);
    if (std::ranges::none_of(row.cells, is_filled)) continue;
    while (row.cells.back().empty()) row.cells.pop_back();
    if (row.cells.size() > headings_.size()) {
      row.fault =
          fmt::format("column {} lies beyond the header's {}{}", row.cells.size(), headings_.size(),
                      separator_ == ',' ? "; a cell that holds a comma needs quotes" : "");
    }
    row.cells.resize(headings_.size());
    return std::move(row);
  }
  return std::nullopt;
}

const Row* TableReader::peek() {
  if (rows_ahead_.empty()) {
    if (std::optional<Row> row = read_row()) rows_ahead_.push_back(std::move(*row));
  }
  return rows_ahead_.empty() ? nullptr : &rows_ahead_.front();
}

std::optional<Row> TableReader::next() {
  if (peek() == nullptr) return std::nullopt;
  Row row = std::move(rows_ahead_.front());
  rows_ahead_.pop_front();
  for (std::size_t column = 0; column < headings_.size() && row.fault.empty(); ++column) {
    if (headings_[column].empty() && !row.cells[column].empty()) {
      row.fault = fmt::format("column {} has a value but no heading", column + 1);
    }
  }
  return row;
}

long TableReader::for_each_row(const std::function<void(const Row&)>& handle) {
  long failures = 0;
  while (const std::optional<Row> row = next()) {
    try {
      if (!row->fault.empty()) throw std::invalid_argument(row->fault);
      handle(*row);
      continue;
    } catch (const CellError& error) {
      report_error(fmt::format("line {}, column {} ({}): {}", row->line, error.column + 1,
                               abridged(headings_.at(error.column)), error.what()));
    } catch (const std::logic_error& error) {
      report_error(fmt::format("line {}: {}", row->line, error.what()));
    }
    ++failures;
  }
  if (reader_.assumed_windows_1252()) {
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
    throw std::invalid_argument(
        fmt::format("cannot read '{}': {}", path, std::strerror(is_directory ? EISDIR : errno)));
  }
}

std::istream& InputFile::stream() { return file_.is_open() ? file_ : std::cin; }

}  // namespace capdip::support
