#include "generator/verify/powers_of_epsilon.hpp"

#include <algorithm>

namespace capdip::gen {
namespace {

/// This degree stands for any that is higher than 2, and for a function that is no polynomial.
constexpr long beyond_second = 3;

/// `degrees` holds those of the steps before this one.
long degree_of_step(const Expression& printed, const std::vector<long>& degrees) {
  const Step& step = printed.steps[degrees.size()];
  if (arity(step.operation) == 0) return step.name == "epsilon" ? 1 : 0;
  const long left = degrees[step.left];
  const long right = degrees.back();
  switch (step.operation) {
    case Op::identity:
    case Op::negate:
    case Op::add:
    case Op::subtract:
      return std::max(left, right);
    case Op::multiply:
      return left + right;
    case Op::divide:
      return right == 0 ? left : beyond_second;
    case Op::power:
      if (const Step& exponent = printed.steps[printed.inside_brackets(degrees.size() - 1)];
          left > 0 && exponent.operation == Op::number && exponent.literal.last_place() <= 0) {
        for (long power = 0; power < beyond_second; ++power) {
          if (exponent.literal.value() == power) return left * power;
        }
      }
      [[fallthrough]];
    default:
      return left + right == 0 ? 0 : beyond_second;
  }
}

}  // namespace

long order_in_epsilon(const Expression& printed) {
  std::vector<long> degrees;
  while (degrees.size() < printed.steps.size())
    degrees.push_back(std::min(degree_of_step(printed, degrees), beyond_second));
  const long order = std::max({degrees.back(), printed.remainder_power - 1, 1L});
  if (order >= beyond_second) {
    throw error_at(printed.text, 0,
                   "powers of epsilon above the second are not derived; write a polynomial that "
                   "ends at epsilon^2");
  }
  if (order == printed.remainder_power)
    throw error_at(printed.text, 0,
                   "O(epsilon^2) belongs after a formula that is linear in epsilon");
  return order;
}

}  // namespace capdip::gen
