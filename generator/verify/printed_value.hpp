// A value as somebody printed it, and whether it agrees with an exact one.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "generator/exact/exact_number.hpp"

namespace capdip::gen {

/// The indices of a claim, such as k and m. An expression may use them.
using Indices = std::map<std::string, long, std::less<>>;

class PrintedValue {
 public:
  /// Reads a decimal, or an expression of integers, indices, pi, sqrt(), + - * / and brackets.
  /// Throws std::invalid_argument for anything else.
  PrintedValue(std::string_view text, const Indices& indices);

  /// An expression must be equal. A decimal must lie within half a unit of its last digit.
  [[nodiscard]] bool agrees_with(const ExactNumber& derived) const;

  /// `derived` in the manner of this value: exactly, or with three more digits than it has.
  [[nodiscard]] std::string show(const ExactNumber& derived) const;

 private:
  [[nodiscard]] Rational approximate(const ExactNumber& number) const;

  ExactNumber value_;
  /// The power of ten of a decimal's last digit.
  std::optional<long> last_place_;
  long digits_ = 0;
};

}  // namespace capdip::gen
