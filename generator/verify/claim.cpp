#include "generator/verify/claim.hpp"

#include <cln/rational_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "generator/verify/near_miss.hpp"
#include "generator/verify/slip_sum.hpp"
#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Samples = std::vector<Sample>;

constexpr long terms_in_the_paper = 9;

class Claim {
 public:
  Claim(const Expression& printed, const Quantity& quantity, const ClaimedCase& at)
      : printed_(printed),
        quantity_(quantity),
        at_(at),
        is_nu_open_(std::ranges::count(quantity.indices, "nu") > 0 && !at.indices.contains("nu")),
        is_epsilon_open_(!quantity.derive),
        formula_(is_nu_open_ || is_epsilon_open_ || at.is_slip_open ? quantity.formula(at) : ""),
        samples_(samples()) {}

  [[nodiscard]] Verdict judge() const {
    if (printed_.has_remainder && !(is_epsilon_open_ && is_linear())) {
      throw error_at(printed_.text, 0,
                     "O(epsilon^2) belongs after a formula that is linear in epsilon");
    }
    for (const Step& step : printed_.steps) {
      if (is_decimal(step) && power(10, step.literal.last_place()) < samples_[0].uncertainty) {
        throw std::invalid_argument("this sum is known to fewer decimals than the claim has: " +
                                    derived());
      }
    }
    const Comparison comparison = compared_with(samples_);
    if (comparison.agrees()) return {true, derived(), remark(comparison)};
    std::string near = neighbour();
    if (near.empty()) near = near_miss(printed_, samples_);
    const bool is_decided = comparison.agreement != Agreement::undetermined;
    std::vector notes{is_epsilon_open_ && is_decided ? wrong_coefficients() : "",
                      remark(comparison), near};
    std::erase(notes, "");
    return {false, derived(), support::joined(notes, "; ")};
  }

  [[nodiscard]] bool holds() const { return compared_with(samples_).agrees(); }

 private:
  /// Short fractions to fit decimals to, and then the points at which two formulas must agree to be
  /// the same. Rational functions of ℓ and ε that differ do so at an arbitrary long fraction.
  [[nodiscard]] std::vector<Variables> points() const {
    std::vector<Variables> points;
    const auto add = [&](const Integer& nu, const Rational& slip, const Rational& epsilon) {
      Variables& point = points.emplace_back(at_.indices.begin(), at_.indices.end());
      point["slip"] = at_.is_slip_open ? slip : at_.slip;
      if (is_nu_open_) point["nu"] = nu;
      if (is_epsilon_open_) point["epsilon"] = epsilon;
    };
    const auto count = static_cast<long>(formula_.empty() ? 0 : samples_to_fit(printed_));
    // The constant term of τ shows at ν = 1 alone, so that index takes every other point.
    for (long i = 1; i <= count; ++i) {
      add(i % 2 == 1 ? 1 : 1 + i / 2, fraction(211, 29 * i * i), fraction(37 * i % 101, 103));
    }
    const Rational slip{"31830988618379067/57721566490153286"};
    const Rational epsilon{"69314718055994531/91596559417721901"};
    for (long nu = 1; nu <= (is_nu_open_ ? regular_index : 1); ++nu) add(nu, slip, epsilon);
    if (is_epsilon_open_) add(1, slip, -epsilon);  // Or |ε| would pass for ε.
    if (!is_nu_open_) return points;
    for (const bool is_odd : {false, true}) add(generic_index(is_odd), slip, epsilon);
    return points;
  }

  [[nodiscard]] Samples samples() const {
    Samples samples;
    for (const Variables& point : points()) {
      samples.push_back(formula_.empty() ? quantity_.derive(at_) : Sample{value(parsed_, point)});
      samples.back().variables = point;
    }
    return samples;
  }

  [[nodiscard]] ExactNumber value(const Expression& expression, const Variables& point) const {
    Work work{static_cast<double>(formula_.size())};
    return value_of(expression, point, work);
  }

  [[nodiscard]] Comparison compared_with(const Samples& samples) const {
    Work work{static_cast<double>(formula_.size()) + samples[0].value.digits()};
    return compare(printed_, samples, work);
  }

