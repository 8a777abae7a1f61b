// Small operations on UTF-8 text.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace capdip::support {

/// Without leading and trailing white space, no-break and zero-width spaces included.
std::string_view trim(std::string_view text);

/// With ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// A name as it is compared: lower case, with one underscore for each run of spaces and hyphens.
std::string canonical_name(std::string_view text);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

std::vector<std::string_view> split(std::string_view text, char separator);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// With control characters spelled out, so that a user's text cannot steer a terminal.
std::string printable(std::string_view text);

/// Cut to at most `bytes`, with an ellipsis where something is missing.
std::string abridged(std::string_view text, std::size_t bytes = 60);

/// Abridged, and in single quotes.
std::string in_quotes(std::string_view text);

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices);

/// Removes the first of `starts` with which `text` starts, and returns whether there was one.
constexpr bool take_any(std::string_view& text, std::initializer_list<std::string_view> starts) {
  for (const std::string_view start : starts) {
    // Every cell of a long table comes here, and the first letter nearly always decides.
    if (!text.starts_with(start.front()) || !text.starts_with(start)) continue;
    text.remove_prefix(start.size());
    return true;
  }
  return false;
}

/// In lower case, and without the ASCII punctuation between them.
std::vector<std::string> words_in(std::string_view text);

/// Whether a digit comes first, after any sign and decimal mark.
bool starts_with_number(std::string_view text);

/// How many letters must be added, dropped or changed to turn one text into the other.
std::size_t edit_distance(std::string_view from, std::string_view to);

/// A message that `name` is no such `kind`, with the nearest of the `known` ones.
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known);

/// The number of code points.
std::size_t display_width(std::string_view text);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

}  // namespace capdip::support
