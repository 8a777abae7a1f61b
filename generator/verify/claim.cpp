#include "generator/verify/claim.hpp"

#include <cln/rational_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "generator/verify/near_miss.hpp"
#include "generator/verify/powers_of_epsilon.hpp"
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
        second_order_(is_epsilon_open_ && order_in_epsilon(printed) == 2
                          ? std::optional{second_order()}
                          : std::nullopt),
        formula_(is_nu_open_ || is_epsilon_open_ || at.is_slip_open ? formula() : ""),
        samples_(samples()) {}

  [[nodiscard]] Verdict judge() const {
    if (printed_.has_remainder && !is_epsilon_open_) {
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
  [[nodiscard]] Sample second_order() const {
    if (quantity_.second_order) return quantity_.second_order(at_);
    throw std::invalid_argument("the second order in epsilon is not derived for this quantity");
  }

  [[nodiscard]] std::string formula() const {
    if (!second_order_) return quantity_.formula(at_);
    const std::string factor = cln::zerop(second_order_->uncertainty) ? second_order_->value.str()
                                                                      : in_decimals(*second_order_);
    return fmt::format("{} + ({})*epsilon^2", quantity_.formula(at_), factor);
  }

  /// A sum without a closed form is shown to no more places than are known.
  static std::string in_decimals(const Sample& sample,
                                 long places = std::numeric_limits<long>::max()) {
    if (sample.uncertainty > 0)
      places = std::min(places, std::lround(-std::log10(nearest_double(sample.uncertainty))));
    return to_decimal(sample.value.approximate(places + 40), places);
  }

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
    if (is_epsilon_open_) add(1, slip, -epsilon);
    if (!is_nu_open_) return points;
    for (const bool is_odd : {false, true}) add(generic_index(is_odd), slip, epsilon);
    return points;
  }

  [[nodiscard]] Samples samples() const {
    Samples samples;
    for (const Variables& point : points()) {
      samples.push_back(formula_.empty() ? quantity_.derive(at_) : Sample{value(parsed_, point)});
      samples.back().variables = point;
      if (second_order_) samples.back().uncertainty = second_order_->uncertainty;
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
        return samples_[0].uncertainty > 0
                   ? "to the digits shown, since the sum is taken numerically"
                   : "";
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

  /// Returns the term of this power of ε, in a polynomial of at most second degree.
  [[nodiscard]] ExactNumber term_of(const Expression& polynomial, const Variables& point,
                                    long power) const {
    const auto at = [&](long sign) { return value(polynomial, with_epsilon_times(point, sign)); };
    const ExactNumber half{fraction(1, 2)};
    if (power == 0) return at(0);
    return power == 1 ? half * (at(1) - at(-1)) : half * (at(1) + at(-1)) - at(0);
  }

  [[nodiscard]] std::string wrong_coefficients() const {
    constexpr std::array names{"the constant term", "the coefficient of epsilon",
                               "the coefficient of epsilon^2"};
    std::vector<std::string> wrong;
    for (long power = 0; power <= (second_order_ ? 2 : 1); ++power) {
      // With the claim's own terms in place of the other true ones, only this one can differ.
      Samples mixed = samples_;
      for (auto& [total, uncertainty, point] : mixed) {
        total = value(printed_, point) - term_of(printed_, point, power) +
                term_of(parsed_, point, power);
      }
      if (!compared_with(mixed).agrees())
        wrong.emplace_back(names.at(static_cast<std::size_t>(power)));
    }
    if (wrong.empty()) return "";
    return support::joined(wrong, " and ") + (wrong.size() == 1 ? " is wrong" : " are wrong");
  }

  /// A value that is right for the next index, or for the paper's truncation.
  [[nodiscard]] std::string neighbour() const {
    std::vector<std::pair<std::string, long>> changes;
    if (quantity_.optional_index == "terms" && !at_.indices.contains("terms") && !second_order_) {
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
    const Sample& sample = samples_[0];
    if (!formula_.empty()) return formula_;
    if (decimal) return in_decimals(sample, std::max(3 - decimal->last_place(), 3L));
    return cln::zerop(sample.uncertainty) ? sample.value.str() : in_decimals(sample);
  }

  const Expression& printed_;
  const Quantity& quantity_;
  const ClaimedCase& at_;
  bool is_nu_open_;
  bool is_epsilon_open_;
  /// Only a claim of second order is held to this term.
  std::optional<Sample> second_order_;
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
