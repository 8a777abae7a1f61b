#include "support/header_search.hpp"

#include <algorithm>
#include <compare>
#include <optional>
#include <stdexcept>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {
namespace {

constexpr std::size_t lines_searched = 100;
constexpr int rows_compared = 5;

/// Compared from the top. Of two equal readings the earlier wins.
struct Merit {
  bool suffices = false;
  long weight = 0;
  bool has_no_number = false;
  bool is_no_comment = false;
  bool is_not_split_at_gaps = false;
  /// A title may happen to hold one known word, but is narrower than the table.
  std::size_t width_if_one_is_known = 0;

  auto operator<=>(const Merit&) const = default;
};

/// A header of one cell keeps the first of these, so that 75,5 below it stays one number.
std::string take_separators(Records& records) {
  const Line* const first = records.line(0);
  const std::string hint = first == nullptr ? "" : lower_case(replace_all(first->text, "\"", ""));
  if (!hint.starts_with("sep=") || hint.size() < 5) return {'\t', ',', ';', '|', wide_gap, any_gap};
  const char named = hint.starts_with("sep=\\t") ? '\t' : hint[4];
  records.drop(1);
  return {named};
}

bool holds_number(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return std::string_view{"\t,;|\""}.find(c) != std::string_view::npos; },
      ' ');
  return std::ranges::any_of(split(text, ' '), starts_with_number);
}

