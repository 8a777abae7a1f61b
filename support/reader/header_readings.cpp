#include "support/reader/header_readings.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {
namespace {

/// A header of one cell keeps the first of these, so that 75,5 below it stays one number.
std::string take_separators(Records& records) {
  const Line* const first = records.line(0);
  const std::string hint = first == nullptr ? "" : lower_case(replace_all(first->text, "\"", ""));
  if (!hint.starts_with("sep=") || hint.size() < 5) return {'\t', ',', ';', '|', wide_gap, any_gap};
  const char named = hint.starts_with("sep=\\t") ? '\t' : hint[4];
  records.drop(1);
  return {named};
}

/// A unit in brackets or after a slash belongs to the word before it.
Cells with_units_attached(const Cells& words) {
  Cells headings;
  for (const std::string& word : words) {
    if (!headings.empty() && (word.find_first_of("([/") == 0 || headings.back().ends_with('/'))) {
      headings.back() += ' ' + word;
    } else {
      headings.push_back(word);
    }
  }
  return headings;
}

/// Where a cell starts and ends in its line, counted in letters.
struct Extent {
  std::size_t begin;
  std::size_t end;
};

std::vector<Extent> extents_of(const Cells& cells, std::string_view line) {
  std::vector<Extent> extents;
  std::size_t done = 0;
  for (const std::string& cell : cells) {
    const std::size_t begin = std::min(line.find(cell, done), line.size());
    const std::size_t letters = display_width(line.substr(done, begin - done));
    const std::size_t start = letters + (extents.empty() ? 0 : extents.back().end);
    extents.push_back({start, start + display_width(cell)});
    done = std::min(begin + cell.size(), line.size());
  }
  return extents;
}

/// Each cell stands clear of the headings beside its own, or else all gaps of both lines are alike.
bool are_aligned(const std::vector<Extent>& headings, const std::vector<Extent>& cells) {
  bool stand_clear = true;
  bool are_evenly_apart = true;
  for (std::size_t i = 1; i < headings.size(); ++i) {
    stand_clear &= cells[i].begin >= headings[i - 1].end && cells[i - 1].end <= headings[i].begin;
    const std::size_t gap = cells[1].begin - cells[0].end;
    are_evenly_apart &= gap > 1 && cells[i].begin - cells[i - 1].end == gap &&
                        headings[i].begin - headings[i - 1].end == gap;
  }
  return stand_clear || are_evenly_apart;
}

}  // namespace

bool line_holds_number(std::string line) {
  constexpr std::string_view breaks = "\t,;|\"";
  std::ranges::replace_if(
      line, [&](char c) { return breaks.find(c) != std::string_view::npos; }, ' ');
  return std::ranges::any_of(split(line, ' '), starts_with_number);
}

HeaderReadings::HeaderReadings(Records& records, const HeaderRule& rule)
    : records_(records), rule_(rule), separators_(take_separators(records)) {}

std::vector<Header> HeaderReadings::of_line(std::size_t start) {
  const bool is_comment = comment_mark_length(records_.line(start)->text) > 0;
  std::vector<Header> readings;
  const auto add = [&](const Cells& cells, std::size_t span, char separator, bool is_uncommented) {
    const std::size_t before = readings.size();
    for (const Cells& headings :
         separator == any_gap ? joinings(cells) : std::vector<Cells>{cells}) {
      Header header{headings, start, span, separator, separator};
      const bool could_be_prose = is_gap(separator) || is_uncommented;
      if (!could_be_prose || settle_row_separator(header, is_uncommented))
        readings.push_back(header);
    }
    return readings.size() > before;
  };
  for (const char separator : separators_) {
    const auto [row, span] = records_.at(start, separator);
    bool fits = add(row.cells, span, separator, false);
    if (is_comment) fits = add(records_.uncommented(start, separator), 1, separator, true);
    // Where wide gaps give the table's shape, single spaces lie inside the headings.
    if (fits && separator == wide_gap) break;
  }
  return readings;
}

