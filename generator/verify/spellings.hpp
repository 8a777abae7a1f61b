// How algebra systems, programs, LaTeX and journals spell the words and signs of a formula.
#pragma once

#include <array>
#include <map>
#include <vector>

#include "generator/exact/exact_number.hpp"
#include "generator/verify/tokens.hpp"

namespace capdip::gen {

struct Spellings {
  struct {
    Kind kind;
    Op operation = Op::identity;
    std::string_view name = {};
  } meaning;
  /// In lower case.
  std::vector<std::string_view> forms;

  [[nodiscard]] Token token() const { return {meaning.kind, meaning.operation, meaning.name}; }
};

inline constexpr auto dots =
    std::to_array<std::string_view>({"...", "…", "\\ldots", "\\dots", "\\cdots"});

/// A form stands before those that it starts with.
inline const std::vector<Spellings>& signs() {
  static const std::vector<Spellings> all{
      {{Kind::operand, Op::name, "pi"}, {"π", "𝜋", "\\[pi]"}},
      {{Kind::operand, Op::name, "nu"}, {"ν", "𝜈", "\\[nu]"}},
      {{Kind::operand, Op::name, "slip"}, {"ℓ", "\\[scriptl]"}},
      {{Kind::operand, Op::name, "epsilon"}, {"ε", "ϵ", "\\[epsilon]", "\\[curlyepsilon]"}},
      {{Kind::operand, Op::name, "theta"}, {"Θ", "θ", "ϑ", "\\[theta]", "\\[capitaltheta]"}},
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
inline const std::vector<Spellings>& words() {
  static const std::vector<Spellings> all{
      {{Kind::operand, Op::name, "nu"}, {"nu"}},
      {{Kind::operand, Op::name, "k"}, {"k"}},
      {{Kind::operand, Op::name, "n"}, {"n"}},
      {{Kind::operand, Op::name, "m"}, {"m"}},
      {{Kind::operand, Op::name, "terms"}, {"terms"}},
      {{Kind::operand, Op::name, "slip"}, {"slip", "ell", "l"}},
      {{Kind::operand, Op::name, "epsilon"}, {"epsilon", "varepsilon", "eps"}},
      {{Kind::operand, Op::name, "theta"}, {"theta", "vartheta"}},
      {{Kind::function, Op::identity, "cos"}, {"cos"}},
      {{Kind::remainder, Op::identity, "O"}, {"o"}},
      {{Kind::infix, Op::multiply}, {"cdot", "times"}},
      {{Kind::infix, Op::divide}, {"div"}},
      {{Kind::function, Op::root}, {"sqrt", "dsqrt"}},
      {{Kind::function, Op::factorial}, {"factorial", "fact"}},
      {{Kind::function, Op::double_factorial},
       {"factorial2", "doublefactorial", "double_factorial"}},
      {{Kind::function, Op::gamma}, {"gamma", "tgamma"}},
      {{Kind::function, Op::identity}, {"s", "integer", "float", "float64", "dble"}},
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

/// π, and the constants of C's math.h that are made of π and √2.
inline const std::map<std::string_view, ExactNumber>& constants() {
  static const std::map<std::string_view, ExactNumber> all{
      {"pi", ExactNumber::pi()},
      {"m_pi", ExactNumber::pi()},
      {"m_pi_2", ExactNumber{fraction(1, 2), 1, 2}},
      {"m_pi_4", ExactNumber{fraction(1, 4), 1, 2}},
      {"m_1_pi", ExactNumber{1, 1, -2}},
      {"m_2_pi", ExactNumber{2, 1, -2}},
      {"m_2_sqrtpi", ExactNumber{2, 1, -1}},
      {"m_sqrt2", ExactNumber{1, 2}},
      {"m_sqrt1_2", ExactNumber{fraction(1, 2), 2}}};
  return all;
}

inline constexpr auto layout = std::to_array<std::string_view>(
    {"$", "~", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\left", "\\right", "\\biggl", "\\biggr",
     "\\bigg", "\\bigl", "\\bigr", "\\big", "\\displaystyle", "\\textstyle", "\\mathrm",
     "\\mathcal"});

inline constexpr auto modules = std::to_array<std::string_view>(
    {"sympy.", "sp.", "math.", "numpy.", "np.", "mp.", "scipy.", "std::", "numbers::"});

inline constexpr auto fortran_kinds = std::to_array<std::string_view>({"_dp", "_wp", "_real64"});

/// Fortran declares π before a formula, and marks the lines that go on.
inline constexpr auto fortran_layout = std::to_array<std::string_view>(
    {"parameter (pi = 3.1415926535897932d0)", "&\n", "&\r\n", "\n     @", "\n     &"});

inline constexpr auto superscript_digits =
    std::to_array<std::string_view>({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
inline constexpr std::string_view superscript_minus = "⁻";

}  // namespace capdip::gen
