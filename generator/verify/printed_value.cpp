#include "generator/verify/printed_value.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

constexpr double max_slip_digits = 400;

/// So many digits that no number in the claim is too small or too long for its effect to be seen.
long digits_to_resolve(const Expression& printed, const Sample& sample, Work& work) {
  double longest = digits_of(sample.variables.at("slip"));
  const std::vector<ExactNumber> values = values_of(printed, sample.variables, work);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const auto written = static_cast<double>(printed.steps[i].literal.mantissa.size());
    longest = std::max({longest, written, values[i].digits()});
  }
  return guard_digits + std::lround(longest);
}

/// Null if all samples agree within a relative `tolerance`.
const Sample* first_difference(const Expression& printed, std::span<const Sample> samples,
                               const Rational& tolerance, Work& work) {
  const long digits = guard_digits + std::lround(digits_of(tolerance));
  for (const Sample& sample : samples) {
    const ExactNumber gap = value_of(printed, sample.variables, work) - sample.value;
    work.spend(sample.value.digits());
    if (gap.term_count() == 0) continue;
    if (cln::zerop(tolerance)) return &sample;
    work.spend(static_cast<double>(digits), gap.term_count());
    const cln::cl_R size = cln::abs(sample.value.approximate(digits));
    if (cln::abs(gap.approximate(digits)) > tolerance * (size > 0 ? size : 1)) return &sample;
  }
  return nullptr;
}

}  // namespace

Comparison compare(const Expression& printed, std::span<const Sample> derived, Work& work) {
  const std::size_t count = std::min(samples_to_fit(printed), derived.size());
  try {
    const Sample* const difference =
        first_difference(printed, derived, count == 0 ? derived[0].uncertainty : 0, work);
    if (difference == nullptr) return {Agreement::as_printed};
    if (count == 0) return {Agreement::none, difference};
    const long digits = digits_to_resolve(printed, derived[0], work);
    Expression fitted = printed;
    const Comparison result{fit_decimals(fitted, derived.first(count), digits, work), difference};
    const bool fails_elsewhere =
        result.agrees() && first_difference(fitted, derived, power(10, -digits), work);
    return fails_elsewhere ? Comparison{Agreement::unfitted} : result;
  } catch (const std::domain_error& error) {
    throw error_at(printed.text, 0, error.what());
  }
}

Rational read_slip(std::string_view text, const WithPoint& with_point) {
  const Expression expression = parse_expression(text, with_point);
  Work work;
  const std::optional<Rational> slip = value_of(expression, {}, work).as_rational();
  const bool is_vague = std::ranges::any_of(expression.steps, [](const Step& step) {
    return step.literal.error_bar || step.literal.is_truncated;
  });
  if (!slip || *slip < 0 || digits_of(*slip) > max_slip_digits || is_vague ||
      expression.has_remainder) {
    throw std::invalid_argument(fmt::format(
        "'{}' is not a slip length, which is a fraction of up to {} digits and not negative",
        support::abridged(text), max_slip_digits));
  }
  return *slip;
}

}  // namespace capdip::gen
