#include "generator/emit/formulas.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

std::string sum_of(const std::vector<std::string>& terms) {
  return support::replace_all(fmt::format("{}", fmt::join(terms, " + ")), "+ -", "- ");
}

class Printer {
 public:
  explicit Printer(Notation notation) : is_latex_(notation == Notation::latex) {}

  [[nodiscard]] std::string pick(const char* plain, const char* tex) const {
    return is_latex_ ? tex : plain;
  }

  [[nodiscard]] std::string number(const Rational& value) const {
    return is_latex_ ? latex(value) : to_string(value);
  }

  [[nodiscard]] std::string group(const std::string& text) const {
    return is_latex_ ? "\\left(" + text + "\\right)" : "(" + text + ")";
  }

  [[nodiscard]] std::string power(const std::string& base, long exponent) const {
    if (exponent <= 1) return exponent == 1 ? base : "";
    return base + (is_latex_ ? fmt::format("^{{{}}}", exponent) : fmt::format("^{}", exponent));
  }

  [[nodiscard]] std::string product(const Rational& factor, std::vector<std::string> parts) const {
    std::erase(parts, "");
    if (cln::abs(factor) != 1 || parts.empty())
      parts.insert(parts.begin(), number(cln::abs(factor)));
    return fmt::format("{}{}", factor < 0 ? "-" : "", fmt::join(parts, is_latex_ ? " " : "*"));
  }

  /// factor · above / below.
  [[nodiscard]] std::string ratio(const Rational& factor, const std::vector<std::string>& above,
                                  const std::vector<std::string>& below) const {
    const std::string top = product(cln::abs(cln::numerator(factor)), above);
    const std::string bottom = product(cln::denominator(factor), below);
    const std::string sign = factor < 0 ? "-" : "";
    if (is_latex_) return sign + "\\frac{" + top + "}{" + bottom + "}";
    if (bottom == "1") return sign + top;
    const bool is_one_factor =
        bottom.find('*') == std::string::npos || below == std::vector{bottom};
    return sign + top + "/" + (is_one_factor ? bottom : group(bottom));
  }

  /// The irreducible factors of a polynomial in ν and ℓ, without its content, lowest degree first.
  /// ν is printed as `variable`.
  [[nodiscard]] std::vector<std::string> factors(const ex& polynomial,
                                                 const std::string& variable) const {
    const ex factored = GiNaC::factor(polynomial.expand());
    std::vector<std::tuple<std::size_t, std::size_t, std::string>> sorted;
    for (const ex& part : GiNaC::is_a<GiNaC::mul>(factored) ? factored : ex{GiNaC::lst{factored}}) {
      if (GiNaC::is_a<GiNaC::numeric>(part)) continue;
      const bool is_power = GiNaC::is_a<GiNaC::power>(part);
      const ex base = is_power ? part.op(0) : part;
      const SlipPolynomial rows =
          to_slip_polynomial(base / to_expression(content(to_slip_polynomial(base))));
      const std::string text = in_powers_of_slip(rows, variable);
      sorted.emplace_back(rows.size(), rows.back().size(),
                          power(GiNaC::is_a<GiNaC::add>(base) ? group(text) : text,
                                is_power ? GiNaC::ex_to<GiNaC::numeric>(part.op(1)).to_int() : 1));
    }
    std::ranges::sort(sorted);
    std::vector<std::string> parts;
    for (const auto& [slips, size, text] : sorted) parts.push_back(text);
    return parts;
  }

  [[nodiscard]] std::vector<std::string> factors(const Coefficients& polynomial,
                                                 const std::string& variable) const {
    return factors(to_expression(RationalFunction{polynomial, {1}}, nu_symbol()), variable);
  }

  /// A rational function of ν and ℓ.
  [[nodiscard]] std::string function(const ex& value) const {
    const ex parts = value.numer_denom();
    const std::string nu = pick("nu", "\\nu");
    return ratio(
        content(to_slip_polynomial(parts.op(0))) / content(to_slip_polynomial(parts.op(1))),
        factors(parts.op(0), nu), factors(parts.op(1), nu));
  }

  [[nodiscard]] std::string general_term(const ex& ratio) const {
    const std::string central = pick("binomial(2*nu, nu)/4^nu", R"(\binom{2\nu}{\nu} 4^{-\nu})");
    return product(1, {function(ratio), power(group(central), 2)});
  }

  [[nodiscard]] std::string delta() const {
    return pick("KroneckerDelta(nu, 1)", "\\delta_{\\nu 1}");
  }

