#include "runtime/reader/summary_rows.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace capdip::cases {
namespace {

bool names_a_statistic(std::string_view text) {
  constexpr std::size_t most_words = 3;
  const auto sums_up = [](const std::string& word) {
    return is_spread_or_extreme(word) ||
           support::is_one_of(
               word, {"mean", "average", "avg", "median", "dev", "summary", "subtotal", "overall",
                      "mittelwert", "standardabweichung", "moyenne"});
  };
  const std::vector<std::string> words = support::words_in(text);
  if (words.size() > most_words) return false;
  // Among other words, these could be anything.
  const std::string whole = support::joined(words, "");
  return std::ranges::any_of(words, sums_up) ||
         support::is_one_of(whole, {"sd", "se", "sem", "cv", "var", "range", "standarderror", "σ"});
}

}  // namespace

bool is_spread_or_extreme(std::string_view word) {
  return word.starts_with("std") ||
         support::is_one_of(word, {"sd", "deviation", "sem", "variance", "rsd", "min", "minimum",
                                   "max", "maximum", "sum", "total", "count"});
}

bool SummaryRows::is_label(const std::string& cell) {
  constexpr std::size_t longest = 32;
  constexpr std::size_t most_remembered = 200;
  const std::string_view text =
      std::string_view{cell}.substr(0, std::min(cell.find('('), cell.find(" of ")));
  // "10 min" and "mm/min" are none.
  const auto is_foreign = [](char c) { return support::is_digit(c) || c == '/'; };
  if (text.size() > longest || std::ranges::any_of(text, is_foreign) || others_.contains(cell))
    return false;
  if (names_a_statistic(text)) return true;
  if (others_.size() < most_remembered) others_.insert(cell);
  return false;
}

void SummaryRows::add(const std::string& place, std::string_view label) {
  constexpr std::size_t most_named = 12;
  if (++count_ <= most_named) first_few_.push_back(place + " (" + support::abridged(label) + ")");
}

std::optional<std::string> SummaryRows::warning() const {
  if (count_ == 0) return std::nullopt;
  const std::size_t unnamed = count_ - first_few_.size();
  return "a row that is labelled as a summary is read as a case: " +
         support::joined(first_few_, ", ") +
         (unnamed == 0 ? "" : ", and " + std::to_string(unnamed) + " more");
}

}  // namespace capdip::cases
