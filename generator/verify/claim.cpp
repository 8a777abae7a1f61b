#include "generator/verify/claim.hpp"

#include <cln/rational_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "generator/verify/near_miss.hpp"

namespace capdip::gen {
namespace {

constexpr long terms_in_the_paper = 9;

Variables variables_of(const Case& at) {
  Variables variables{at.indices.begin(), at.indices.end()};
  variables["slip"] = at.slip;
  return variables;
}

bool is_nu_open(const Quantity& quantity, const Case& at) {
  return std::ranges::count(quantity.indices, "nu") > 0 && !at.indices.contains("nu");
}

/// The points at which two formulas must agree to be the same. Rational functions of ℓ and ε
/// that differ do so at an arbitrary long fraction.
std::vector<Variables> deciding_points(const Quantity& quantity, const Case& at) {
  Variables point = variables_of(at);
  if (at.is_slip_open) point["slip"] = Rational{"31830988618379067/57721566490153286"};
  if (!quantity.derive) point["epsilon"] = Rational{"69314718055994531/91596559417721901"};
  if (!is_nu_open(quantity, at)) return {point};
  std::vector<Variables> points;
  const auto add = [&](const Integer& nu) { points.emplace_back(point)["nu"] = nu; };
  for (long nu = 1; nu <= regular_index; ++nu) add(nu);
  for (const bool is_odd : {false, true}) add(generic_index(is_odd));
  return points;
}

std::string joined(const std::string& first, const std::string& second) {
  return first.empty() || second.empty() ? first + second : first + "; " + second;
}

std::string rounding_remark(const PrintedValue& printed, Agreement agreement) {
  if (agreement != Agreement::rounded || printed.decimal_place()) return "";
  const bool has_decimal = std::ranges::any_of(
      printed.expression().steps, [](const Token& step) { return step.literal.is_decimal; });
  return has_decimal ? "within the rounding of its decimals"
                     : "to the digits shown; the sum has no closed form";
}

std::string name_of_index(const Rational& nu) {
  return nu > regular_index ? fmt::format("some nu above {}", regular_index)
                            : "nu=" + to_string(nu);
}

Verdict judge_formula(const PrintedValue& printed, const Quantity& quantity, const Case& at) {
  const Expression formula = parse_expression(quantity.formula(at));
  const auto length = static_cast<double>(formula.text.size());
  std::vector<Sample> samples;
  for (const Variables& point : deciding_points(quantity, at)) {
    Work work{length};
    samples.push_back({point, value_of(formula, point, work)});
  }
  Work work{length + samples.front().value.digits()};
  Agreement weakest = Agreement::exact;
  for (const Sample& sample : samples) {
    const std::string index = samples.size() > 1 ? name_of_index(sample.variables.at("nu")) : "";
    try {
      weakest = std::min(weakest, printed.agreement(sample, work));
    } catch (const UnreadableValue& error) {
      if (index.empty()) throw;
      throw std::invalid_argument(fmt::format("for {}, {}", index, error.what()));
    }
    if (weakest == Agreement::none) {
      const std::string where = index.empty() ? "" : "it first differs at " + index;
      return {false, formula.text, joined(where, near_miss(printed, samples))};
    }
  }
  return {true, formula.text, rounding_remark(printed, weakest)};
}

Sample sample_of(const Quantity& quantity, const Case& at) {
  const Derived derived = quantity.derive(at);
  return {variables_of(at), derived.value, derived.uncertainty};
}

/// A value that is right for the next index, or for the paper's truncation.
std::string neighbour(const PrintedValue& printed, const Quantity& quantity, const Case& at) {
  std::vector<std::pair<std::string, long>> changes;
  if (quantity.optional_index == "terms" && !at.indices.contains("terms")) {
    changes.emplace_back("terms", terms_in_the_paper);
  } else if (const auto nu = at.indices.find("nu");
             nu != at.indices.end() && nu->second <= regular_index) {
    changes = {{"nu", nu->second + 1}, {"nu", std::max(nu->second - 1, 1L)}};
  }
  for (const auto& [index, value] : changes) {
    Case other = at;
    other.indices[index] = value;
    const Sample sample{variables_of(at), quantity.derive(other).value};
    Work work;
    if (sample.value.term_count() > 0 && printed.agreement(sample, work) != Agreement::none) {
      return fmt::format("it is the value for {}={}", index, value);
    }
  }
  return "";
}

}  // namespace

Verdict judge_claim(const PrintedValue& printed, const Quantity& quantity, const Case& at) {
  if (!quantity.derive || at.is_slip_open || is_nu_open(quantity, at)) {
    return judge_formula(printed, quantity, at);
  }
  const Sample derived = sample_of(quantity, at);
  const std::optional<long> place = printed.decimal_place();
  if (place && power(10, *place) < derived.uncertainty) {
    throw std::invalid_argument("this sum is known to fewer decimals than the claim has: " +
                                printed.show(derived));
  }
  Work work{derived.value.digits()};
  const Agreement agreement = printed.agreement(derived, work);
  if (agreement != Agreement::none) {
    return {true, printed.show(derived), rounding_remark(printed, agreement)};
  }
  const std::string other = neighbour(printed, quantity, at);
  return {false, printed.show(derived), other.empty() ? near_miss(printed, {derived}) : other};
}

}  // namespace capdip::gen
