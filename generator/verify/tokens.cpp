#include "generator/verify/tokens.hpp"

#include <cln/integer_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Kind = Token::Kind;
using Op = Operation;

constexpr std::size_t max_exponent_digits = 5;
constexpr long max_decimal_digits = 10'000;

struct Spellings {
  Token token;
  /// In lower case.
  std::vector<std::string_view> forms;
};

constexpr auto dots = std::to_array<std::string_view>({"...", "…", "\\ldots", "\\dots", "\\cdots"});

/// A form stands before those that it starts with.
const std::vector<Spellings>& signs() {
  static const std::vector<Spellings> all{
      {{Kind::operand, Op::name, "pi"}, {"π", "𝜋", "\\[pi]"}},
      {{Kind::operand, Op::name, "nu"}, {"ν", "𝜈", "\\[nu]"}},
      {{Kind::operand, Op::name, "slip"}, {"ℓ", "\\[scriptl]"}},
      {{Kind::operand, Op::name, "epsilon"}, {"ε", "ϵ", "\\[epsilon]", "\\[curlyepsilon]"}},
      {{Kind::sign, Op::subtract, "±"}, {"±", "+/-", "+/\u2212", "\\pm"}},
      {{Kind::sign, Op::subtract, "+-"}, {"+-"}},
      {{Kind::sign, Op::add}, {"+"}},
      {{Kind::sign, Op::subtract}, {"-", "\u2212", "\u2013", "\u2010", "\u2011"}},
      {{Kind::infix, Op::power}, {"^", "**", ".^"}},
      {{Kind::infix, Op::multiply},
       {"*", ".*", "×", "\u00B7", "\u22C5", "\u2217", "\u2219", "\u2062"}},
      {{Kind::infix, Op::divide, "//"}, {"//"}},
      {{Kind::infix, Op::divide}, {"/", "./", "÷", "\u2044", "\u2215"}},
      {{Kind::postfix, Op::double_factorial}, {"!!"}},
      {{Kind::postfix, Op::factorial}, {"!"}},
      {{Kind::remainder, Op::identity, "O"}, {"{o}", "𝒪"}},
      {{Kind::remainder}, {dots.begin(), dots.end()}},
      {{Kind::open, Op::identity, ")"}, {"(", "\\("}},
      {{Kind::open, Op::identity, "]"}, {"[", "\\["}},
      {{Kind::open, Op::identity, "}"}, {"{", "\\{"}},
      {{Kind::close, Op::identity, ")"}, {")", "\\)"}},
      {{Kind::close, Op::identity, "]"}, {"]", "\\]"}},
      {{Kind::close, Op::identity, "}"}, {"}", "\\}"}},
      {{Kind::comma}, {",", ";"}},
      {{Kind::function, Op::root}, {"√"}},
      {{Kind::function, Op::gamma}, {"Γ"}},
      {{Kind::macro, Op::delta}, {"\\delta", "δ"}}};
  return all;
}

/// LaTeX's backslash and Maxima's percent sign are left out.
const std::vector<Spellings>& words() {
  static const std::vector<Spellings> all{
      {{Kind::operand, Op::name, "pi"}, {"pi", "m_pi"}},
      {{Kind::operand, Op::name, "nu"}, {"nu"}},
      {{Kind::operand, Op::name, "k"}, {"k"}},
      {{Kind::operand, Op::name, "n"}, {"n"}},
      {{Kind::operand, Op::name, "m"}, {"m"}},
      {{Kind::operand, Op::name, "terms"}, {"terms"}},
      {{Kind::operand, Op::name, "slip"}, {"slip", "ell", "l"}},
      {{Kind::operand, Op::name, "epsilon"}, {"epsilon", "varepsilon", "eps"}},
      {{Kind::remainder, Op::identity, "O"}, {"o"}},
      {{Kind::infix, Op::multiply}, {"cdot", "times"}},
      {{Kind::infix, Op::divide}, {"div"}},
      {{Kind::function, Op::root}, {"sqrt", "dsqrt"}},
      {{Kind::function, Op::factorial}, {"factorial", "fact"}},
      {{Kind::function, Op::double_factorial},
       {"factorial2", "doublefactorial", "double_factorial"}},
      {{Kind::function, Op::gamma}, {"gamma", "tgamma"}},
      {{Kind::function, Op::identity}, {"s", "integer"}},
      {{Kind::function, Op::divide}, {"rational", "fraction"}},
      {{Kind::function, Op::power}, {"pow", "power"}},
      {{Kind::function, Op::binomial}, {"binomial", "c", "comb", "combin"}},
      {{Kind::function, Op::delta}, {"kroneckerdelta", "kron_delta"}},
      {{Kind::macro, Op::divide}, {"frac", "dfrac", "tfrac"}},
      {{Kind::macro, Op::binomial}, {"binom", "dbinom", "tbinom"}},
      {{Kind::separator, Op::divide}, {"over"}},
      {{Kind::separator, Op::binomial}, {"choose"}}};
  return all;
}