  [[nodiscard]] std::string with_pi(const RationalAndPi& value) const {
    std::vector<std::string> parts{ratio(value.over_pi, {}, {pick("pi", "\\pi")})};
    if (!cln::zerop(value.rational)) parts.push_back(number(value.rational));
    return sum_of(parts);
  }

  [[nodiscard]] std::string at_contact_line(const Series& series) const {
    const std::string slope = with_pi({series.form.constant, series.form.over_pi()});
    return sum_of({number(series.stokes), product(1, {group(slope), epsilon()})});
  }

  [[nodiscard]] std::string elliptic(const Series& series) const {
    const EllipticForm& form = series.form;
    const Rational common = cln::abs(content(form.second_kind));
    const auto times = [&](const Coefficients& polynomial, const char* integral) {
      std::vector<std::string> parts = factors(polynomial, "m");
      parts.emplace_back(integral);
      return product(content(polynomial) / common, parts);
    };
    std::vector<std::string> slope{product(
        1, {ratio(2 * common, {}, {pick("pi", "\\pi"), power("m", form.shift)}),
            group(sum_of({times(form.first_kind, "K(m)"), times(form.second_kind, "E(m)")}))})};
    if (!cln::zerop(form.constant)) slope.push_back(number(form.constant));
    return sum_of({product(series.stokes, {"m"}), product(1, {epsilon(), group(sum_of(slope))})});
  }

  [[nodiscard]] std::string epsilon() const { return pick("epsilon", "\\varepsilon"); }

 private:
  [[nodiscard]] std::string expanded(const Coefficients& polynomial,
                                     const std::string& variable) const {
    std::vector<std::string> terms;
    for (long exponent = std::ssize(polynomial) - 1; exponent >= 0; --exponent) {
      const Rational& coefficient = polynomial[static_cast<std::size_t>(exponent)];
      if (!cln::zerop(coefficient))
        terms.push_back(product(coefficient, {power(variable, exponent)}));
    }
    return sum_of(terms);
  }

  [[nodiscard]] std::string in_powers_of_slip(const SlipPolynomial& rows,
                                              const std::string& variable) const {
    if (rows.size() == 1) return expanded(rows[0], variable);
    std::vector<std::string> terms;
    for (long exponent = std::ssize(rows) - 1; exponent >= 0; --exponent) {
      const Coefficients& row = rows[static_cast<std::size_t>(exponent)];
      if (cln::zerop(row.back())) continue;
      std::vector<std::string> parts = factors(row, variable);
      parts.push_back(power(pick("ell", "\\ell"), exponent));
      terms.push_back(product(content(row), parts));
    }
    return sum_of(terms);
  }

  bool is_latex_;
};

}  // namespace

std::vector<Formula> formulas(const GeneralTerm& term, const Sums& sums, Notation notation) {
  const Printer p{notation};
  return {
      {p.pick("tau", "\\tau_\\nu"), sum_of({p.product(term.stokes, {p.delta()}),
                                            p.product(1, {p.epsilon(), p.pick("t", "t_\\nu")})})},
      {p.pick("t", "t_\\nu"), p.general_term(to_expression(term.ratio, nu_symbol()))},
      {p.pick("trim_angle", "\\alpha / \\mathit{Ca}"), p.at_contact_line(sums.height)},
      {p.pick("contact_angle_deviation", R"(\delta\Theta / \mathit{Ca})"),
       p.at_contact_line(sums.torque)},
      {p.pick("sum_of_tau", R"(\textstyle\sum_\nu \tau_\nu)"), p.at_contact_line(sums.stress)},
      {p.pick("height", R"(h / (\mathit{Ca} \cos\vartheta))"), p.elliptic(sums.height)},
      {p.pick("rho_times_slope", R"(\varrho\, \partial_\varrho h / (\mathit{Ca} \cos\vartheta))"),
       p.elliptic(sums.slope)},
      {p.pick("rho_squared_times_stress", R"(\varrho^2 T_{xx} / \cos\vartheta)"),
       p.elliptic(sums.stress)},
      {"m", p.pick("1/rho^2", "1/\\varrho^2")}};
}