/// The words as they are, and with pairs such as "surface tension" joined.
std::vector<Cells> HeaderReadings::joinings(const Cells& words) const {
  constexpr std::size_t most_words = 100;
  const Cells apart = with_units_attached(words);
  Cells together = apart;
  for (std::size_t i = 1; i < together.size() && together.size() <= most_words; ++i) {
    const std::string both = together[i - 1] + ' ' + together[i];
    if (2 * rule_.weight(both) >
        std::max(rule_.weight(together[i - 1]), rule_.weight(together[i]))) {
      together[i - 1] = both;
      together.erase(together.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
  if (together == apart) return {apart};
  return {apart, together};
}

/// That the counts agree is no proof: the rows may as well lack their last cell.
bool HeaderReadings::may_join_words(const Header& header, std::size_t row, const Cells& cells) {
  const std::string& line = records_.line(header.start)->text;
  const auto is_surely_one = [&](const std::string& heading) {
    const std::string uncommented = heading.substr(comment_mark_length(heading));
    const Cells words = split_cells(uncommented, any_gap).value_or(Cells{});
    const bool has_single_spaces = line.find(heading) != std::string::npos;
    return with_units_attached(words).size() < 2 ||
           (has_single_spaces && rule_.is_one_heading(heading)) ||
           line.find('"' + heading + '"') != std::string::npos;
  };
  if (std::ranges::all_of(header.headings, is_surely_one)) return true;
  std::vector<Extent> below = extents_of(cells, records_.line(row)->text);
  if (below.size() > header.headings.size()) below.erase(below.begin());  // the row's name
  return are_aligned(extents_of(header.headings, line), below);
}

/// Returns whether the rows have the header's shape with any separator, or there are none.
bool HeaderReadings::settle_row_separator(Header& header, bool is_uncommented) {
  bool is_displaced = false;
  const std::vector<std::size_t> rows = first_rows_below(header, is_displaced);
  if (is_displaced) return false;

  const std::size_t width = header.headings.size();
  const bool is_free = separators_.size() > 1;
  std::string choices{header.own_separator};
  if (is_free && is_gap(header.own_separator)) choices = {any_gap, wide_gap};
  if (is_free && is_uncommented && width > 1) choices += "\t,;| ";
  // R gives each row a name, and that column no heading.
  std::vector<std::size_t> widths{width};
  if (header.own_separator != wide_gap &&
      comment_mark_length(records_.line(header.start)->text) == 0) {
    widths.push_back(width + 1);
  }
  for (const std::size_t row : rows) {
    for (const std::size_t cells : widths) {
      for (const char separator : choices) {
        const Cells found = records_.at(row, separator).row.cells;
        if (found.size() != cells) continue;
        if (is_gap(header.own_separator) && is_gap(separator) &&
            !may_join_words(header, row, found))
          continue;
        header.row_separator = separator;
        // A single column is not split at its spaces.
        return cells > 1 || !is_gap(separator) || !is_free;
      }
    }
  }
  if (!rows.empty() && header.own_separator == any_gap && misfit_.empty() &&
      std::ranges::any_of(header.headings, rule_.weight)) {
    misfit_ = "line " + std::to_string(records_.line(header.start)->number) + " has " +
              std::to_string(width) +
              " words between spaces, which neither match the cells below them in number nor line "
              "up with them; separate the columns with commas or tabs";
  }
  return rows.empty();
}

/// The first few lines with numbers. `is_displaced` says that a surer header stands before them.
std::vector<std::size_t> HeaderReadings::first_rows_below(const Header& header,
                                                          bool& is_displaced) {
  constexpr std::size_t most_rows = 5;
  constexpr std::size_t most_lines = 100;
  const bool is_comment = comment_mark_length(records_.line(header.start)->text) > 0;
  std::vector<std::size_t> rows;
  for (std::size_t ahead = header.start + header.span; ahead < header.start + most_lines; ++ahead) {
    if (rows.size() == most_rows || is_displaced || records_.line(ahead) == nullptr) break;
    const std::string& text = records_.line(ahead)->text;
    const std::size_t mark = comment_mark_length(text);
    // A sample may be called #1.
    if (mark > 0 && (mark == text.size() || !is_digit(text[mark]))) continue;
    if (line_holds_number(text)) {
      rows.push_back(ahead);
    } else if (rows.empty()) {
      is_displaced = is_plain_header(ahead, is_comment);
    }
  }
  return rows;
}

bool HeaderReadings::is_plain_header(std::size_t ahead, bool may_have_gaps) {
  return std::ranges::any_of(separators_, [&](char separator) {
    if (is_gap(separator) && !may_have_gaps) return false;
    const Cells cells = records_.at(ahead, separator).row.cells;
    return std::ranges::any_of(cells, rule_.weight) && rule_.suffices(cells);
  });
}

}  // namespace capdip::support
