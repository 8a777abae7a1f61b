#include "support/reader/header_search.hpp"

#include <algorithm>
#include <compare>
#include <optional>
#include <stdexcept>
#include <utility>

#include "support/text.hpp"

namespace capdip::support {
namespace {

constexpr std::size_t lines_searched = 100;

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

/// Nothing for a reading that knows no more headings than it has numbers.
std::optional<Merit> merit_of(const Header& header, const Line& line, const HeaderRule& rule) {
  const Cells& cells = header.headings;
  long numbers = 0;
  long weight = 0;
  long known = 0;
  for (const std::string& cell : cells) {
    const int own = rule.weight(cell);
    weight += own;
    known += own > 0 ? 1 : 0;
    // A heading may start with a digit, as "2D viscosity" does.
    numbers += own == 0 && starts_with_number(cell) ? 1 : 0;
  }
  if (weight <= numbers) return std::nullopt;
  return Merit{.suffices = rule.suffices(cells),
               .weight = weight,
               .has_no_number = numbers == 0,
               .is_no_comment = comment_mark_length(line.text) == 0,
               .is_not_split_at_gaps = !is_gap(header.own_separator),
               .width_if_one_is_known = known == 1 ? cells.size() : 0};
}

[[noreturn]] void refuse_for_no_header(bool is_empty, const Cells& seen, const HeaderRule& rule) {
  std::string found = is_empty
                          ? "the input is empty"
                          : "no header in the first " + std::to_string(lines_searched) + " lines";
  if (!seen.empty()) found += " (the headings seen: " + abridged(joined(seen, " | "), 300) + ")";
  throw std::invalid_argument(found + "; expected a header with " + rule.expectation);
}

}  // namespace

Header find_header(Records& records, const HeaderRule& rule) {
  HeaderReadings readings{records, rule};
  std::optional<Merit> most;
  Header best;
  Cells widest_text;
  for (std::size_t start = 0; start < lines_searched && records.line(start) != nullptr; ++start) {
    const Line& line = *records.line(start);
    if (!line.fault.empty()) {
      if (most) break;
      throw std::invalid_argument("line " + std::to_string(line.number) + ": " + line.fault);
    }
    // Below a header that leaves nothing to wish for, a line with a number is a row.
    if (most && most->suffices && most->has_no_number && line_holds_number(line.text)) continue;
    for (Header& reading : readings.of_line(start)) {
      const Cells& cells = reading.headings;
      if (cells.size() > widest_text.size() && std::ranges::none_of(cells, starts_with_number))
        widest_text = cells;
      if (const std::optional<Merit> merit = merit_of(reading, line, rule); merit > most) {
        most = merit;
        best = std::move(reading);
      }
    }
  }
  if (!most && !readings.misfit().empty()) throw std::invalid_argument(readings.misfit());
  if (!most) refuse_for_no_header(records.line(0) == nullptr, widest_text, rule);
  return best;
}

}  // namespace capdip::support