/// Single spaces also stand inside a heading: before its unit, and in "surface tension".
Cells rejoined(const Cells& words, const HeaderRule& rule) {
  Cells headings;
  for (const std::string& word : words) {
    const bool is_unit = word.find_first_of("([/") == 0;
    if (!headings.empty() && (is_unit || headings.back().ends_with('/'))) {
      headings.back() += ' ' + word;
    } else {
      headings.push_back(word);
    }
  }
  for (std::size_t i = 1; i < headings.size() && headings.size() <= lines_searched; ++i) {
    const std::string both = headings[i - 1] + ' ' + headings[i];
    if (2 * rule.weight(both) <= std::max(rule.weight(headings[i - 1]), rule.weight(headings[i])))
      continue;
    headings[i - 1] = both;
    headings.erase(headings.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return headings;
}

class Search {
 public:
  Search(Records& records, const HeaderRule& rule)
      : records_(records), rule_(rule), separators_(take_separators(records)) {}

  Header run() {
    for (std::size_t start = 0; start < lines_searched && records_.line(start) != nullptr;
         ++start) {
      const Line& line = *records_.line(start);
      if (!line.fault.empty()) {
        if (best_) break;
        throw std::invalid_argument("line " + std::to_string(line.number) + ": " + line.fault);
      }
      // Below a header that leaves nothing to wish for, such a line is a row.
      if (best_merit_.suffices && best_merit_.has_no_number && holds_number(line.text)) continue;
      const bool is_comment = comment_mark_length(line.text) > 0;
      for (const char separator : separators_) {
        auto [row, span] = records_.at(start, separator);
        read({std::move(row.cells), start, span, separator, separator}, false);
        if (is_comment)
          read({records_.uncommented(start, separator), start, 1, separator, separator}, true);
      }
    }
    if (!best_) refuse();
    return *best_;
  }

 private:
  void read(Header header, bool is_uncommented) {
    if (header.own_separator == any_gap && header.start == fitted_wide_gaps_) return;
    consider(header, is_uncommented);
    if (header.own_separator != any_gap) return;
    Cells headings = rejoined(header.headings, rule_);
    if (headings == header.headings) return;
    header.headings = std::move(headings);
    consider(header, is_uncommented);
  }

  void consider(Header header, bool is_uncommented) {
    const Cells& cells = header.headings;
    const bool is_split_at_gaps = is_gap(header.own_separator);
    // Bracketed words alone are the units of the headings before them, or a row of units.
    if (header.own_separator == any_gap && std::ranges::any_of(cells, [](const std::string& cell) {
          return cell.find_first_of("([/") == 0;
        }))
      return;
    const bool is_comment = comment_mark_length(records_.line(header.start)->text) > 0;
    const auto numbers = std::ranges::count_if(cells, starts_with_number);
    long weight = 0;
    long known = 0;
    for (const std::string& cell : cells) {
      const int own = rule_.weight(cell);
      weight += own;
      known += own > 0 ? 1 : 0;
    }
    if (weight <= numbers && numbers > 0) return;
    if ((is_split_at_gaps || is_uncommented) && !fits_rows(header, is_uncommented)) return;
    if (header.own_separator == wide_gap && is_uncommented == is_comment)
      fitted_wide_gaps_ = header.start;
    if (numbers == 0 && cells.size() > seen_.size()) seen_ = cells;
    if (weight == 0) return;
    const Merit merit{rule_.suffices(cells), weight,
                      numbers == 0,          !is_comment,
                      !is_split_at_gaps,     known == 1 ? cells.size() : 0};
    if (best_ && merit <= best_merit_) return;
    best_ = std::move(header);
    best_merit_ = merit;
  }

  /// Also settles the separator of the rows.
  bool fits_rows(Header& header, bool is_uncommented) {
    const bool is_free = separators_.size() > 1;
    std::string choices{header.own_separator};
    if (is_free && is_gap(header.own_separator)) choices = {any_gap, wide_gap};
    if (is_free && is_uncommented && header.headings.size() > 1) choices += "\t,;| ";
    const bool may_have_row_names = header.own_separator != wide_gap &&
                                    comment_mark_length(records_.line(header.start)->text) == 0;
    int compared = 0;
    for (std::size_t ahead = header.start + header.span;
         compared < rows_compared && ahead < header.start + lines_searched &&
         records_.line(ahead) != nullptr;
         ++ahead) {
      const std::string& text = records_.line(ahead)->text;
      const std::size_t mark = comment_mark_length(text);
      if (mark > 0 && (mark == text.size() || !is_digit(text[mark]))) continue;
      if (!holds_number(text)) {
        if (compared == 0 && is_plain_header(ahead, header)) return false;
        continue;
      }
      ++compared;
      // R gives each row a name, and that column no heading.
      for (std::size_t extra = 0; extra <= (may_have_row_names ? 1 : 0); ++extra) {
        for (const char separator : choices) {
          if (records_.at(ahead, separator).row.cells.size() != header.headings.size() + extra)
            continue;
          header.row_separator = separator;
          return header.headings.size() > 1 || !is_gap(separator) || extra > 0 || !is_free;
        }
      }
    }
    return compared == 0;
  }

  /// Whether a line between `above` and the rows leaves less doubt that it is the header.
  bool is_plain_header(std::size_t ahead, const Header& above) {
    const bool is_below_comment = comment_mark_length(records_.line(above.start)->text) > 0;
    return std::ranges::any_of(separators_, [&](char separator) {
      if (is_gap(separator) && !is_below_comment) return false;
      const Cells cells = records_.at(ahead, separator).row.cells;
      return std::ranges::any_of(cells, rule_.weight) && rule_.suffices(cells);
    });
  }

  [[noreturn]] void refuse() {
    std::string found = "the input is empty";
    if (records_.line(0) != nullptr) {
      found = "no header in the first " + std::to_string(lines_searched) + " lines";
    }
    if (!seen_.empty())
      found += " (the headings seen: " + abridged(joined(seen_, " | "), 300) + ")";
    throw std::invalid_argument(found + "; expected a header with " + rule_.expectation);
  }

  Records& records_;
  const HeaderRule& rule_;
  std::string separators_;
  std::optional<Header> best_;
  Merit best_merit_;
  /// The last line that fitted when split at wide gaps, whose single spaces therefore do not split.
  std::optional<std::size_t> fitted_wide_gaps_;
  /// The widest line without numbers, for the message if there is no header.
  Cells seen_;
};

}  // namespace

Header find_header(Records& records, const HeaderRule& rule) { return Search{records, rule}.run(); }

}  // namespace capdip::support
