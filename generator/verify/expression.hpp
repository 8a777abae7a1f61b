// A formula as a list of steps. GiNaC has a parser, but it knows one syntax, reads 1.5 as a float
// and would try to expand 9^9^9.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generator/verify/tokens.hpp"

namespace capdip::gen {

struct Expression {
  std::string text;
  /// In postfix order: each takes its arguments from those before it.
  std::vector<Token> steps;

  [[nodiscard]] bool uses(std::string_view name) const;
};

/// Throws std::domain_error, naming the place.
Expression parse_expression(std::string_view text, const WithPoint& with_point = {});

}  // namespace capdip::gen
