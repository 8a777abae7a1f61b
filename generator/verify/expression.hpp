// A formula as a list of steps. GiNaC has a parser, but it knows one syntax, reads 1.5 as a float
// and would try to expand 9^9^9.
#pragma once

#include <vector>

#include "generator/verify/tokens.hpp"

namespace capdip::gen {

/// An operation, with the part of the formula that it completes.
struct Step : Token {
  /// The step that gives its left or only argument. That of a right one is the step before it.
  std::size_t left = 0;
  /// The first step of the part, and the bytes that the part spans.
  std::size_t first = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

inline bool is_decimal(const Step& step) { return step.literal.is_decimal; }

struct Expression {
  std::string text;
  /// In postfix order. A pair of brackets is a step too.
  std::vector<Step> steps = {};
  /// A formula may end in O(εⁿ) or in dots, which is no step.
  bool has_remainder = false;
  /// This is the n of that remainder, and 0 for dots or for none.
  long remainder_power = 0;

  [[nodiscard]] bool uses(std::string_view name) const;
  [[nodiscard]] std::size_t inside_brackets(std::size_t step) const;
  /// Where the number is, if `step` completes no more than a number with its sign and brackets.
  [[nodiscard]] std::optional<std::size_t> number_at(std::size_t step) const;
  /// Null unless the whole text is one decimal.
  [[nodiscard]] const Literal* lone_decimal() const;
};

/// Throws UnreadableValue.
Expression parse_expression(std::string_view text, const WithPoint& with_point = {});

/// Throws UnreadableValue, with both readings, for a form that two systems read differently.
void refuse_ambiguity(const Expression& expression);

/// The same for the two numbers of `value` ± `bar`, before they become one step.
void refuse_unclear_bar(const Expression& expression, const Step& value, const Step& bar);

}  // namespace capdip::gen
