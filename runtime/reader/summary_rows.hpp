// A row labelled "Mean" or "SD" holds numbers like any other. It is read as a case, with a warning.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace capdip::cases {

/// Whether a column or a row with this word, in lower case, holds no value of the quantity itself.
bool is_spread_or_extreme(std::string_view word);

class SummaryRows {
 public:
  /// Whether a cell labels its row as a summary of others, as "Mean" or "Std. dev." does.
  bool is_label(const std::string& cell);
  void add(const std::string& place, std::string_view label);
  [[nodiscard]] std::optional<std::string> warning() const;

 private:
  std::vector<std::string> first_few_;
  std::size_t count_ = 0;
  /// A long table repeats a few texts that are no label.
  std::unordered_set<std::string> others_;
};

}  // namespace capdip::cases
