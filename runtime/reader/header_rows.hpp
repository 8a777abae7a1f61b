// What the header, and the rows of names and units stacked around it, say about each column.
#pragma once

#include <string>
#include <vector>

#include "runtime/reader/column_units.hpp"

namespace capdip::cases {

class HeaderRows {
 public:
  /// Throws if a chosen heading is not there.
  HeaderRows(const support::TableHead& head, const TableRequest& request, const Names& names);

  [[nodiscard]] const std::vector<Column>& candidates() const { return candidates_; }

  /// How many of the table's first rows hold no data.
  [[nodiscard]] std::size_t leading() const { return leading_; }

  /// Those of them, and of the remarks, whose cells stand under their headings.
  [[nodiscard]] const std::vector<const support::Row*>& stack() const { return stack_; }

  [[nodiscard]] UnitSources sources(const TableRequest& request, const Names& names) const;

 private:
  void add_choice(Parameter parameter, const std::string& heading);
  void add_meanings(std::size_t index, const std::string& text, Rank at_best);
  void add(std::size_t index, const Meaning& meaning);
  [[nodiscard]] bool holds_no_data(const support::Row& row) const;
  [[nodiscard]] bool agrees_with_header(const support::Row& remark) const;
  void settle_units(const TableRequest& request, const Names& names);

  const support::TableHead& head_;
  ParameterSet wanted_;
  std::vector<Column> candidates_;
  /// One for each candidate, until the units are settled.
  std::vector<Meaning> meanings_;
  /// These columns are chosen as errors or as claims, and so hold no parameter.
  std::vector<std::size_t> reserved_;
  std::size_t leading_ = 0;
  std::vector<const support::Row*> stack_;
};

/// Throws std::invalid_argument unless exactly one column has this heading.
std::size_t find_heading(const support::TableHead& head, const std::string& heading,
                         std::string_view purpose);

/// Completes a message.
std::string list_headings(const support::TableHead& head);

}  // namespace capdip::cases
