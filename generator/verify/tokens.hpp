// The numbers, words and signs of a formula.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "generator/exact/rational.hpp"

namespace capdip::gen {

/// Operations, in the order of their arity.
enum class Op {
  number,
  name,
  negate,
  root,
  factorial,
  double_factorial,
  gamma,
  identity,
  add,
  subtract,
  multiply,
  divide,
  power,
  binomial,
  delta
};

/// How many values an operation takes.
constexpr int arity(Op operation) {
  if (operation >= Op::add) return 2;
  return operation >= Op::negate ? 1 : 0;
}

/// mantissa · 10^exponent.
struct Literal {
  /// Digits, and at most one point.
  std::string mantissa;
  long exponent = 0;
  /// Whether it has a point or an exponent, and so may have been rounded.
  bool is_decimal = false;
  bool is_truncated = false;
  /// Whether it is written like 1.5d0 or 1.5_dp.
  bool is_fortran = false;
  std::optional<Rational> error_bar = {};
  /// The value that is tried in place of the printed one.
  std::optional<Rational> fitted = {};

  [[nodiscard]] Rational value() const;
  [[nodiscard]] Rational tried() const { return fitted ? *fitted : value(); }
  /// The power of ten of the last digit.
  [[nodiscard]] long last_place() const;
};

/// The part that a token plays in the grammar.
enum class Kind {
  end,
  operand,
  sign,
  infix,
  postfix,
  open,
  close,
  comma,
  function,   ///< with its arguments in one bracket
  macro,      ///< with one argument after the other, as \frac has them
  separator,  ///< \over and \choose, which split their bracket
  unwritten,  ///< the product of two neighbours
  remainder,  ///< the O or the dots that end a series
};

struct Token {
  Kind kind = Kind::end;
  Op operation = Op::identity;
  /// The name of a variable, the closing sign of a bracket, or a spelling that has its own rules.
  std::string_view name = {};
  Literal literal = {};
  /// The byte at which it starts.
  std::size_t place = 0;

  [[nodiscard]] bool is(Kind a_kind, Op an_operation) const {
    return kind == a_kind && operation == an_operation;
  }
};

/// Gives a number its decimal point, or throws if its mark is ambiguous.
using WithPoint = std::function<std::string(std::string_view)>;

/// The error of a text that is no value, or passes a limit.
struct UnreadableValue : std::invalid_argument {
  using invalid_argument::invalid_argument;
};

/// The error for a `cause` that lies at byte `place` of `text`.
UnreadableValue error_at(std::string_view text, std::size_t place, std::string_view cause);

/// Hands out tokens one at a time, so that a fault early in a long text is met at once.
class Tokens {
 public:
  Tokens(std::string_view text, WithPoint with_point);

  [[nodiscard]] const Token& peek() const { return next_; }
  /// The byte after the last token that was taken.
  [[nodiscard]] std::size_t end() const { return end_; }
  Token take();
  /// The same, but one digit of a whole number, as in \frac12.
  Token take_one_digit();

 private:
  void advance();
  void read_number();
  std::optional<long> read_exponent();
  void read_word();
  bool read_superscript();
  bool skip(std::string_view spelling);
  bool skip_any(std::span<const std::string_view> spellings);
  void skip_spaces();
  std::string_view skip_digits();
  [[nodiscard]] std::string_view rest() const { return std::string_view{lower_}.substr(at_); }

  std::string_view text_;
  std::string lower_;
  WithPoint with_point_;
  std::size_t at_ = 0;
  std::size_t end_ = 0;
  Token next_;
  /// Set between the ^ that a run of superscripts stands for and its digits.
  bool in_superscript_ = false;
  /// After a function of two arguments, a comma is no decimal mark.
  bool has_arguments_ = false;
};

}  // namespace capdip::gen
