#include "generator/verify/expression.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

constexpr int max_depth = 32;
constexpr int max_operands = 1000;

class Parser {
 public:
  Parser(Expression& result, const WithPoint& with_point)
      : result_(result), steps_(result.steps), in_(result.text, with_point) {}

  void parse() {
    body();
    if (!at(Kind::end)) fail("an operator should stand here");
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw error_at(result_.text, place(), cause);
  }

  [[nodiscard]] std::size_t place() const { return in_.peek().place; }
  [[nodiscard]] bool at(Kind kind) const { return in_.peek().kind == kind; }
  [[nodiscard]] bool at(Kind kind, Op operation) const { return in_.peek().is(kind, operation); }
  [[nodiscard]] bool at_factor() const {
    return at(Kind::operand) || at(Kind::open) || at(Kind::function) || at(Kind::macro);
  }

  [[nodiscard]] std::size_t last() const { return steps_.size() - 1; }

  /// Adds a step whose arguments are the last ones, and whose text ends here.
  void emit(const Token& token) {
    Step step{token, steps_.size(), steps_.size(), token.place, in_.end()};
    if (arity(token.operation) > 0) {
      step.left = arity(token.operation) == 1 ? last() : steps_.back().first - 1;
      step.first = steps_[step.left].first;
      step.begin = std::min(token.place, steps_[step.left].begin);
    }
    steps_.push_back(step);
  }

  /// Drops the last operation and its right-hand side, which the number on its left has taken up.
  void keep_left_side() {
    steps_.resize(steps_.back().left + 1);
    steps_.back().end = in_.end();
  }

  /// What a bracket holds.
  void body() {
    sum();
    if (at(Kind::separator)) binary(&Parser::sum);
  }

  /// An operator and its right-hand side.
  void binary(void (Parser::*right)()) {
    const Token sign = in_.take();
    (this->*right)();
    emit(sign);
  }

  void sum() {
    for (product(); at(Kind::sign);) {
      const Token sign = in_.take();
      if (at(Kind::remainder) && sign.name.empty()) return remainder();
      product();
      emit(sign);
      if (!sign.name.empty()) error_bar(sign);
    }
  }

  /// A remainder is O(εⁿ), Mathematica's O[ε]ⁿ, or dots.
  void remainder() {
    const Token sign = in_.take();
    if (sign.name == "O") {
      const std::size_t count = steps_.size();
      power();
      const std::size_t top = result_.inside_brackets(last());
      if (steps_[top].operation == Op::power &&
          steps_[result_.inside_brackets(steps_[top].left)].name == "epsilon")
        result_.remainder_power = small_integer(top - 1).value_or(0);
      steps_.resize(count);
    }
    if ((sign.name == "O" && result_.remainder_power < 2) || !at(Kind::end)) {
      throw error_at(result_.text, sign.place,
                     "only O(epsilon^2) or O(epsilon^3) is read, as the last term");
    }
    result_.has_remainder = true;
  }

  /// 1.145 ± 0.001. Programs also write a +- b for a - b.
  void error_bar(const Token& sign) {
    const auto value = result_.number_at(steps_.back().left);
    const auto bar = result_.number_at(last() - 1);
    const auto right_side = std::span{steps_}.subspan(steps_.back().left + 1);
    if (value && bar && !at(Kind::sign)) {
      Literal& number = steps_[*value].literal;
      refuse_unclear_bar(result_, steps_[*value], steps_[*bar]);
      number.error_bar = steps_[*bar].literal.value();
      number.is_decimal = true;
      keep_left_side();
    } else if (sign.name == "±" || std::ranges::any_of(right_side, is_decimal)) {
      throw error_at(result_.text, sign.place,
                     "an error bar belongs to one number; write (1.145 ± 0.001), or - to subtract");
    }
  }

  void product() {
    for (signed_power();; fold_power_of_ten()) {
      if (at(Kind::infix, Op::multiply) || at(Kind::infix, Op::divide)) {
        binary(&Parser::signed_power);
      } else if (at_factor()) {
        const Token sign{.kind = Kind::unwritten, .operation = Op::multiply, .place = place()};
        power();
        emit(sign);
      } else {
        return;
      }
    }
  }

  /// Makes 1.5 × 10^-3 the one decimal 1.5e-3.
  void fold_power_of_ten() {
    const auto decimal = result_.number_at(steps_.back().left);
    const Step& factor = steps_[last() - 1];
    if (steps_.back().operation != Op::multiply || !decimal || !is_decimal(steps_[*decimal]) ||
        factor.operation != Op::power || small_integer(factor.left) != 10) {
      return;
    }
    if (const std::optional<long> exponent = small_integer(last() - 2)) {
      Literal& literal = steps_[*decimal].literal;
      literal.exponent += *exponent;
      if (literal.error_bar) literal.error_bar = *literal.error_bar * gen::power(10, *exponent);
      keep_left_side();
    }
  }

  [[nodiscard]] std::optional<long> small_integer(std::size_t step) const {
    const auto number = result_.number_at(step);
    if (!number) return std::nullopt;
    const Literal& literal = steps_[*number].literal;
    if (literal.is_decimal || literal.exponent != 0 || literal.mantissa.size() > 4) return {};
    const auto signs = std::ranges::count(std::span{steps_}.subspan(*number, step + 1 - *number),
                                          Op::negate, &Step::operation);
    return alternating_sign(signs) * std::stol(literal.mantissa);
  }

