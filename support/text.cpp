#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace capdip::support {
namespace {

constexpr std::array<std::string_view, 9> spaces{" ",      "\t",     "\r",     "\n",    "\u00A0",
                                                 "\u2009", "\u202F", "\u200B", "\uFEFF"};

bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

std::string escaped(unsigned char byte) {
  constexpr std::string_view hex = "0123456789abcdef";
  return {'\\', 'x', hex[byte / 16U], hex[byte % 16U]};
}

bool is_visible_ascii(char c) { return c > ' ' && c < '\x7F'; }

bool has_visible_ends(std::string_view text) {
  return !text.empty() && is_visible_ascii(text.front()) && is_visible_ascii(text.back());
}

}  // namespace

std::string_view trim(std::string_view text) {
  for (std::size_t before = 0; before != text.size() && !has_visible_ends(text);) {
    before = text.size();
    for (const std::string_view space : spaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
      if (has_visible_ends(text)) break;
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result{text};
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string canonical_name(std::string_view text) {
  std::string spaced = replace_all(lower_case(trim(text)), "-", " ");
  for (const std::string_view space : spaces) {
    if (spaced.find(space[0]) != std::string::npos) spaced = replace_all(spaced, space, "_");
  }
  const auto both_gaps = [](char a, char b) { return a == '_' && b == '_'; };
  spaced.erase(std::unique(spaced.begin(), spaced.end(), both_gaps), spaced.end());
  return spaced;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  std::size_t found = text.find(from);
  if (found == std::string::npos) return text;
  std::string result;
  std::size_t done = 0;
  for (; found != std::string::npos; found = text.find(from, done)) {
    result.append(text, done, found - done).append(to);
    done = found + from.size();
  }
  return result.append(text, done);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (;;) {
    const std::size_t end = text.find(separator);
    parts.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto next = static_cast<unsigned char>(i + 1 < text.size() ? text[i + 1] : '\0');
    if (byte == '\n') {
      result += "\\n";
    } else if (byte < 0x20 || byte == 0x7F) {
      result += escaped(byte);
    } else if (byte == 0xC2 && next >= 0x80 && next < 0xA0) {
      result += escaped(next);
      ++i;
    } else {
      result += text[i];
    }
  }
  return result;
}

std::string abridged(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) return std::string{text};
  while (bytes > 0 && is_continuation(text[bytes])) --bytes;
  return std::string{text.substr(0, bytes)} + "...";
}

std::string in_quotes(std::string_view text) { return "'" + abridged(text) + "'"; }

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

std::vector<std::string> words_in(std::string_view text) {
  std::string spaced = lower_case(text);
  std::ranges::replace_if(
      spaced, [](char c) { return is_visible_ascii(c) && !is_letter(c) && !is_digit(c); }, ' ');
  std::vector<std::string> words;
  for (const std::string_view word : split(spaced, ' ')) {
    if (!trim(word).empty()) words.emplace_back(trim(word));
  }
  return words;
}

bool starts_with_number(std::string_view text) {
  text = trim(text);
  take_any(text, {"-", "+", "\u2212"});
  take_any(text, {".", ","});
  return !text.empty() && is_digit(text.front());
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t changed = diagonal + (letter == to[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({changed, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known) {
  const std::string typed = canonical_name(abridged(name));
  const auto distance = [&typed](const std::string& other) {
    const bool is_its_start = typed.size() > 3 && lower_case(other).starts_with(typed);
    return is_its_start ? 1 : 2 * edit_distance(typed, lower_case(other));
  };
  return in_quotes(name) + " is an unknown " + std::string{kind} + "; the nearest is " +
         in_quotes(std::ranges::min(known, {}, distance));
}

std::size_t display_width(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

}  // namespace capdip::support