std::vector<Formula> slip_formulas(const Theory& theory, Notation notation) {
  const Printer p{notation};
  const std::string t = p.pick("t_with_slip", "t_\\nu(\\ell)");
  return {{p.pick("tau_with_slip", "\\tau_\\nu(\\ell)"),
           sum_of({p.product(1, {p.function(theory.stokes), p.delta()}),
                   p.product(1, {p.epsilon(), t})})},
          {t, p.general_term(theory.ratio)},
          {p.pick("drag_with_slip", "f(\\ell)"),
           sum_of({p.function(theory.drag),
                   p.product(1, {p.epsilon(), p.function(theory.drag_slope)})})}};
}

std::vector<Formula> drift_formulas(const Drift& drift, Notation notation) {
  const Printer p{notation};
  const std::string cosine = p.pick("cos(bearing)", R"((\cos\beta))");
  const std::string scale = p.pick("Ca/d^2", R"(\mathit{Ca} / d^2)");
  const std::string along =
      sum_of({p.number(drift.along), p.product(drift.along_cos2, {p.power(cosine, 2)})});
  return {{p.pick("drift_along", R"(\dot d / U)"), p.product(1, {p.group(along), scale})},
          {p.pick("drift_across", R"(d \dot\beta / U)"),
           p.product(drift.across, {p.pick("sin(bearing)", R"((\sin\beta))"), cosine, scale})}};
}

std::vector<Formula> second_order_formulas(const SecondOrder& terms, const Sums& sums,
                                           Notation notation) {
  const Printer p{notation};
  std::vector<Formula> list;
  for (const RationalAndPi& term : terms.first_terms)
    list.push_back({fmt::format("s_{}", list.size() + 1), p.with_pi(term)});
  const std::string first = std::to_string(list.size() + 1);
  const std::string partial_sum = p.pick("L", "L_\\nu");
  const auto in_nu = [](const RationalFunction& part) { return to_expression(part, nu_symbol()); };
  const std::string over_pi =
      sum_of({p.general_term(in_nu(terms.over_pi)),
              p.product(1, {p.function(in_nu(terms.of_partial_sum)), partial_sum})});
  const auto decimal = [&](const Series& series) {
    return to_decimal(second_order_sum(terms, series), second_order_decimals);
  };
  list.insert(
      list.end(),
      {{p.pick("s_from_", "s_{\\nu \\ge ") + first + p.pick("", "}"),
        sum_of(
            {p.general_term(in_nu(terms.rational)), p.group(over_pi) + p.pick("/pi", " / \\pi")})},
       {partial_sum, p.pick("Sum(binomial(2*j, j)^2/16^j, (j, 0, nu - 1))",
                            R"(\textstyle\sum_{j=0}^{\nu-1} \binom{2j}{j}^2 16^{-j})")},
       {p.pick("drag_epsilon2", "f_2"), p.with_pi(terms.drag)},
       {p.pick("far_field_epsilon2", R"(H_2 / \mathit{Ca})"),
        p.with_pi(second_order_far_field(terms, sums))},
       {p.pick("trim_epsilon2", R"(\alpha_2 / \mathit{Ca})"), decimal(sums.height)},
       {p.pick("deviation_epsilon2", R"(\delta\Theta_2 / \mathit{Ca})"), decimal(sums.torque)}});
  return list;
}

std::string latex_second_order(const RationalAndPi& term) {
  const Printer p{Notation::latex};
  return " + " + p.product(1, {p.group(p.with_pi(term)), p.power(p.epsilon(), 2)});
}

std::string plain_formula(const ex& function) {
  return Printer{Notation::plain}.function(function);
}

std::string plain_stress_constant(const Theory& theory) {
  return plain_formula(theory.stokes) + "*" + Printer{Notation::plain}.delta();
}

std::string plain_stress_slope(const Theory& theory) {
  return Printer{Notation::plain}.general_term(theory.ratio);
}

std::string as_comments(const std::vector<Formula>& list) {
  std::string text;
  for (const auto& [name, expression] : list) text += fmt::format("// {} = {}\n", name, expression);
  return text;
}

std::string latex(const Rational& value) {
  if (cln::denominator(value) == 1) return to_string(value);
  return fmt::format("{}\\frac{{{}}}{{{}}}", value < 0 ? "-" : "",
                     to_string(cln::abs(cln::numerator(value))),
                     to_string(cln::denominator(value)));
}

std::string latex_linear_in_epsilon(const Rational& constant, const Rational& epsilon) {
  const Printer p{Notation::latex};
  const std::string linear = p.product(epsilon, {p.epsilon()});
  return cln::zerop(constant) ? linear : sum_of({latex(constant), linear});
}

}  // namespace capdip::gen