  [[nodiscard]] std::string remark(const Comparison& comparison) const {
    const bool has_bar = std::ranges::any_of(
        printed_.steps, [](const Step& step) { return step.literal.error_bar.has_value(); });
    switch (comparison.agreement) {
      case Agreement::none:
        if (!is_nu_open_) return "";
        return "it first differs at " +
               name_of_index(comparison.first_difference->variables.at("nu"));
      case Agreement::unfitted:
        if (!is_nu_open_ && !at_.is_slip_open) return "";
        return "no rounding of its decimals was found that serves everywhere";
      case Agreement::undetermined:
        return "its decimals can hide each other's errors, so none can be shown to be right";
      case Agreement::nearest_double:
        return "right as the nearest double, but not to every digit";
      case Agreement::rounded:
        if (has_bar) return "within its error bars";
        return printed_.lone_decimal() ? "" : "within the rounding of its decimals";
      default:
        return samples_[0].uncertainty > 0 ? "to the digits shown; the sum has no closed form" : "";
    }
  }

  static std::string name_of_index(const Rational& nu) {
    return nu > regular_index ? fmt::format("some nu above {}", regular_index)
                              : "nu=" + to_string(nu);
  }

  static Variables with_epsilon_times(Variables point, const Rational& factor) {
    point["epsilon"] = factor * point["epsilon"];
    return point;
  }

  [[nodiscard]] bool is_linear() const {
    const auto at = [this](long i) {
      return value(printed_, with_epsilon_times(samples_[0].variables, i));
    };
    return at(3) - at(1) == at(1) - at(-1);
  }

  [[nodiscard]] std::string wrong_coefficients() const {
    if (!is_linear()) return "it is not linear in epsilon";
    Samples constants = samples_;
    for (Sample& sample : constants) {
      sample.variables = with_epsilon_times(sample.variables, 0);
      sample.value = value(parsed_, sample.variables);
    }
    if (compared_with(constants).agrees()) return "the coefficient of epsilon is wrong";
    // With the claim's own constant term in place of the true one, only the slope can differ.
    Samples slopes = samples_;
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      slopes[i].value =
          slopes[i].value - constants[i].value + value(printed_, constants[i].variables);
    }
    return compared_with(slopes).agrees()
               ? "the constant term is wrong"
               : "the constant term and the coefficient of epsilon are wrong";
  }

  /// A value that is right for the next index, or for the paper's truncation.
  [[nodiscard]] std::string neighbour() const {
    std::vector<std::pair<std::string, long>> changes;
    if (quantity_.optional_index == "terms" && !at_.indices.contains("terms")) {
      changes.emplace_back("terms", terms_in_the_paper);
    } else if (const auto nu = at_.indices.find("nu");
               nu != at_.indices.end() && nu->second <= regular_index) {
      changes = {{"nu", nu->second + 1}, {"nu", std::max(nu->second - 1, 1L)}};
    }
    for (const auto& [index, number] : changes) {
      ClaimedCase other = at_;
      other.indices[index] = number;
      Samples samples = Claim{printed_, quantity_, other}.samples_;
      for (std::size_t i = 0; i < samples.size(); ++i) samples[i].variables = samples_[i].variables;
      if (samples[0].value.term_count() > 0 && compared_with(samples).agrees()) {
        return fmt::format("it is the value for {}={}", index, number);
      }
    }
    return "";
  }

  /// In the manner of the claim: exactly, or with three more digits than it has.
  [[nodiscard]] std::string derived() const {
    const Literal* const decimal = printed_.lone_decimal();
    const auto& [exact, uncertainty, point] = samples_[0];
    if (!formula_.empty()) return formula_;
    if (!decimal && cln::zerop(uncertainty)) return exact.str();
    long places = decimal ? std::max(3 - decimal->last_place(), 3L) : slip_sum_decimals;
    if (uncertainty > 0) places = std::min(places, slip_sum_decimals);
    const Integer scaled = cln::round1(exact.approximate(places + 40) * power(10, places));
    const auto decimals = static_cast<std::size_t>(places);
    std::string digits = fmt::format("{:0>{}}", to_string(cln::abs(scaled)), decimals + 1);
    return (scaled < 0 ? "-" : "") + digits.insert(digits.size() - decimals, ".");
  }

  const Expression& printed_;
  const Quantity& quantity_;
  const ClaimedCase& at_;
  bool is_nu_open_;
  bool is_epsilon_open_;
  /// The true formula, if a variable is open.
  std::string formula_;
  Expression parsed_ = formula_.empty() ? Expression{} : parse_expression(formula_);
  Samples samples_;
};

}  // namespace

Verdict judge_claim(const Expression& printed, const Quantity& quantity, const ClaimedCase& at) {
  return Claim{printed, quantity, at}.judge();
}

bool holds(const Expression& printed, const Quantity& quantity, const ClaimedCase& at) {
  return Claim{printed, quantity, at}.holds();
}

}  // namespace capdip::gen
