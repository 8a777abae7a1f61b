#include "support/reader/cell_splitter.hpp"

#include <csv.h>

#include <algorithm>
#include <memory>

#include "support/text.hpp"

namespace capdip::support {
namespace {

struct Parsed {
  Cells cells;
  bool is_complete = false;
};

void add_cell(void* text, std::size_t size, void* record) {
  static_cast<Parsed*>(record)->cells.emplace_back(trim({static_cast<const char*>(text), size}));
}

void complete(int /*terminator*/, void* record) {
  static_cast<Parsed*>(record)->is_complete = true;
}

std::optional<Cells> split_quoted(std::string_view record, char separator, bool strict) {
  csv_parser parser{};
  csv_init(&parser, CSV_REPALL_NL | (strict ? CSV_STRICT : 0));
  const std::unique_ptr<csv_parser, void (*)(csv_parser*)> cleanup{&parser, csv_free};
  csv_set_delim(&parser, static_cast<unsigned char>(separator));
  // By default a tab is white space too, which would swallow the empty cells of a tabbed file.
  if (separator == '\t')
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
  Parsed parsed;
  for (const std::string_view part : {record, std::string_view{"\n"}}) {
    if (csv_parse(&parser, part.data(), part.size(), add_cell, complete, &parsed) != part.size()) {
      return std::nullopt;
    }
  }
  if (!parsed.is_complete) return std::nullopt;
  return std::move(parsed.cells);
}

/// With one tab for each gap that separates, and without a comment after its last number.
std::string with_tabs(std::string_view record, std::size_t least_gap) {
  std::string result;
  bool is_quoted = false;
  bool is_bracketed = false;
  const std::size_t last_bracket = record.find_last_of(")]");
  for (std::size_t i = 0; i < record.size(); ++i) {
    const char c = record[i];
    if (c == '"' && (i == 0 || record[i - 1] != '\\')) is_quoted = !is_quoted;
    if (c == ')' || c == ']') is_bracketed = false;
    if ((c == '(' || c == '[') && !is_quoted) {
      is_bracketed = last_bracket != std::string_view::npos && last_bracket > i;
    }
    if (is_quoted || is_bracketed || (c != ' ' && c != '\t')) {
      result += c;
      continue;
    }
    const std::size_t gap = record.find_first_not_of(" \t", i) - i;
    const bool starts_comment = is_digit(record[i - 1]) && record.substr(i + gap).starts_with("# ");
    if (starts_comment) break;
    result += gap >= least_gap || c == '\t' ? '\t' : ' ';
    i += gap - 1;
  }
  return result;
}

}  // namespace

std::optional<Cells> split_cells(std::string_view record, char separator, bool strict) {
  if (is_gap(separator)) {
    return split_cells(with_tabs(trim(record), separator == wide_gap ? 2 : 1), '\t', strict);
  }
  if (record.find('"') != std::string_view::npos) return split_quoted(record, separator, strict);
  Cells cells;
  cells.reserve(1 + static_cast<std::size_t>(std::ranges::count(record, separator)));
  for (std::size_t end = 0; end != std::string_view::npos; record.remove_prefix(end + 1)) {
    end = record.find(separator);
    cells.emplace_back(trim(record.substr(0, end)));
  }
  return cells;
}

std::size_t comment_mark_length(std::string_view line) {
  const std::size_t start = line.find_first_not_of(' ');
  if (start == std::string_view::npos) return 0;
  const char mark = line[start];
  if (mark != '#' && mark != '%' && !line.substr(start).starts_with("//")) return 0;
  return std::min(line.find_first_not_of(mark, start), line.size());
}

}  // namespace capdip::support
