#include "generator/emit/algebra_systems.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/text.hpp"

namespace capdip::gen {
namespace {

/// Splits a formula into names, numbers and single signs.
std::vector<std::string> lexemes_of(const std::string& formula) {
  const auto is_of_word = [](char c) {
    return support::is_letter(c) || support::is_digit(c) || c == '_' || c == '.';
  };
  std::vector<std::string> lexemes;
  for (const char c : formula) {
    if (lexemes.empty() || !is_of_word(c) || !is_of_word(lexemes.back().back()))
      lexemes.emplace_back();
    lexemes.back() += c;
  }
  return lexemes;
}

void add_after_its_parts(const Formula& formula, const std::vector<Formula>& list,
                         std::vector<Formula>& sorted) {
  if (std::ranges::count(sorted, formula.name, &Formula::name) > 0) return;
  for (const std::string& lexeme : lexemes_of(formula.expression)) {
    const auto part = std::ranges::find(list, lexeme, &Formula::name);
    if (part != list.end()) add_after_its_parts(*part, list, sorted);
  }
  sorted.push_back(formula);
}

std::string assignments(const std::vector<Formula>& list,
                        std::string (*translate)(const std::string&), const char* ending) {
  std::vector<Formula> sorted;
  for (const Formula& formula : list) add_after_its_parts(formula, list, sorted);
  std::string text;
  for (const auto& [name, expression] : sorted)
    text += fmt::format("{} = {}{}\n", translate(name), translate(expression), ending);
  return text;
}

std::string in_sympy(const std::string& formula) {
  const std::map<std::string, std::string> spellings{
      {"^", "**"}, {"K", "elliptic_k"}, {"E", "elliptic_e"}};
  const std::vector<std::string> lexemes = lexemes_of(formula);
  std::string text;
  for (std::size_t i = 0; i < lexemes.size(); ++i) {
    const std::string& lexeme = lexemes[i];
    const bool is_divided = i + 1 < lexemes.size() && lexemes[i + 1] == "/";
    // Python would round a long decimal, and the quotient of two whole numbers.
    if (lexeme.find('.') != std::string::npos) {
      text += "Float(\"" + lexeme + "\")";
    } else if (support::is_digit(lexeme[0]) && is_divided) {
      text += "S(" + lexeme + ")";
    } else {
      text += spellings.contains(lexeme) ? spellings.at(lexeme) : lexeme;
    }
  }
  return text;
}

/// An underscore would make a pattern, so the letter after it becomes a capital.
std::string in_camel_case(std::string name) {
  for (std::size_t gap = name.find('_'); gap != std::string::npos; gap = name.find('_')) {
    name.erase(gap, 1);
    name[gap] = static_cast<char>(std::toupper(name[gap]));
  }
  return name;
}

std::string in_mathematica(const std::string& formula) {
  const std::map<std::string, std::string> spellings{{"pi", "Pi"},       {"K", "EllipticK"},
                                                     {"E", "EllipticE"}, {"binomial", "Binomial"},
                                                     {"cos", "Cos"},     {"sin", "Sin"}};
  const std::vector<std::string> lexemes = lexemes_of(formula);
  std::string text;
  std::string closers;
  for (std::size_t i = 0; i < lexemes.size(); ++i) {
    const std::string& lexeme = lexemes[i];
    if (lexeme == "(") {
      const bool is_call = i > 0 && support::is_letter(lexemes[i - 1][0]);
      const bool is_range = !is_call && lexemes.at(i + 2) == ",";
      const std::string_view brackets = is_call ? "[]" : is_range ? "{}" : "()";
      text += brackets[0];
      closers += brackets[1];
    } else if (lexeme == ")") {
      text += closers.back();
      closers.pop_back();
    } else {
      text += spellings.contains(lexeme) ? spellings.at(lexeme) : in_camel_case(lexeme);
    }
  }
  return text;
}

}  // namespace

std::string sympy_program(const std::vector<Formula>& list) {
  return "from sympy import Float, KroneckerDelta, S, Sum, binomial, cos, pi, sin, symbols\n"
         "from sympy import elliptic_e, elliptic_k\n"
         "nu, j = symbols(\"nu j\", integer=True)\n"
         "epsilon, rho, ell, bearing, Ca, d = symbols(\"epsilon rho ell bearing Ca d\")\n" +
         assignments(list, in_sympy, "");
}

std::string mathematica_program(const std::vector<Formula>& list) {
  return assignments(list, in_mathematica, ";");
}

}  // namespace capdip::gen
