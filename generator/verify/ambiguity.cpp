// The forms that two systems, or two readers, take differently.
#include <fmt/format.h>

#include <algorithm>

#include "generator/verify/expression.hpp"
#include "support/text.hpp"

namespace capdip::gen {
namespace {

bool holds_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [text](auto part) { return text.find(part) != text.npos; });
}

bool is_operator(Kind kind) {
  return kind == Kind::sign || kind == Kind::infix || kind == Kind::unwritten;
}

std::string_view written(const Expression& whole, const Step& step) {
  return support::trim(std::string_view{whole.text}.substr(step.begin, step.end - step.begin));
}

UnreadableValue ambiguous(const Expression& whole, const Step& step, const std::string& one,
                          const std::string& other) {
  return error_at(whole.text, step.begin, "it is ambiguous; write " + one + " or " + other);
}

/// One operation of a formula. If it takes one argument, that is both `left` and `right`.
struct Form {
  const Expression& whole;
  std::size_t index;
  const std::vector<Step>& steps = whole.steps;
  const Step& step = steps[index];
  const Step& left = steps[step.left];
  const Step& right = steps[index - 1];
  /// The number or name with which the right argument starts, or else that argument.
  const Step& opening = steps[right.first].begin == right.begin ? steps[right.first] : right;
  const std::string& digits = opening.literal.mantissa;

  /// 32/3π, √15π, 2^2ν, and what follows a number.
  void check_neighbours(bool is_tex) const {
    if (left.is(Kind::infix, Op::divide)) refuse_grouping(step.left, "*");
    // Down to the last thing that is written on the left.
    std::size_t last = step.left;
    std::optional<std::size_t> power;
    for (; is_operator(steps[last].kind); --last) {
      if (steps[last].operation == Op::power) power = last;
    }
    if (steps[last].operation == Op::root && steps[last - 1].kind == Kind::operand &&
        right.operation != Op::root) {
      refuse_grouping(last, "*");
    }
    if (steps[last].operation == Op::number && !power) check_after_number(steps[last]);
    // Julia takes the 2ν of 2^2ν as the exponent, and Mathematica only the 2.
    if (power && !is_tex && support::is_digit(whole.text[right.begin - 1]) &&
        opening.operation == Op::name) {
      refuse_grouping(*power, "*");
    }
  }

  void check_after_number(const Step& number) const {
    // Mathematica writes 1485 2^-9, but 1 485 is one number in groups of three digits.
    if (!digits.empty() && (right.operation != Op::power || digits.size() == 3)) {
      throw error_at(whole.text, right.begin, "a second number needs an operator");
    }
    const std::string product = text(number) + "*" + text(right);
    if (right.is(Kind::macro, Op::divide) && !is_decimal(number) && whole.number_at(right.left) &&
        whole.number_at(index - 2) && std::ranges::none_of(part(right), is_decimal)) {
      refuse(text(number) + " + " + text(right), product);
    }
    const bool stands_alone =
        step.first == 0 && whole.number_at(step.left) &&
        (index + 1 == steps.size() || holds_any(whole.text, {")e", "10^", "10⁻"}));
    if (right.kind == Kind::open && whole.number_at(index - 1) &&
        !holds_any(text(right), {"-", "−"}) && (is_decimal(number) || stands_alone)) {
      refuse("(" + text(number) + " ± its error)", product);
    }
  }

  /// 1.5(3) may well be a product if it is multiplied by another number.
  void check_error_bar(std::size_t factor, const Step& other) const {
    const std::optional<std::size_t> number = whole.number_at(factor);
    if (number && steps[*number].name == "error in brackets" &&
        std::ranges::count(part(other), Op::number, &Step::operation) > 0) {
      refuse("(" + steps[*number].literal.mantissa + " ± its error)",
             support::replace_all(text(steps[*number]), "(", "*("));
    }
  }

  /// A raised exponent ends before a factorial sign, and a typed one does not.
  void check_superscript() const {
    if (step.is(Kind::infix, Op::power) && written(whole, right).ends_with('!')) {
      refuse_grouping(step.begin, right.begin, whole.text.find('!', right.place), "");
    }
  }

  /// TeX takes one digit after ^ and \sqrt.
  void check_tex() const {
    check_superscript();
    const std::string sign = text(step.place, right.begin);
    if (digits.size() > 1 && (sign == "^" || sign == "\\sqrt")) {
      refuse_grouping(step.begin, right.begin, right.begin + 1, "*");
    }
  }

  /// A spreadsheet works through -2^2 and 2^3^2 from the left.
  void check_spreadsheet() const {
    if (right.is(Kind::infix, Op::power) &&
        (step.is(Kind::infix, Op::power) || step.operation == Op::negate)) {
      refuse_grouping(step.begin, right.begin, right.place, "");
    }
  }

  /// Julia's // binds more tightly than /, and Python's drops the fraction.
  void check_double_slash(bool may_be_python) const {
    if (left.is(Kind::infix, Op::divide)) refuse_grouping(step.left, "");
    if (may_be_python) refuse_whole_part();
  }

