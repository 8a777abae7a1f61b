#include "runtime/reader/error_headings.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_digit;
using support::is_letter;
using support::is_one_of;

/// With words for the signs, and with a gap within DErr and Derr.
std::string spelled_out(std::string_view heading) {
  std::string text{heading};
  for (const char* sign : {"±", "+/-", "+-", "\\pm"})
    text = support::replace_all(text, sign, " error ");
  for (const char* sign : {"σ", "Δ", "δ"}) text = support::replace_all(text, sign, " sigma ");
  for (const char* word : {"Err", "Std", "Unc", "err"})
    text = support::replace_all(text, word, std::string{" "} + word);
  text = support::replace_all(text, "S.D", "SD");
  return text.size() == 2 && text[0] == 'd' ? "sigma " + text.substr(1) : text;
}

/// Returns whether the word belongs to the error, and not to the value's name or its unit.
bool take_word(const std::string& word, ErrorHeading& found) {
  const bool is_level = is_one_of(word, {"ci", "confidence", "var", "variance", "iqr", "mad"});
  const bool is_share = is_one_of(word, {"cv", "rsd"});
  if (is_level || is_share ||
      is_one_of(word, {"err", "error", "errors", "unc", "uncertainty", "sd", "std", "stdev",
                       "stddev", "dev", "deviation", "se", "sem"}))
    found.is_vague = false;
  else if (is_one_of(word, {"plus", "minus", "upper", "lower", "high", "low", "min", "max"}))
    found.is_one_sided = true;
  else if (is_one_of(word, {"rel", "relative", "fractional"}))
    found.is_relative = true;
  else if (!is_one_of(word, {"sigma", "delta", "standard", "abs", "absolute", "bar", "interval"}))
    return false;
  found.has_other_level |= is_level;
  found.is_relative |= is_share;
  return true;
}

}  // namespace

std::optional<ErrorHeading> read_error_heading(std::string_view heading) {
  constexpr std::size_t longest = 120;
  if (heading.size() > longest) return std::nullopt;
  const std::string text = spelled_out(heading);
  ErrorHeading found;
  bool has_word = false;
  for (auto start = text.begin(); start != text.end();) {
    const auto end = std::max(start + 1, std::find_if_not(start, text.end(), is_letter));
    const std::string word{start, end};
    start = end;
    if (!take_word(support::lower_case(word), found)) {
      found.rest += word;
      continue;
    }
    has_word = true;
    // A number before it is a level, as in 2 SD and 95 % CI. One after it counts equal headings.
    const std::size_t number = found.rest.find_last_not_of("0123456789.% ") + 1;
    const std::string_view level = support::trim(std::string_view{found.rest}.substr(number));
    if (support::starts_with_number(level) &&
        (number == 0 || !is_letter(found.rest[number - 1]) || found.rest[number] == ' ')) {
      found.has_other_level |= level != "1";
      found.rest.erase(number);
    }
    start = std::find_if(start, text.end(), [](char c) { return !is_digit(c) && c != '.'; });
    if (start != end && start != text.end() && *start == '%') ++start;
    found.rest += ' ';
  }
  const std::string_view name =
      support::trim(std::string_view{text}.substr(0, text.find_first_of("([")));
  found.is_one_sided |=
      name.find('+') != std::string_view::npos || name.starts_with('-') || name.ends_with('-');
  return has_word ? std::optional{found} : std::nullopt;
}

std::string without_error_bar(const std::string& heading) {
  const std::size_t sign = std::min(heading.find("±"), heading.find("+/-"));
  if (sign == 0 || sign == std::string::npos) return heading;
  const std::size_t end = std::min(heading.find_first_of("([", sign), heading.size());
  const std::string bar = heading.substr(sign, end - sign);
  const auto found = read_error_heading(bar.substr(bar.starts_with('+') ? 3 : 2));
  if (!found || found->has_other_level || !support::words_in(found->rest).empty()) return heading;
  return std::string{support::trim(heading.substr(0, sign) + heading.substr(end))};
}

}  // namespace capdip::cases
