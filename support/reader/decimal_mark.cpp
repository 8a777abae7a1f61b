#include "support/reader/decimal_mark.hpp"

#include <stdexcept>

#include "support/text.hpp"

namespace capdip::support {
namespace {

struct Mark {
  std::size_t position = 0;
  char symbol = 0;
  bool is_repeated = false;
  bool could_group_thousands = false;
};

Mark find_mark(std::string_view cell) {
  std::string_view digits = cell;
  take_any(digits, {"-", "+", "\u2212"});
  const std::size_t start = cell.size() - digits.size();
  const auto skip_digits = [cell](std::size_t i) {
    while (i < cell.size() && is_digit(cell[i])) ++i;
    return i;
  };
  const auto at = [cell](std::size_t i) { return i < cell.size() ? cell[i] : '\0'; };
  const auto is_mark = [](char c) { return c == '.' || c == ','; };
  const std::size_t position = skip_digits(start);
  if (!is_mark(at(position))) return {};
  const std::size_t end = skip_digits(position + 1);
  const bool leads_a_group = position > start && position - start <= 3 && cell[start] != '0';
  const char next = at(end);
  const bool has_exponent =
      next == 'e' || next == 'E' ||
      ((next == 'd' || next == 'D') && starts_with_number(cell.substr(end + 1)));
  return {position, cell[position], is_mark(next),
          leads_a_group && end - position == 4 && !has_exponent};
}

}  // namespace

void DecimalMark::observe(std::string_view cell) {
  const Mark mark = find_mark(cell);
  if (mark.is_repeated || mark.could_group_thousands) return;
  saw_point_ = saw_point_ || mark.symbol == '.';
  saw_comma_ = saw_comma_ || mark.symbol == ',';
}

char DecimalMark::prevailing() const {
  if (declared_ != 0) return declared_;
  if (saw_point_ && saw_comma_) return 0;
  if (saw_point_ || saw_comma_) return saw_point_ ? '.' : ',';
  return separator_ == ';' ? ',' : '.';
}

std::string DecimalMark::with_point(std::string_view cell) const {
  const Mark mark = find_mark(cell);
  std::string result{cell};
  if (mark.symbol == 0) return result;
  if (mark.is_repeated || (declared_ != 0 && mark.symbol != declared_)) {
    throw std::invalid_argument(in_quotes(cell) +
                                " seems to have thousands separators; save it without them");
  }
  if (mark.could_group_thousands && mark.symbol != prevailing()) {
    throw std::invalid_argument(in_quotes(cell) + " is ambiguous: its '" + mark.symbol +
                                "' may mark decimals or thousands; pass --decimal " +
                                (mark.symbol == '.' ? "point" : "comma") + " if it marks decimals");
  }
  result[mark.position] = '.';
  return result;
}

std::string DecimalMark::with_points(std::string_view cell) const {
  constexpr std::size_t enough_to_judge = 40;
  // Most cells of a long table have one point at most, which leaves nothing to judge.
  if (prevailing() == '.' && cell.find(',') == std::string::npos &&
      cell.find('.') == cell.rfind('.'))
    return std::string{cell};
  std::string text = with_point(cell);
  for (std::size_t comma = text.find(','); comma != std::string::npos;
       comma = text.find(',', comma + 1)) {
    std::size_t start = comma;
    while (start > 0 && is_digit(cell[start - 1])) --start;
    if (start == comma) continue;
    text[comma] = with_point(cell.substr(start, comma - start + enough_to_judge))[comma - start];
  }
  return text;
}

}  // namespace capdip::support
