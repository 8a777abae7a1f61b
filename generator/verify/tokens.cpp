#include "generator/verify/tokens.hpp"

#include <cln/integer_io.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "generator/verify/spellings.hpp"
#include "support/text.hpp"

namespace capdip::gen {
namespace {

constexpr std::size_t max_exponent_digits = 5;
constexpr long max_decimal_digits = 10'000;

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
    next_ = sign->token();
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
    next_ = {.kind = Kind::infix, .operation = Op::power, .name = "superscript", .place = at_};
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
    const bool ends_argument = has_arguments_ && rest().starts_with(',');
    const std::string_view context = text_.substr(start, ends_argument ? size : size + 3);
    literal.mantissa = with_point_(context).substr(0, size);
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
  const bool has_d = rest().starts_with('d');
  const std::optional<long> exponent = read_exponent();
  literal.is_fortran = skip_any(fortran_kinds) || (exponent && has_d);
  literal.exponent = exponent.value_or(0);
  literal.is_decimal = has_mark || literal.is_truncated || (exponent && !has_exact_exponent);
  if (literal.is_decimal && std::max(std::ssize(literal.mantissa) - 1,
                                     std::abs(literal.last_place())) > max_decimal_digits) {
    throw error_at(text_, start, "a decimal passes the limit of 10000 digits");
  }
  if (has_bar) literal.error_bar = bar.value() * power(10, literal.last_place());
  next_ = {Kind::operand, Op::number, has_bar ? "error in brackets" : "", std::move(literal)};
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
  if (const auto constant = constants().find(word); constant != constants().end()) {
    next_ = {Kind::operand, Op::name, constant->first};
    return;
  }
  const auto known = std::ranges::find_if(words(), [word](const Spellings& entry) {
    return std::ranges::count(entry.forms, word) > 0;
  });
  if (known == words().end()) {
    throw error_at(text_, place,
                   word.empty() ? "this sign is not known" : "this name is not known");
  }
  next_ = known->token();
  skip_spaces();
  if (is_macro && next_.operation == Op::root && rest().starts_with('[')) {
    throw error_at(text_, place, "only square roots are read");
  }
}

}  // namespace capdip::gen