constexpr auto layout = std::to_array<std::string_view>(
    {"$", "~", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\left", "\\right", "\\biggl", "\\biggr",
     "\\bigg", "\\bigl", "\\bigr", "\\big", "\\displaystyle", "\\textstyle", "\\mathrm",
     "\\mathcal"});

constexpr auto modules = std::to_array<std::string_view>(
    {"sympy.", "sp.", "math.", "numpy.", "np.", "std::", "numbers::"});

/// Fortran declares π before a formula, and marks the lines that go on.
constexpr auto fortran_layout = std::to_array<std::string_view>(
    {"parameter (pi = 3.1415926535897932d0)", "&\n", "&\r\n", "\n     @", "\n     &"});

constexpr auto superscript_digits =
    std::to_array<std::string_view>({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
constexpr std::string_view superscript_minus = "⁻";

bool is_letter(char c) { return c >= 'a' && c <= 'z'; }

bool starts_with_digit(std::string_view text) {
  return !text.empty() && support::is_digit(text[0]);
}

}  // namespace

Rational Literal::value() const {
  return Integer{support::replace_all(mantissa, ".", "").c_str()} * power(10, last_place());
}

long Literal::last_place() const {
  const std::size_t point = mantissa.find('.');
  return exponent -
         (point == std::string::npos ? 0 : static_cast<long>(mantissa.size() - point - 1));
}

UnreadableValue error_at(std::string_view text, std::size_t place, std::string_view cause) {
  const std::string start = support::in_quotes(text) + " is not a value: ";
  if (place >= text.size()) return UnreadableValue{start + "it ends too early"};
  return UnreadableValue{fmt::format("{}at character {}, '{}', {}", start,
                                     support::display_width(text.substr(0, place)) + 1,
                                     support::abridged(text.substr(place), 20), cause)};
}

Tokens::Tokens(std::string_view text, WithPoint with_point)
    : text_(text), lower_(support::lower_case(text)), with_point_(std::move(with_point)) {
  for (const std::string_view form : fortran_layout) {
    lower_ = support::replace_all(lower_, form, std::string(form.size(), ' '));
  }
  // Maple and Maxima end a line so, and a spreadsheet starts a cell of text or a formula so.
  if (lower_.ends_with(';')) lower_.pop_back();
  skip("'");
  skip("=");
  advance();
}

Token Tokens::take() {
  Token token = next_;
  advance();
  return token;
}

Token Tokens::take_one_digit() {
  Token token = next_;
  if (token.literal.is_decimal || token.literal.mantissa.size() < 2) return take();
  token.literal.mantissa.resize(1);
  at_ = token.place + 1;
  advance();
  return token;
}

bool Tokens::skip(std::string_view spelling) {
  if (!rest().starts_with(spelling)) return false;
  at_ += spelling.size();
  return true;
}

bool Tokens::skip_any(std::span<const std::string_view> spellings) {
  return std::ranges::any_of(spellings, [this](std::string_view form) { return skip(form); });
}

void Tokens::skip_spaces() {
  const std::string_view trimmed = support::trim(rest());
  at_ = trimmed.empty() ? lower_.size() : static_cast<std::size_t>(trimmed.data() - lower_.data());
}

std::string_view Tokens::skip_digits() {
  const std::string_view digits = rest().substr(0, rest().find_first_not_of("0123456789"));
  at_ += digits.size();
  return digits;
}

void Tokens::advance() {
  end_ = at_;
  // The power of ten in (1.145 ± 0.001)e-3 is a factor of its own.
  if (const auto exponent = next_.kind == Kind::close ? read_exponent() : std::nullopt) {
    next_ = {Kind::operand, Op::number, {}, {"1", *exponent}, end_};
    return;
  }
  do {
    skip_spaces();
  } while (skip_any(layout) || skip_any(modules));
  const std::size_t place = at_;
  next_ = {.place = rest().empty() ? text_.size() : place};
  if (rest().empty() || read_superscript()) return;
  const auto skips = [this](const Spellings& entry) { return skip_any(entry.forms); };
  if (starts_with_digit(rest().substr(rest()[0] == '.' ? 1 : 0))) {
    read_number();
  } else if (const auto sign = std::ranges::find_if(signs(), skips); sign != signs().end()) {
    next_ = sign->token;
  } else {
    read_word();
  }
  next_.place = place;
  skip_spaces();
  if (next_.operation == Op::delta) skip("_");
  if (next_.name == "pi") skip("()");
  const bool is_call = next_.kind == Kind::function || next_.operation == Op::delta;
  has_arguments_ = has_arguments_ || (is_call && arity(next_.operation) == 2);
}

bool Tokens::read_superscript() {
  const auto digit = std::ranges::find_if(
      superscript_digits, [this](std::string_view form) { return rest().starts_with(form); });
  if (digit == superscript_digits.end() && !rest().starts_with(superscript_minus)) return false;
  if (!std::exchange(in_superscript_, true)) {
    next_ = {.kind = Kind::infix, .operation = Op::power, .name = "²", .place = at_};
  } else if (skip(superscript_minus)) {
    next_ = {.kind = Kind::sign, .operation = Op::subtract, .place = next_.place};
  } else {
    next_ = {.kind = Kind::operand, .operation = Op::number, .place = at_};
    for (std::size_t i = 0; i < superscript_digits.size();) {
      const bool is_found = skip(superscript_digits[i]);
      if (is_found) next_.literal.mantissa += static_cast<char>('0' + i);
      i = is_found ? 0 : i + 1;
    }
    in_superscript_ = false;
  }
  return true;
}

void Tokens::read_number() {
  const std::size_t start = at_;
  skip_digits();
  const bool has_comma =
      !has_arguments_ && rest().starts_with(',') && starts_with_digit(rest().substr(1));
  const bool has_mark = !rest().starts_with("...") && skip(has_comma ? "," : ".");
  const bool has_fraction = !skip_digits().empty();
  const std::size_t size = at_ - start;
  Literal literal{lower_.substr(start, size)};
  // What follows the digits helps to tell a decimal mark from a thousands separator.
  if (has_mark && with_point_) {
    literal.mantissa = with_point_(text_.substr(start, size + 3)).substr(0, size);
  }
  if (literal.mantissa.find(',') != std::string::npos) {
    throw error_at(text_, start, "the decimal mark is a point");
  }
  // Mathematica states a precision after a backtick.
  while (skip("`")) {
    skip_digits();
    if (skip(".")) skip_digits();
  }
  const std::size_t end = at_;
  const Literal bar{std::string{has_fraction && skip("(") ? skip_digits() : ""}};
  const bool has_bar = !bar.mantissa.empty() && skip(")");
  if (!has_bar) at_ = end;
  skip_spaces();
  literal.is_truncated = !has_bar && skip_any(dots);
  const bool has_exact_exponent = rest().starts_with("*^");  // Mathematica's 2*^3 is no float.
  const std::optional<long> exponent = read_exponent();
  literal.exponent = exponent.value_or(0);
  literal.is_decimal = has_mark || literal.is_truncated || (exponent && !has_exact_exponent);
  if (literal.is_decimal && std::max(std::ssize(literal.mantissa) - 1,
                                     std::abs(literal.last_place())) > max_decimal_digits) {
    throw error_at(text_, start, "a decimal passes the limit of 10000 digits");
  }
  if (has_bar) literal.error_bar = bar.value() * power(10, literal.last_place());
  next_ = {Kind::operand, Op::number, has_bar ? "x(n)" : "", std::move(literal)};
}

std::optional<long> Tokens::read_exponent() {
  const std::size_t start = at_;
  if (skip("e") || skip("d") || skip("b") || skip("*^")) {
    skip_spaces();
    const bool is_negative = !skip("+") && (skip("-") || skip("\u2212"));
    const std::string digits{skip_digits()};
    if (digits.size() > max_exponent_digits) {
      throw error_at(text_, start, "the exponent has more than 5 digits");
    }
    if (!digits.empty()) return is_negative ? -std::stol(digits) : std::stol(digits);
  }
  at_ = start;
  return std::nullopt;
}

void Tokens::read_word() {
  const std::size_t place = at_;
  const bool is_macro = skip("\\");
  if (!is_macro) skip("%");
  const std::size_t start = at_;
  // A digit ends a macro, as in \frac12. In any other word it may be a superscript that was lost.
  const auto continues = [is_macro](char c) {
    return is_letter(c) || (!is_macro && (c == '_' || support::is_digit(c)));
  };
  while (!rest().empty() && continues(rest()[0])) ++at_;
  const std::string_view word = std::string_view{lower_}.substr(start, at_ - start);
  const auto known = std::ranges::find_if(words(), [word](const Spellings& entry) {
    return std::ranges::count(entry.forms, word) > 0;
  });
  if (known == words().end()) {
    throw error_at(text_, place,
                   word.empty() ? "this sign is not known" : "this name is not known");
  }
  next_ = known->token;
  skip_spaces();
  if (is_macro && next_.operation == Op::root && rest().starts_with('[')) {
    throw error_at(text_, place, "only square roots are read");
  }
}

}  // namespace capdip::gen