  /// C and Fortran drop the fraction of 9/4, and Fortran that of 2**(-9).
  void check_integer_division() const {
    const auto is_integer = [](const Step& one) {
      return !is_decimal(one) && one.operation != Op::name && one.kind != Kind::function;
    };
    const bool divides = step.operation == Op::divide ||
                         (step.operation == Op::power && holds_any(text(right), {"-"}));
    if (divides && std::ranges::all_of(part(step), is_integer)) refuse_whole_part();
  }

  /// In C and Python, 2^9 is 11.
  void check_caret() const {
    if (whole.text[step.place] == '^') {
      refuse("pow(" + text(left) + ", " + text(right) + ")", "their exclusive or");
    }
  }

  /// Maple has no sign for the double factorial.
  void check_maple() const {
    if (step.is(Kind::postfix, Op::double_factorial)) {
      refuse("doublefactorial(" + text(left) + ")", "(" + text(left) + "!)!");
    }
  }

  [[nodiscard]] std::span<const Step> part(const Step& last) const {
    return {&steps[last.first], &last + 1};
  }
  [[nodiscard]] std::string text(std::size_t from, std::size_t to) const {
    return support::abridged(support::trim(whole.text.substr(from, to - from)));
  }
  [[nodiscard]] std::string text(const Step& last) const { return text(last.begin, last.end); }

  /// The text from b to c may go with all that follows it, or with what precedes it from a.
  [[noreturn]] void refuse_grouping(std::size_t a, std::size_t b, std::size_t c,
                                    std::string_view sign) const {
    refuse(fmt::format("{}({})", text(a, b), text(b, step.end)),
           fmt::format("({}){}{}", text(a, c), sign, text(c, step.end)));
  }
  /// The same for the last argument of an earlier step.
  [[noreturn]] void refuse_grouping(std::size_t earlier, std::string_view sign) const {
    refuse_grouping(steps[earlier].begin, steps[earlier - 1].begin, left.end, sign);
  }

  [[noreturn]] void refuse_whole_part() const {
    const std::string rest = support::replace_all(text(step.place, step.end), "//", "/");
    refuse("(1.0*" + text(left) + ")" + rest, "its whole part");
  }

  [[noreturn]] void refuse(const std::string& one, const std::string& other) const {
    throw ambiguous(whole, step, one, other);
  }
};

}  // namespace

void refuse_ambiguity(const Expression& expression) {
  // The systems whose spellings the text shows.
  const std::string& text = expression.text;
  const bool is_tex = holds_any(support::replace_all(text, "\\[", ""), {"\\", "$", "{"});
  const bool is_spreadsheet = text.starts_with('=') || holds_any(text, {"PI()"});
  const bool is_python = holds_any(text, {"math.", "np.", "numpy."});
  const bool is_c = holds_any(text, {"M_", "std::", "tgamma"});
  const bool is_fortran = std::ranges::any_of(
      expression.steps, [](const Step& step) { return step.literal.is_fortran; });
  const bool is_maple = holds_any(text, {"Pi", "GAMMA", "binomial(", "factorial(", ";"}) &&
                        !holds_any(text, {"[", "\\", "%", "double_factorial"});

  for (std::size_t i = 0; i < expression.steps.size(); ++i) {
    const Step& step = expression.steps[i];
    if (arity(step.operation) == 0) continue;
    const Form form{expression, i};
    if (step.kind == Kind::unwritten) form.check_neighbours(is_tex);
    if (step.operation >= Op::multiply) {
      form.check_error_bar(step.left, form.right);
      form.check_error_bar(i - 1, form.left);
    }
    if (step.name == "superscript") form.check_superscript();
    if (is_tex) form.check_tex();
    if (is_spreadsheet) form.check_spreadsheet();
    if (step.name == "//") form.check_double_slash(is_python || holds_any(text, {"**"}));
    if (is_c || is_fortran) form.check_integer_division();
    if (is_c || is_python) form.check_caret();
    if (is_maple) form.check_maple();
  }
}

void refuse_unclear_bar(const Expression& expression, const Step& value, const Step& bar) {
  const Literal& number = value.literal;
  const Literal& error = bar.literal;
  if (number.error_bar || error.error_bar) {
    throw error_at(expression.text, bar.begin, "a number takes only one error bar");
  }
  // Journals give both one power of ten, but programs print 1.1453 ± 2.0e-4 for the bar alone.
  const bool are_aligned =
      error.mantissa.starts_with('0') || number.last_place() == error.last_place() - error.exponent;
  const bool has_own_power = written(expression, value).size() > number.mantissa.size();
  if (!has_own_power && error.exponent != 0 && are_aligned) {
    const std::string both = number.mantissa + " ± " + error.mantissa;
    throw ambiguous(expression, value, fmt::format("({})e{}", both, error.exponent),
                    fmt::format("{} ± {}", number.mantissa, nearest_double(error.value())));
  }
}

}  // namespace capdip::gen
