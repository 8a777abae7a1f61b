// A value as somebody printed it, and whether it agrees with an exact one.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "generator/verify/evaluation.hpp"

namespace capdip::gen {

/// The indices of a claim, such as k and m. An expression may use them.
using Indices = std::map<std::string, long, std::less<>>;

/// A derived value, and the variables for which it holds.
struct Sample {
  Variables variables;
  ExactNumber value;
  /// Zero, unless the value is a sum that has no closed form.
  Rational uncertainty = 0;
};

enum class Agreement { none, rounded, exact };

/// A decimal alone must lie within half a unit of its last digit. So may one of three or more
/// significant digits inside an expression; everything else must be equal.
Agreement compare(const Expression& printed, const Sample& derived, Work& work);

/// Members throw std::invalid_argument for a text that is no value or passes a limit.
class PrintedValue {
 public:
  explicit PrintedValue(std::string_view text, const Indices& indices = {},
                        const WithPoint& with_point = {});

  [[nodiscard]] const Expression& expression() const { return expression_; }
  /// The power of ten of the last digit, if the whole text is one decimal.
  [[nodiscard]] std::optional<long> decimal_place() const;

  [[nodiscard]] Agreement agreement(const Sample& derived, Work& work) const;
  [[nodiscard]] bool agrees_with(const ExactNumber& derived) const;

  /// `derived` in the manner of this value: exactly, or with three more digits than it has.
  [[nodiscard]] std::string show(const Sample& derived) const;

 private:
  Expression expression_;
  Variables indices_;
};

/// The error of a text that is no value.
struct UnreadableValue : std::invalid_argument {
  UnreadableValue(std::string_view text, std::string_view cause);
};

/// A slip length: a rational that is not negative, in which a decimal is exact.
Rational read_slip(std::string_view text, const WithPoint& with_point = {});

}  // namespace capdip::gen
