#include "support/reader/records.hpp"

#include <algorithm>
#include <utility>

namespace capdip::support {

const Line* Records::line(std::size_t ahead) {
  while (lines_.size() <= ahead) {
    std::optional<Line> next = reader_.next();
    if (!next) return nullptr;
    lines_.push_back(std::move(*next));
  }
  return &lines_[ahead];
}

Record Records::at(std::size_t ahead, char separator) {
  constexpr std::size_t most_lines = 100;
  const Line& first = lines_[ahead];
  if (!first.fault.empty()) return {{first.number, {}, first.fault}};
  if (auto cells = split_cells(first.text, separator)) return {{first.number, std::move(*cells)}};
  // Only well-formed quotes may span lines, or a stray one would swallow the rows below it.
  const auto has_odd_quotes = [](const std::string& text) {
    return std::ranges::count(text, '"') % 2 == 1;
  };
  std::string record = first.text;
  const bool is_open = has_odd_quotes(record);
  for (std::size_t span = 2; is_open && span <= most_lines; ++span) {
    const Line* const next = line(ahead + span - 1);
    if (next == nullptr || !next->fault.empty()) break;
    if ((record += '\n' + next->text).size() > max_line_bytes) break;
    if (!has_odd_quotes(next->text)) continue;
    if (auto cells = split_cells(record, separator, true)) {
      return {{first.number, std::move(*cells)}, span};
    }
    break;
  }
  return {{first.number, {}, "a quote is opened and not closed"}};
}

Cells Records::uncommented(std::size_t ahead, char separator) {
  std::string text = lines_[ahead].text.substr(comment_mark_length(lines_[ahead].text));
  const std::size_t colon = text.find(':');
  if (colon != std::string::npos && is_one_of(canonical_name(text.substr(0, colon)),
                                              {"columns", "fields", "header", "names", "units"})) {
    text.erase(0, colon + 1);
  }
  return split_cells(text, separator).value_or(Cells{text});
}

void Records::drop(std::size_t count) {
  for (; count > 0; --count) lines_.pop_front();
}

}  // namespace capdip::support