  void signed_power() {
    if (depth_++ > max_depth) fail("brackets and powers nest more than 32 deep");
    const Token sign = at(Kind::sign) && in_.peek().name.empty() ? in_.take() : Token{};
    power();
    if (sign.operation == Op::subtract) emit({Kind::sign, Op::negate, {}, {}, sign.place});
    --depth_;
  }

  void power() {
    for (primary(); at(Kind::postfix); count_operand()) emit(in_.take());
    if (at(Kind::infix, Op::power)) binary(&Parser::signed_power);
  }

  void count_operand() {
    if (++operands_ > max_operands) fail("it has more than 1000 operands");
  }

  void primary() {
    count_operand();
    if (at(Kind::operand)) return emit(in_.take());
    if (at(Kind::open)) return bracket();
    if (!at_factor()) fail("a number, a name or a bracket should stand here");
    const Token call = in_.take();
    if (call.name == "cos") return cosine(call);
    if (call.kind == Kind::macro && call.operation == Op::delta) {
      subscripts();
    } else if (call.kind == Kind::macro) {
      for (int i = 0; i < 2; ++i) macro_argument(&Tokens::take_one_digit);
    } else if (call.operation == Op::gamma && at(Kind::infix, Op::power)) {
      return raised_call(call);
    } else if (call.operation == Op::root && at(Kind::operand)) {
      emit(in_.take());
    } else {
      bracket(call.operation);
    }
    emit(call);
  }

  /// Reads the exponent of Γ²(x) or cos²Θ. A negative one might mean the inverse function.
  std::vector<Token> power_of_function() {
    if (!at(Kind::infix, Op::power)) return {};
    const Token raise = in_.take();
    const std::string_view closer = at(Kind::open) ? in_.take().name : "";
    if (!at(Kind::operand, Op::number)) fail("a plain number should stand here");
    const Token exponent = in_.take();
    close(closer);
    return {exponent, raise};
  }

  void raised_call(const Token& call) {
    const std::vector<Token> raised = power_of_function();
    bracket();
    emit(call);
    for (const Token& token : raised) emit(token);
  }

  /// The cosine of the contact angle is ε.
  void cosine(const Token& call) {
    const std::vector<Token> raised = power_of_function();
    std::vector<std::string_view> closers;
    while (at(Kind::open)) closers.insert(closers.begin(), in_.take().name);
    if (in_.peek().name != "theta") fail("only the cosine of Theta itself is read");
    in_.take();
    for (const std::string_view closer : closers) close(closer);
    emit({Kind::operand, Op::name, "epsilon", {}, call.place});
    for (const Token& token : raised) emit(token);
  }

  void bracket(Op function = Op::identity) {
    if (!at(Kind::open)) fail("the function's bracket should stand here");
    const Token open = in_.take();
    body();
    if (arity(function) == 2) second_argument(function);
    close(open.name);
    emit(open);
  }

  /// A delta of one argument compares it with zero.
  void second_argument(Op function) {
    if (function == Op::delta && at(Kind::close)) {
      return emit({Kind::operand, Op::number, {}, {"0"}, in_.end()});
    }
    if (!at(Kind::comma)) fail("a comma and a second argument should stand here");
    in_.take();
    body();
  }

  void close(std::string_view closer) {
    if (closer.empty()) return;
    if (!at(Kind::close) || in_.peek().name != closer) {
      fail(fmt::format("'{}' should stand here", closer));
    }
    in_.take();
  }

  void macro_argument(Token (Tokens::*take)()) {
    if (at(Kind::open)) return bracket();
    if (!at(Kind::operand)) fail("an argument should stand here");
    emit((in_.*take)());
  }

  /// \delta_{\nu 1}, \delta_{\nu,1} and \delta_{\nu-1}.
  void subscripts() {
    const std::string_view closer = at(Kind::open) ? in_.take().name : "";
    macro_argument(&Tokens::take);
    if (at(Kind::sign) || at(Kind::comma)) {
      while (at(Kind::sign) && in_.peek().name.empty()) binary(&Parser::product);
      second_argument(Op::delta);
    } else {
      macro_argument(&Tokens::take);
    }
    close(closer);
  }

  Expression& result_;
  std::vector<Step>& steps_;
  Tokens in_;
  int depth_ = 0;
  int operands_ = 0;
};

}  // namespace

bool Expression::uses(std::string_view name) const {
  return std::ranges::count(steps, name, &Step::name) > 0;
}

std::size_t Expression::inside_brackets(std::size_t step) const {
  while (steps[step].operation == Op::identity) --step;
  return step;
}

std::optional<std::size_t> Expression::number_at(std::size_t step) const {
  while (steps[step].operation == Op::identity || steps[step].operation == Op::negate) --step;
  return steps[step].operation == Op::number ? std::optional{step} : std::nullopt;
}

const Literal* Expression::lone_decimal() const {
  return number_at(steps.size() - 1) && is_decimal(steps[0]) ? &steps[0].literal : nullptr;
}

Expression parse_expression(std::string_view text, const WithPoint& with_point) {
  Expression expression{std::string{support::trim(text)}};
  Parser{expression, with_point}.parse();
  refuse_ambiguity(expression);
  return expression;
}

}  // namespace capdip::gen
