#include "generator/verify/expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

using Kind = Token::Kind;
using Op = Operation;

constexpr int max_depth = 32;
constexpr int max_operands = 1000;

class Parser {
 public:
  Parser(std::string_view text, const WithPoint& with_point) : text_(text), in_(text, with_point) {}

  std::vector<Token> parse() {
    body();
    if (!at(Kind::end)) fail("an operator should stand here");
    return std::move(steps_);
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const { throw error_at(text_, place(), cause); }

  [[nodiscard]] std::size_t place() const { return in_.peek().place; }
  [[nodiscard]] bool at(Kind kind) const { return in_.peek().kind == kind; }
  [[nodiscard]] bool at(Kind kind, Op operation) const {
    return at(kind) && in_.peek().operation == operation;
  }
  [[nodiscard]] bool at_factor() const {
    return at(Kind::operand) || at(Kind::open) || at(Kind::function) || at(Kind::macro);
  }

  Token take() {
    after_number_ = at(Kind::operand, Op::number);
    return in_.take();
  }

  void emit(Op operation, std::size_t where) {
    steps_.push_back({.operation = operation, .place = where});
  }

  /// What a bracket holds.
  void body() {
    sum();
    if (at(Kind::separator)) binary(&Parser::sum);
  }

  /// An operator and its right-hand side.
  void binary(void (Parser::*right)()) {
    const Token sign = take();
    (this->*right)();
    emit(sign.operation, sign.place);
  }

  void sum() {
    for (product(); at(Kind::sign);) binary(&Parser::product);
  }

  void product() {
    const std::size_t start = place();
    for (signed_power();;) {
      if (at(Kind::infix, Op::multiply)) {
        binary(&Parser::signed_power);
      } else if (at(Kind::infix, Op::divide)) {
        const std::size_t slash = place();
        take();
        const std::size_t divisor = place();
        signed_power();
        if (at_factor()) refuse_reach(start, divisor);
        emit(Op::divide, slash);
      } else if (at_factor()) {
        implicit_factor();
      } else {
        return;
      }
    }
  }

  void implicit_factor() {
    const std::size_t start = place();
    if (after_number_ && at(Kind::operand, Op::number)) fail("a second number needs an operator");
    const std::optional<std::size_t> whole =
        after_number_ && is_whole_number(1) && at(Kind::macro, Op::divide)
            ? std::optional{steps_.back().place}
            : std::nullopt;
    const std::size_t count = steps_.size();
    power();
    if (whole && steps_.size() == count + 3 && is_whole_number(2) && is_whole_number(3)) {
      const std::string left = piece(*whole, start);
      const std::string right = piece(start, place());
      refuse_readings(*whole, left + " + " + right, left + "*" + right);
    }
    emit(Op::multiply, start);
  }

  /// Whether the step that many from the end is one.
  [[nodiscard]] bool is_whole_number(std::size_t back) const {
    const Token& step = steps_[steps_.size() - back];
    return step.operation == Op::number && !step.literal.is_decimal;
  }

  void signed_power() {
    if (depth_++ > max_depth) fail("brackets and powers nest more than 32 deep");
    const std::size_t start = place();
    const bool is_negative = at(Kind::sign) && take().operation == Op::subtract;
    power();
    if (is_negative) emit(Op::negate, start);
    --depth_;
  }

  void power() {
    for (primary(); at(Kind::postfix); count_operand()) steps_.push_back(take());
    if (at(Kind::infix, Op::power)) binary(&Parser::signed_power);
  }

  void count_operand() {
    if (++operands_ > max_operands) {
      throw std::domain_error("it has more than 1000 operands");
    }
  }

  void primary() {
    count_operand();
    if (at(Kind::operand)) return steps_.push_back(take());
    if (at(Kind::open)) return bracket(1);
    if (!at_factor()) fail("a number, a name or a bracket should stand here");
    const Token call = take();
    if (call.kind == Kind::macro) {
      macro_arguments(call.operation);
    } else if (at(Kind::open)) {
      bracket(arity(call.operation));
    } else if (call.operation == Op::gamma && at(Kind::infix, Op::power)) {
      return raised_call(call);
    } else if (call.operation == Op::root && at(Kind::operand)) {
      const std::size_t radicand = place();
      steps_.push_back(take());
      if (at_factor() && !at(Kind::function, Op::root)) refuse_reach(call.place, radicand);
    } else {
      fail("the function's bracket should stand here");
    }
    emit(call.operation, call.place);
  }

  /// Γ²(x). A negative exponent might mean the inverse function.
  void raised_call(const Token& call) {
    const Token raise = take();
    const std::string_view closer = at(Kind::open) ? take().name : "";
    if (!at(Kind::operand, Op::number)) fail("a plain number should stand here");
    const Token exponent = take();
    if (!closer.empty()) close(closer);
    if (!at(Kind::open)) fail("the function's bracket should stand here");
    bracket(1);
    emit(call.operation, call.place);
    steps_.insert(steps_.end(), {exponent, raise});
  }

  void bracket(int arguments) {
    const std::string_view closer = take().name;
    body();
    if (arguments == 2) {
      if (!at(Kind::comma)) fail("a comma and a second argument should stand here");
      take();
      body();
    }
    close(closer);
  }

  void close(std::string_view closer) {
    if (!at(Kind::close) || in_.peek().name != closer) {
      fail(fmt::format("'{}' should stand here", closer));
    }
    take();
  }

  /// \frac{a}{b} and \frac12; \delta_{\nu 1} and \delta_{\nu,1}.
  void macro_arguments(Op operation) {
    const bool is_subscript = operation == Op::delta && at(Kind::open);
    const std::string_view closer = is_subscript ? take().name : "";
    for (int argument = 0; argument < 2; ++argument) {
      if (is_subscript && argument == 1 && at(Kind::comma)) take();
      if (at(Kind::open)) {
        bracket(1);
      } else if (at(Kind::operand)) {
        steps_.push_back(operation == Op::delta ? take() : in_.take_one_digit());
      } else {
        fail("an argument should stand here");
      }
    }
    after_number_ = false;
    if (is_subscript) close(closer);
  }

  [[nodiscard]] std::string piece(std::size_t from, std::size_t to) const {
    return support::abridged(support::trim(text_.substr(from, to - from)));
  }

  /// A slash or a root sign may or may not reach over the factors that follow its operand.
  [[noreturn]] void refuse_reach(std::size_t start, std::size_t operand) {
    const std::size_t factors = place();
    while (at_factor()) implicit_factor();
    refuse_readings(start, fmt::format("{}({})", piece(start, operand), piece(operand, place())),
                    fmt::format("({})*{}", piece(start, factors), piece(factors, place())));
  }

  [[noreturn]] void refuse_readings(std::size_t where, const std::string& one,
                                    const std::string& other) const {
    throw error_at(text_, where, fmt::format("it is ambiguous; write {} or {}", one, other));
  }

  std::string_view text_;
  Tokens in_;
  std::vector<Token> steps_;
  bool after_number_ = false;
  int depth_ = 0;
  int operands_ = 0;
};

}  // namespace

bool Expression::uses(std::string_view name) const {
  return std::ranges::any_of(
      steps, [name](const Token& step) { return step.operation == Op::name && step.name == name; });
}

Expression parse_expression(std::string_view text, const WithPoint& with_point) {
  const std::string_view trimmed = support::trim(text);
  return {std::string{trimmed}, Parser{trimmed, with_point}.parse()};
}

}  // namespace capdip::gen
