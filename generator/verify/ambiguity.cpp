// The forms that two systems, or two readers, take differently.
#include <fmt/format.h>

#include <algorithm>

#include "generator/verify/expression.hpp"
#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Kind = Token::Kind;
using Op = Operation;

bool holds_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [text](auto part) { return text.find(part) != text.npos; });
}

bool is_operator(Kind kind) {
  return kind == Kind::sign || kind == Kind::infix || kind == Kind::unwritten;
}

/// One operation of a formula. If it takes one argument, that is both `left` and `right`.
struct Form {
  const Expression& whole;
  std::size_t index;
  const std::vector<Step>& steps = whole.steps;
  const Step& step = steps[index];
  const Step& left = steps[step.left];
  const Step& right = steps[index - 1];
  /// The number with which the right argument starts, outside any bracket, or nothing.
  std::string digits =
      steps[right.first].begin == right.begin ? steps[right.first].literal.mantissa : "";

  /// 32/3π, √15π, and what follows a number.
  void check_neighbours() const {
    if (left.is(Kind::infix, Op::divide)) refuse_grouping(step.left, "*");
    // Down to the last thing that is written on the left.
    std::size_t last = step.left;
    bool is_exponent = false;
    for (; is_operator(steps[last].kind); --last) is_exponent |= steps[last].operation == Op::power;
    if (steps[last].operation == Op::root && steps[last - 1].kind == Kind::operand &&
        right.operation != Op::root) {
      refuse_grouping(last, "*");
    }
    if (steps[last].operation == Op::number && !is_exponent) check_after_number(steps[last]);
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
    const bool stands_alone = index + 1 == steps.size() && whole.number_at(step.left);
    if (right.kind == Kind::open && right.first == index - 2 && whole.number_at(index - 1) &&
        (is_decimal(number) || stands_alone)) {
      refuse("(" + text(number) + " ± its error)", product);
    }
  }

  /// 1.5(3) may well be a product if it is multiplied by another number.
  void check_error_bar(std::size_t factor, const Step& other) const {
    const std::optional<std::size_t> number = whole.number_at(factor);
    if (number && steps[*number].name == "x(n)" &&
        std::ranges::count(part(other), Op::number, &Step::operation) > 0) {
      refuse("(" + steps[*number].literal.mantissa + " ± its error)",
             support::replace_all(text(steps[*number]), "(", "*("));
    }
  }

  /// A raised exponent ends before a factorial sign, and a typed one does not.
  void check_superscript() const {
    if (step.is(Kind::infix, Op::power) && text(right).ends_with('!')) {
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

  /// C and Fortran drop the fraction of 9/4, and Fortran that of 2**(-9).
  [[nodiscard]] bool divides_integers() const {
    const auto is_integer = [](const Step& one) {
      return !is_decimal(one) && one.operation != Op::name && one.kind != Kind::function;
    };
    return (step.operation == Op::divide ||
            (step.operation == Op::power && holds_any(text(right), {"-"}))) &&
           std::ranges::all_of(part(step), is_integer);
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

  [[noreturn]] void refuse(const std::string& one, const std::string& other) const {
    throw error_at(whole.text, step.begin, "it is ambiguous; write " + one + " or " + other);
  }
};

}  // namespace

void refuse_ambiguity(const Expression& expression) {
  // The systems whose spellings the text shows.
  const std::string& text = expression.text;
  const bool is_tex = holds_any(support::replace_all(text, "\\[", ""), {"\\", "$", "{"});
  const bool is_spreadsheet = text.starts_with('=') || holds_any(text, {"PI()"});
  const bool is_python = holds_any(text, {"**", "math.", "np.", "numpy."});
  const bool is_c_or_fortran = holds_any(text, {"M_PI", "std::", "tgamma", "d0", "D0"});
  const bool is_maple = holds_any(text, {"Pi", "GAMMA", "binomial(", "factorial(", ";"}) &&
                        !holds_any(text, {"[", "\\", "%", "double_factorial"});

  for (std::size_t i = 0; i < expression.steps.size(); ++i) {
    const Step& step = expression.steps[i];
    if (arity(step.operation) == 0) continue;
    const Form form{expression, i};
    if (step.kind == Kind::unwritten) form.check_neighbours();
    if (step.operation >= Op::multiply) {
      form.check_error_bar(step.left, form.right);
      form.check_error_bar(i - 1, form.left);
    }
    if (step.name == "²") form.check_superscript();
    if (is_tex) form.check_tex();
    if (is_spreadsheet) form.check_spreadsheet();
    if (step.name == "//" && form.left.is(Kind::infix, Op::divide)) {
      form.refuse_grouping(step.left, "");
    }
    if ((is_python && step.name == "//") || (is_c_or_fortran && form.divides_integers())) {
      const std::string rest = support::replace_all(form.text(step.place, step.end), "//", "/");
      form.refuse("(1.0*" + form.text(form.left) + ")" + rest, "its whole part");
    }
    if (is_maple && step.is(Kind::postfix, Op::double_factorial)) {
      const std::string argument = form.text(form.left);
      form.refuse("doublefactorial(" + argument + ")", "(" + argument + "!)!");
    }
  }
}

}  // namespace capdip::gen
