// The exact value of an expression, within a limit on the work.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "generator/exact/exact_number.hpp"
#include "generator/verify/expression.hpp"

namespace capdip::gen {

using Variables = std::map<std::string, Rational, std::less<>>;

/// What is left of the work that one claim may ask for.
class Work {
 public:
  /// A claim may hold longer numbers if the derived value has `derived_digits` itself.
  explicit Work(double derived_digits = 0);

  /// Throws std::domain_error if a number of this length, or the work on it, passes the limit.
  void spend(double digits, long operations = 1);

  [[nodiscard]] bool is_spent() const { return left_ < 0; }

 private:
  double max_digits_;
  double left_;
};

/// From this index on, a formula in ν has no more special cases.
inline constexpr long regular_index = 64;

/// An even or an odd ν that stands for all above regular_index.
///
/// There a formula is a rational function of ν, of factorials (aν)! and of powers r^ν, and no
/// algebraic relation holds among these. So two formulas are the same if they agree when ν is an
/// arbitrary huge number, and the factorials and powers are those of a small one.
Integer generic_index(bool is_odd);

/// The value of each step. Throws UnreadableValue.
std::vector<ExactNumber> values_of(const Expression& expression, const Variables& variables,
                                   Work& work);

inline ExactNumber value_of(const Expression& expression, const Variables& variables, Work& work) {
  return values_of(expression, variables, work).back();
}

}  // namespace capdip::gen
